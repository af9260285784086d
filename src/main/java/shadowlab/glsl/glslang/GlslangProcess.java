package shadowlab.glsl.glslang;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** The near end of a {@link GlslangServer}, which ends by itself when this program does. */
final class GlslangProcess {
    private final Process process;
    private final DataInputStream in;
    private final DataOutputStream out;

    /** Returns once the server has loaded glslang. */
    GlslangProcess() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                new File(System.getProperty("java.home"), "bin/java").getPath(),
                "-Xmx256m",
                // Each new thread would reserve memory, which the server would take for glslang's.
                "-XX:ActiveProcessorCount=1",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-cp",
                System.getProperty("java.class.path"),
                GlslangServer.class.getName());
        // Options that are meant for the program, such as a debugger's port, could stop the helper from starting.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        in = new DataInputStream(process.getInputStream());
        out = new DataOutputStream(process.getOutputStream());
        int read;
        do {
            read = in.readUnsignedByte();
        } while (read != GlslangServer.READY);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** There is no reply if the source was too much for the server, which has then ended. */
    Optional<Reply> compile(String source, Stage stage, boolean toEs) {
        try {
            out.writeBoolean(stage == Stage.VERTEX);
            out.writeBoolean(toEs);
            Reply.writeText(source, out);
            out.flush();
            return Optional.of(Reply.read(in));
        } catch (IOException ended) {
            process.destroyForcibly().onExit().join();
            return Optional.empty();
        }
    }
}
