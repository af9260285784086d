package shadowlab.io.gltf;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.io.Limits;
import shadowlab.io.Source;
import shadowlab.io.TextDecoder;
import shadowlab.text.Text;

/** A glTF or GLB file's description, and the bytes that it refers to. Those come only from itself and from local files. */
final class GltfFile {
    private static final int GLB_MAGIC = 0x46546C67;
    private static final Pattern SCHEME = Pattern.compile("(?!file:)[a-zA-Z][\\w+.-]+:.*", Pattern.DOTALL);
    private static final Pattern HARMLESS = Pattern.compile(
            "KHR_(materials_.*|texture_.*|lights_.*|mesh_quantization)|EXT_(texture_.*|mesh_gpu_instancing)");

    private final JsonNode root;
    private final ByteBuffer embedded;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();

    private GltfFile(JsonNode root, ByteBuffer embedded) {
        this.root = root;
        this.embedded = embedded;
    }

    static GltfFile open(Source source) {
        byte[] bytes = source.bytes(Limits.MEGABYTES);
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        GltfFile gltf = bytes.length >= 4 && file.getInt(0) == GLB_MAGIC
                ? unpack(file, source)
                : new GltfFile(
                        JsonNode.parse(TextDecoder.decode(bytes, source.name()), source), ByteBuffer.allocate(0));
        gltf.requireReadable();
        return gltf;
    }

    private static GltfFile unpack(ByteBuffer file, Source source) {
        if (file.limit() >= 8 && file.getInt(4) != 2) {
            throw new BadInput(source.name(), Text.of("gltf.version"));
        }
        ByteBuffer json = chunk(file, 12, source);
        int next = 20 + json.limit();
        return new GltfFile(
                JsonNode.parse(TextDecoder.decode(bytesOf(json), source.name()), source),
                next < file.limit() ? chunk(file, next, source) : ByteBuffer.allocate(0));
    }

    private static ByteBuffer chunk(ByteBuffer file, int at, Source source) {
        if (at + 8 > file.limit() || Integer.toUnsignedLong(file.getInt(at)) > file.limit() - at - 8) {
            throw new BadInput(source.name(), Text.of("gltf.cutShort"));
        }
        return file.slice(at + 8, file.getInt(at));
    }

    private void requireReadable() {
        if (!root.get("asset").exists()) {
            throw new BadInput(root.source().name(), Text.of("gltf.notGltf"));
        }
        if (!root.get("asset").get("version").text("").startsWith("2")) {
            throw new BadInput(root.source().name(), Text.of("gltf.version"));
        }
        for (JsonNode required : root.get("extensionsRequired").items()) {
            String name = required.text("");
            if (!HARMLESS.matcher(name).matches()) {
                String feature = name.contains("draco")
                        ? Text.of("gltf.draco")
                        : name.contains("meshopt") ? Text.of("gltf.meshopt") : name;
                throw new BadInput(root.source().name(), Text.of("gltf.needs", feature));
            }
        }
    }

    JsonNode get(String key) {
        return root.get(key);
    }

    /** The bytes of the buffer view that this number refers to. */
    ByteBuffer view(JsonNode number) {
        JsonNode view = number.in(get("bufferViews"));
        ByteBuffer buffer = buffers.computeIfAbsent(
                view.get("buffer").indexIn(get("buffers")),
                index -> get("buffers")
                        .item(index)
                        .get("uri")
                        .optional()
                        .map(uri -> ByteBuffer.wrap(fetch(uri)))
                        .orElse(embedded));
        int start = view.get("byteOffset").count(0);
        int length = view.get("byteLength").count();
        if ((long) start + length > buffer.limit()) {
            throw view.wrong(Text.of("gltf.pastBuffer"));
        }
        return buffer.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    byte[] fetch(JsonNode uri) {
        String text = uri.text("");
        if (text.startsWith("data:")) {
            try {
                return Base64.getMimeDecoder().decode(text.substring(text.indexOf(',') + 1));
            } catch (IllegalArgumentException damaged) {
                throw uri.wrong(Text.of("gltf.base64"));
            }
        }
        if (SCHEME.matcher(text).matches()) {
            throw uri.wrong(Text.of("gltf.link"));
        }
        return Stream.of(unescaped(text), text)
                .map(path -> root.source().neighbour(path.replaceFirst("^file:/*", "/")))
                .filter(Source::exists)
                .findFirst()
                .orElseThrow(
                        () -> root.source().neighbour(unescaped(text)).missing(uri.wrong(Text.of("gltf.noFile", text))))
                .bytes(Limits.MEGABYTES);
    }

    private static String unescaped(String uri) {
        try {
            return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException barePercentSign) {
            return uri;
        }
    }

    static byte[] bytesOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.limit()];
        buffer.get(0, bytes);
        return bytes;
    }
}
