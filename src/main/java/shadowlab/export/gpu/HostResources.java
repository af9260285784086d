package shadowlab.export.gpu;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import shadowlab.geometry.Mesh;
import shadowlab.glsl.Bindings;
import shadowlab.glsl.translate.Sampling;
import shadowlab.glsl.translate.TextureUnit;

/** The targets, programs, meshes and pictures that a {@link HostProgram} makes before its first frame. */
final class HostResources {

    /** The numbers of a mesh or a picture: a float[], an int[] or a byte[]. */
    record Data(String name, Object array) {}

    private final Map<String, Call> calls = new LinkedHashMap<>();
    private final List<Supplier<Data>> data = new ArrayList<>();
    private final IdentityHashMap<Mesh, Call.Handle> meshes = new IdentityHashMap<>();
    private final Map<List<Object>, Call.Handle> textures = new HashMap<>();

    /** In the order in which they must be made. */
    List<Call> setUp() {
        return List.copyOf(calls.values());
    }

    List<Data> data() {
        return data.stream().map(Supplier::get).toList();
    }

    Call.Handle named(String name, String function, Object... arguments) {
        calls.putIfAbsent(name, new Call(name, function, List.of(arguments)));
        return new Call.Handle(name);
    }

    Call.Handle mesh(Mesh mesh) {
        return meshes.computeIfAbsent(mesh, same -> {
            String name = "mesh" + (meshes.size() + 1);
            return named(
                    name,
                    "newMesh",
                    mesh.vertexCount(),
                    data(name + "Positions", mesh::positions),
                    optional(name + "Normals", mesh.normals()),
                    optional(name + "Uvs", mesh.uvs()),
                    optional(name + "Colours", mesh.colours()),
                    mesh.triangleCount(),
                    data(name + "Indices", mesh::triangles));
        });
    }

    /** On a GPU, the layers of an array must have one size, so smaller ones are enlarged. */
    Call.Handle texture(List<Bindings.Texels> layers, Sampling how, TextureUnit.Kind kind) {
        return textures.computeIfAbsent(List.of(layers, how.premultiplies(), kind), same -> {
            String name = "texture" + (textures.size() + 1);
            int width = layers.stream().mapToInt(Bindings.Texels::width).max().orElseThrow();
            int height = layers.stream().mapToInt(Bindings.Texels::height).max().orElseThrow();
            if (kind == TextureUnit.Kind.BUFFER) {
                return named(name, "newList", width, data(name + "Texels", layers.get(0)::array));
            }
            return how.format() == Sampling.Format.DEPTH
                    ? named(name, "newGreyPicture", width, height, data(name + "Texels", () -> depthsOf(layers.get(0))))
                    : named(
                            name,
                            "newPicture",
                            width,
                            height,
                            kind == TextureUnit.Kind.ARRAY ? layers.size() : 0,
                            data(name + "Texels", () -> bytesOf(layers, width, height, how.premultiplies())));
        });
    }

    private Object optional(String name, float[] numbers) {
        return numbers.length == 0 ? 0 : data(name, () -> numbers);
    }

    private Call.Handle data(String name, Supplier<Object> array) {
        data.add(() -> new Data(name, array.get()));
        return new Call.Handle(name);
    }

    /** In rows from the bottom, as OpenGL has them. */
    private static float[] depthsOf(Bindings.Texels texels) {
        int[] nearness = (int[]) texels.array();
        float[] depths = new float[nearness.length];
        for (int i = 0; i < depths.length; i++) {
            depths[i] = 1
                    - (float) nearness[(texels.height() - 1 - i / texels.width()) * texels.width() + i % texels.width()]
                            / Sampling.FARTHEST;
        }
        return depths;
    }

    private static byte[] bytesOf(List<Bindings.Texels> layers, int width, int height, boolean premultiplies) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * width * height * layers.size());
        for (Bindings.Texels layer : layers) {
            for (int y = height - 1; y >= 0; y--) {
                for (int x = 0; x < width; x++) {
                    for (int shift : new int[] {16, 8, 0, 24}) {
                        bytes.put((byte) Math.round(channel(
                                layer,
                                (x + 0.5) * layer.width() / width - 0.5,
                                (y + 0.5) * layer.height() / height - 0.5,
                                shift,
                                premultiplies)));
                    }
                }
            }
        }
        return bytes.array();
    }

    /** Blended between the four texels around a place. */
    private static double channel(Bindings.Texels layer, double x, double y, int shift, boolean premultiplies) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) Math.floor(x) + corner % 2;
            int row = (int) Math.floor(y) + corner / 2;
            int argb = ((int[]) layer.array())
                    [
                    Math.max(0, Math.min(layer.height() - 1, row)) * layer.width()
                            + Math.max(0, Math.min(layer.width() - 1, column))];
            sum += (1 - Math.abs(x - column))
                    * (1 - Math.abs(y - row))
                    * (argb >>> shift & 255)
                    * (premultiplies && shift != 24 ? (argb >>> 24) / 255.0 : 1);
        }
        return sum;
    }
}
