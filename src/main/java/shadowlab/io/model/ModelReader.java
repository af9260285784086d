package shadowlab.io.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import shadowlab.asset.Model;
import shadowlab.error.BadInput;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.ZipArchive;
import shadowlab.io.gltf.GltfReader;
import shadowlab.text.Text;

/** Reads a model, choosing the reader by the file's extension. */
public final class ModelReader {
    /** Of several models in a zip, the largest of the kind that comes first here is read. */
    public static final List<String> EXTENSIONS = List.of("glb", "gltf", "obj", "stl", "zip");

    private static final Map<String, String> OTHERS = Map.of(
            "fbx", "FBX", "blend", "Blender", "dae", "COLLADA", "3ds", "3DS", "ply", "PLY", "drc", "Draco", "3mf",
            "3MF", "usdz", "USD", "max", "3ds Max", "step", "STEP");

    private ModelReader() {}

    /** Whether this is a model by its name, even if of a kind that cannot be read. */
    public static boolean isModel(Source source) {
        return EXTENSIONS.contains(source.extension()) || OTHERS.containsKey(source.extension());
    }

    public static Model read(Source source) {
        try {
            return switch (source.extension()) {
                case "obj" -> ObjReader.read(source);
                case "stl" -> StlReader.read(source);
                case "gltf", "glb" -> GltfReader.read(source);
                case "zip" -> unzip(source);
                default ->
                    throw new BadInput(
                            source.name(),
                            OTHERS.containsKey(source.extension())
                                    ? Text.of("model.otherFormat", OTHERS.get(source.extension()))
                                    : Text.of("model.unknownFormat"));
            };
        } catch (OutOfMemoryError tooLarge) {
            throw BadInput.outOfMemory(source.name());
        }
    }

    private static Model unzip(Source source) {
        try (ZipArchive archive = new ZipArchive(source)) {
            List<Source> models = archive.files().stream()
                    .filter(file -> isModel(file) && !file.extension().equals("zip"))
                    .sorted(Comparator.<Source>comparingInt(file -> OTHERS.containsKey(file.extension())
                                    ? EXTENSIONS.size()
                                    : EXTENSIONS.indexOf(file.extension()))
                            .thenComparingLong(file -> -file.size()))
                    .toList();
            if (models.isEmpty()) {
                throw new BadInput(source.name(), Text.of("zip.noModel"));
            }
            if (models.size() > 1) {
                ReadLog.warn(
                        source,
                        Text.of(
                                "zip.severalModels",
                                models.size(),
                                models.get(0).fileName()));
            }
            return read(models.get(0));
        }
    }
}
