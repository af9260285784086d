package shadowlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import shadowlab.Samples;
import shadowlab.error.BadInput;
import shadowlab.lesson.OpenedFile;

/** Whatever has happened to a file, it gives either a result or a complaint that names it. */
class DamagedFilesTest {
    private static final int TRIES = 250;
    private static final String LIKELY = "0123456789-.e,:[]{}\"\\/ \n#`$";

    @TempDir
    Path folder;

    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of("a.obj", SampleFiles.OBJ.getBytes(UTF_8)),
                Arguments.of("none.mtl", "newmtl a\nKd 1 0.5 0\nd 1\nmap_Kd -o 0 0 -clamp on a.png\n".getBytes(UTF_8)),
                Arguments.of("a.stl", SampleFiles.TEXT_STL.getBytes(UTF_8)),
                Arguments.of("b.stl", SampleFiles.binaryStl("solid", 1)),
                Arguments.of(
                        "a.gltf",
                        SampleFiles.gltf(", \"skin\": 0, \"weights\": [0.5]").getBytes(UTF_8)),
                Arguments.of("a.glb", SampleFiles.glb(", \"skin\": 0, \"scale\": [1, 2, 3]")),
                Arguments.of("a.png", SampleFiles.picture("png")),
                Arguments.of("a.jpg", SampleFiles.picture("jpg")),
                Arguments.of("a.bmp", SampleFiles.picture("bmp")),
                Arguments.of("a.gif", SampleFiles.picture("gif")),
                Arguments.of("a.yaml", new Source.BuiltIn("lessons/scenes/sandbox.yaml").bytes(1)),
                Arguments.of("a.md", Samples.exampleLesson().getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void cutShortOrCorrupted(String name, byte[] whole) {
        Random random = new Random(name.hashCode());
        Samples.file(folder, "a.obj", SampleFiles.OBJ);
        for (int i = 0; i < TRIES; i++) {
            byte[] bytes = i % 4 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : corrupted(whole, random);
            File file = folder.resolve(name.endsWith(".mtl") ? "a.obj" : name).toFile();
            // A new time each try, or the last one's result would be given again.
            Samples.file(folder, name, bytes).file().orElseThrow().setLastModified(1000L * i);
            Throwable thrown = catchThrowable(() -> use(OpenedFile.file(file)));
            if (thrown != null) {
                assertThat(thrown)
                        .as("try %d", i)
                        .isInstanceOf(BadInput.class)
                        .hasMessageStartingWith(file.getPath())
                        .hasMessageNotContaining("Exception");
            }
        }
    }

    private static void use(OpenedFile opened) {
        if (opened instanceof OpenedFile.OfModel read) {
            assertThat(read.model().at(0.7).vertices())
                    .isNotEmpty()
                    .allMatch(vertex -> Double.isFinite(vertex.length()));
        }
    }

    private static byte[] corrupted(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            bytes[random.nextInt(bytes.length)] = (byte)
                    (random.nextInt(3) == 0 ? random.nextInt(256) : LIKELY.charAt(random.nextInt(LIKELY.length())));
        }
        return bytes;
    }
}
