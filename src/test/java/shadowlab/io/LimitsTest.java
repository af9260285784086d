package shadowlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadowlab.Samples;
import shadowlab.cli.Main;

/** Runs the program with little memory, so that making room for what a file only declares would be seen. */
class LimitsTest {
    @TempDir
    Path folder;

    private String file(String name, byte[] bytes) {
        return Samples.file(folder, name, bytes).name();
    }

    private String file(String name, String text) {
        return Samples.file(folder, name, text).name();
    }

    private String hollowFile(String name, int megabytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength((long) megabytes * Source.MEGABYTE + 1);
        }
        return folder.resolve(name).toString();
    }

    private static List<String> run(String command, String... files) throws IOException {
        List<String> arguments =
                Stream.concat(Stream.of(command), Stream.of(files)).toList();
        try (BufferedReader out = Samples.java("-Xmx256m", Main.class, arguments)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .inputReader(UTF_8)) {
            return out.lines().toList();
        }
    }

    @Test
    void modelsAndPicturesPastALimitAreRefused() throws IOException {
        byte[] png = SampleFiles.picture("png");
        ByteBuffer.wrap(png).putInt(16, 20_000).putInt(20, 20_000);
        String gltf = SampleFiles.gltf("");
        assertThat(run(
                        "inspect",
                        hollowFile("large.obj", Limits.MEGABYTES),
                        hollowFile("large.png", Limits.MEGABYTES),
                        file("many.stl", SampleFiles.binaryStl("", Integer.MAX_VALUE)),
                        file("many.obj", SampleFiles.OBJ + "f 1 2 3\n".repeat(Limits.TRIANGLES)),
                        file("face.obj", SampleFiles.OBJ + "f" + " 1 2 3".repeat(Limits.CORNERS_A_FACE)),
                        file(
                                "face.stl",
                                "solid a\nfacet\nouter loop\n" + "vertex 0 0 0\n".repeat(Limits.CORNERS_A_FACE + 1)
                                        + "endloop\nendfacet\nendsolid\n"),
                        file("many.gltf", gltf.replaceFirst("\"count\": 3", "\"count\": 900000000")),
                        file(
                                "parts.gltf",
                                gltf.replace(
                                        "\"primitives\": [",
                                        "\"primitives\": ["
                                                + "{\"attributes\": {\"POSITION\": 0}},".repeat(Limits.PARTS))),
                        file("deep.gltf", "{\"extras\": " + "[".repeat(100_000)),
                        file("wide.png", png)))
                .hasSize(10)
                .allSatisfy(line -> assertThat(line).containsAnyOf("limit of", "nested"));
    }

    @Test
    void scenesPastALimitAreRefused() throws IOException {
        assertThat(run(
                        "solve",
                        hollowFile("large.yaml", 1),
                        file("deep.yaml", "probe: " + "[".repeat(100_000)),
                        file("aliases.yaml", "format: 1\na: &a [1]\nb: [" + "*a, ".repeat(1000) + "]"),
                        file("crowd.yaml", "format: 1\nobjects: [" + "{model: cube}, ".repeat(501) + "]")))
                .hasSize(4)
                .allSatisfy(line -> assertThat(line).containsAnyOf("limit of", "nested", "aliases for", "500"));
    }
}
