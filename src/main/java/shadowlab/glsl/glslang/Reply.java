package shadowlab.glsl.glslang;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * What glslang made of one source. It failed if there is no SPIR-V.
 *
 * @param expanded the source after macros, line for line; it is cut short once it is past the limit
 */
record Reply(String expanded, String messages, ByteBuffer spirv) {
    static Reply read(DataInputStream in) throws IOException {
        return new Reply(readText(in), readText(in), ByteBuffer.wrap(readBytes(in)));
    }

    void write(DataOutputStream out) throws IOException {
        writeText(expanded, out);
        writeText(messages, out);
        writeBytes(spirv, out);
        out.flush();
    }

    static String readText(DataInputStream in) throws IOException {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }

    static void writeText(String text, DataOutputStream out) throws IOException {
        writeBytes(StandardCharsets.UTF_8.encode(text), out);
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    private static void writeBytes(ByteBuffer buffer, DataOutputStream out) throws IOException {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
