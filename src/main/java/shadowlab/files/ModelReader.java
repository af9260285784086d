package shadowlab.files;

import java.util.List;
import java.util.Set;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;

/** Reads a model, choosing the reader by the file's extension. */
public final class ModelReader {
    private static final Set<String> OTHER_FORMATS = Set.of("stl", "gltf", "glb", "fbx", "blend", "dae", "3ds", "ply");

    private ModelReader() {}

    /** Whether this is a model by its name, even if of a kind that cannot be read. */
    public static boolean isModel(Source source) {
        return source.extension().equals("obj") || OTHER_FORMATS.contains(source.extension());
    }

    public static Model read(Source source) {
        if (!source.extension().equals("obj")) {
            throw new BadInput(source.name(), "models must be OBJ files, ending in .obj; export this one as OBJ");
        }
        try {
            return new Model(source.fileName(), List.of(Model.Part.of(ObjReader.read(source), BuiltInModels.STONE)));
        } catch (OutOfMemoryError tooLarge) {
            throw new BadInput(
                    source.name(), "there is not enough memory for this model; start Java with a larger -Xmx");
        }
    }
}
