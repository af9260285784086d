package shadowlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import javax.imageio.ImageIO;

/** A small, right file of each format. Each model is a right triangle with legs 3 and 4, so its area is 6. */
public final class SampleFiles {
    public static final String OBJ =
            "mtllib none.mtl\nv 0 0 0\nv 3 0 0\nv 0 4 0\nvt 0 0\nvn 0 0 1\nusemtl a\nf 1/1/1 2/1/1 3/1/1\n";
    public static final String TEXT_STL = """
            solid part
              facet normal 0 0 1
                outer loop
                  vertex 0 0 0
                  vertex 3 0 0
                  vertex 0 4 0
                endloop
              endfacet
            endsolid part
            """;

    private static final float[] CORNERS = {0, 0, 0, 3, 0, 0, 0, 4, 0};

    /**
     * Node 0 has the mesh. Node 1 is a joint that goes 10 along x in 2 seconds, and all weights on it are only a half.
     * The morph target doubles the triangle's size. A test fills in the rest of node 0.
     */
    private static final String GLTF = """
            {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0, 1]}],
            "nodes": [{"mesh": 0 NODE}, {}], "skins": [{"joints": [1]}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "JOINTS_0": 1, "WEIGHTS_0": 2}, "targets": [{"POSITION": 0}]}]}],
            "animations": [{"samplers": [{"input": 3, "output": 4}], "channels": [{"sampler": 0, "target": {"node": 1, "path": "translation"}}]}],
            "accessors": [
              {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
              {"componentType": 5121, "count": 3, "type": "VEC4"},
              {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 3, "type": "VEC4"},
              {"bufferView": 0, "byteOffset": 84, "componentType": 5126, "count": 2, "type": "SCALAR"},
              {"bufferView": 0, "byteOffset": 92, "componentType": 5126, "count": 2, "type": "VEC3"}],
            "bufferViews": [{"buffer": 0, "byteLength": 116}], "buffers": [{"byteLength": 116 URI}]}
            """;

    private SampleFiles() {}

    public static byte[] binaryStl(String header, int declared) {
        return littleEndian(134)
                .put(Arrays.copyOf(header.getBytes(UTF_8), 80))
                .putInt(declared)
                .put(floats(0, 0, 1))
                .put(floats(CORNERS))
                .array();
    }

    public static String gltf(String node) {
        return gltf(
                node,
                "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(buffer()));
    }

    public static String gltf(String node, String uri) {
        return GLTF.replace("NODE", node).replace("URI", ", \"uri\": \"" + uri + "\"");
    }

    public static byte[] glb(String node) {
        String text = GLTF.replace("NODE", node).replace("URI", "");
        byte[] json = (text + " ".repeat(-text.length() & 3)).getBytes(UTF_8);
        int size = 28 + json.length + buffer().length;
        return littleEndian(size)
                .put("glTF".getBytes(UTF_8))
                .putInt(2)
                .putInt(size)
                .putInt(json.length)
                .put("JSON".getBytes(UTF_8))
                .put(json)
                .putInt(buffer().length)
                .put("BIN\0".getBytes(UTF_8))
                .put(buffer())
                .array();
    }

    public static byte[] buffer() {
        return littleEndian(116)
                .put(floats(CORNERS))
                .put(floats(0.5f, 0, 0, 0, 0.5f, 0, 0, 0, 0.5f, 0, 0, 0))
                .put(floats(0, 2))
                .put(floats(0, 0, 0, 10, 0, 0))
                .array();
    }

    /** 32 by 16, white on the left and black on the right. */
    public static byte[] picture(String format) {
        BufferedImage image = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
        image.getGraphics().fillRect(0, 0, 16, 16);
        return encoded(image, format);
    }

    public static byte[] encoded(BufferedImage image, String format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, bytes);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return bytes.toByteArray();
    }

    private static byte[] floats(float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return bytes.array();
    }

    private static ByteBuffer littleEndian(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
