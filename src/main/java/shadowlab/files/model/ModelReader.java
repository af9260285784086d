package shadowlab.files.model;

import java.util.List;
import java.util.Map;
import shadowlab.asset.Model;
import shadowlab.files.BadInput;
import shadowlab.files.Source;
import shadowlab.files.gltf.GltfReader;

/** Reads a model, choosing the reader by the file's extension. */
public final class ModelReader {
    public static final List<String> EXTENSIONS = List.of("obj", "stl", "gltf", "glb");

    private static final String EXPORT = " cannot be read; export it as glTF (.glb), OBJ or STL";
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
                default ->
                    throw new BadInput(
                            source.name(),
                            (OTHERS.containsKey(source.extension())
                                            ? "a model in " + OTHERS.get(source.extension()) + "'s format"
                                            : "this kind of model")
                                    + EXPORT);
            };
        } catch (OutOfMemoryError tooLarge) {
            throw BadInput.outOfMemory(source.name());
        }
    }
}
