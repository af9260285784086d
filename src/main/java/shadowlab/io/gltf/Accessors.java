package shadowlab.io.gltf;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import shadowlab.io.Limits;
import shadowlab.io.LoadProgress;
import shadowlab.io.ReadLog;
import shadowlab.scene.parameter.Constraint;
import shadowlab.text.Text;

/** Reads a glTF file's arrays of numbers, each once. */
final class Accessors {
    private static final Map<String, Integer> WIDTHS = Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);

    /** A small file can declare any number of arrays of zeros, or of views of the same bytes. */
    private static final long MOST_NUMBERS = 100_000_000;

    private static final int BYTE = 5120;
    private static final int UNSIGNED_BYTE = 5121;
    private static final int SHORT = 5122;
    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;

    private final GltfFile file;
    private final Map<Integer, float[]> read = new HashMap<>();
    private long numbers;

    Accessors(GltfFile file) {
        this.file = file;
    }

    /** How many elements the accessor of this number declares. */
    int count(JsonNode number) {
        return number.in(file.get("accessors")).get("count").count();
    }

    int width(JsonNode number) {
        return WIDTHS.getOrDefault(number.in(file.get("accessors")).get("type").text(""), 0);
    }

    /** Indices are exact as floats too, since the limit on vertices is below 2²⁴. */
    float[] floats(JsonNode number, int width) {
        float[] values = unchecked(number, width);
        if (!isFinite(values)) {
            throw number.in(file.get("accessors")).wrong(Text.of("gltf.numberTooLarge"));
        }
        return values;
    }

    /** Some may be NaN or infinite. */
    float[] unchecked(JsonNode number, int width) {
        if (width(number) != width) {
            throw number.wrong(Text.of("gltf.width", width));
        }
        return read.computeIfAbsent(
                number.indexIn(file.get("accessors")),
                index -> read(file.get("accessors").item(index), width));
    }

    /** One element for each of so many vertices, or none if the attribute is absent. */
    float[] attribute(JsonNode number, int width, int vertices) {
        if (number.exists() && count(number) != vertices) {
            throw number.wrong(Text.of("gltf.elementCount", count(number), vertices));
        }
        float[] values = number.exists() ? unchecked(number, width) : new float[0];
        if (isFinite(values)) {
            return values;
        }
        ReadLog.warn(number.wrong(Text.of("gltf.notNumbers")));
        float[] mended = new float[values.length];
        IntStream.range(0, values.length).filter(i -> Float.isFinite(values[i])).forEach(i -> mended[i] = values[i]);
        return mended;
    }

    static boolean isFinite(float[] values) {
        return IntStream.range(0, values.length).allMatch(i -> Float.isFinite(values[i]));
    }

    private float[] read(JsonNode accessor, int width) {
        LoadProgress.reached(0.5);
        int count = accessor.get("count").count();
        numbers += (long) count * width;
        if (count > Limits.VERTICES || numbers > MOST_NUMBERS) {
            throw accessor.wrong(Text.of(
                    "gltf.tooLarge",
                    count > Limits.VERTICES
                            ? Limits.exceeded(Limits.VERTICES, "elements")
                            : Limits.exceeded(MOST_NUMBERS, "numbers in all")));
        }
        float[] values = accessor.get("bufferView").exists()
                ? stored(accessor, accessor, count, width)
                : new float[count * width];
        accessor.get("sparse").optional().ifPresent(sparse -> patch(values, sparse, accessor, width));
        return values;
    }

    private void patch(float[] values, JsonNode sparse, JsonNode accessor, int width) {
        int count = sparse.get("count").count();
        float[] places = stored(sparse.get("indices"), sparse.get("indices"), count, 1);
        float[] patches = stored(sparse.get("values"), accessor, count, width);
        for (int i = 0; i < count; i++) {
            if (places[i] < 0 || places[i] >= values.length / (float) width) {
                throw sparse.wrong(Text.of("gltf.sparse"));
            }
            System.arraycopy(patches, i * width, values, ((int) places[i]) * width, width);
        }
    }

    /** The one says where the bytes are, and the other what they mean. */
    private float[] stored(JsonNode where, JsonNode kind, int count, int width) {
        int type = kind.get("componentType").count();
        int size =
                switch (type) {
                    case BYTE, UNSIGNED_BYTE -> 1;
                    case SHORT, UNSIGNED_SHORT -> 2;
                    case UNSIGNED_INT, FLOAT -> 4;
                    default -> throw kind.get("componentType").wrong(Text.of("gltf.componentType"));
                };
        ByteBuffer bytes = file.view(where.get("bufferView"));
        JsonNode bufferView = where.get("bufferView").in(file.get("bufferViews"));
        int stride = Math.max(size * width, bufferView.get("byteStride").count(0));
        int start = where.get("byteOffset").count(0);
        if (count > 0 && start + (count - 1L) * stride + (long) size * width > bytes.limit()) {
            throw where.wrong(Text.of("gltf.pastView", count));
        }
        boolean normalised = kind.get("normalized").isTrue();
        float[] values = new float[count * width];
        for (int i = 0; i < values.length; i++) {
            values[i] = component(bytes, start + i / width * stride + i % width * size, type, normalised);
            if (Float.isFinite(values[i]) && Math.abs(values[i]) > Constraint.LARGEST) {
                throw where.wrong(Text.of("gltf.numberTooLarge"));
            }
        }
        return values;
    }

    private static float component(ByteBuffer bytes, int at, int type, boolean normalised) {
        return switch (type) {
            case BYTE -> normalised ? Math.max(-1, bytes.get(at) / 127f) : bytes.get(at);
            case UNSIGNED_BYTE -> Byte.toUnsignedInt(bytes.get(at)) / (normalised ? 255f : 1);
            case SHORT -> normalised ? Math.max(-1, bytes.getShort(at) / 32767f) : bytes.getShort(at);
            case UNSIGNED_SHORT -> bytes.getChar(at) / (normalised ? 65535f : 1);
            case UNSIGNED_INT -> (float) Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getFloat(at);
        };
    }
}
