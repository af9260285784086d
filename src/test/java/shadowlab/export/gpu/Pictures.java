package shadowlab.export.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.Samples;
import shadowlab.effect.BuiltInScenes;
import shadowlab.figure.Backdrop;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;

/** Compares another renderer's picture with ours, and runs the programs that make one. */
final class Pictures {

    static final int WIDTH = 240;
    static final int HEIGHT = 160;

    /** Two rasterisers may give a pixel on an edge to different triangles, and round a lookup differently. */
    static final int MOST_WRONG = 40;

    private static final int SHADE = 5;

    private Pictures() {}

    /** Each built-in technique with each option, the lessons' effects, and any scene files that are named. */
    static Map<String, Scene> scenes() {
        Map<String, Scene> scenes = new LinkedHashMap<>();
        BuiltInScenes.options()
                .forEach(
                        keys -> scenes.put(keys.substring(keys.indexOf("technique")), Samples.scene("{" + keys + "}")));
        Stream.of("planar", "projector", "decal", "shadow-map", "lit")
                .forEach(
                        name -> scenes.put(name, SceneReader.read(Source.onDisk("lessons/shaders/" + name + ".glsl"))));
        scenes.put("emulated", SceneReader.read(Source.onDisk("src/test/resources/export/emulated.glsl")));
        Stream.of(System.getProperty("export.scenes", "").split(File.pathSeparator))
                .filter(name -> !name.isEmpty())
                .forEach(name -> scenes.put(name, SceneReader.read(Source.onDisk(name))));
        return scenes;
    }

    static BufferedImage ours(Scene scene, int width, int height) {
        RenderRequest request = scene.screen().coarse()
                ? RenderRequest.of(
                        scene, scene.screen().rows() * 3 / 2, scene.screen().rows(), false)
                : RenderRequest.of(scene, width, height, false);
        return Backdrop.behind(request.render().colour(1), width, height, false);
    }

    /** The pixels of either picture that have no like one in the other, at the same place or next to it. */
    static long wrongIn(BufferedImage one, BufferedImage other) {
        return IntStream.range(0, one.getWidth() * one.getHeight())
                .filter(i -> {
                    int x = i % one.getWidth();
                    int y = i / one.getWidth();
                    return !hasNear(one, x, y, other.getRGB(x, y)) || !hasNear(other, x, y, one.getRGB(x, y));
                })
                .count();
    }

    private static boolean hasNear(BufferedImage picture, int x, int y, int colour) {
        return IntStream.range(0, 9)
                .map(i -> picture.getRGB(
                        Math.max(0, Math.min(picture.getWidth() - 1, x + i % 3 - 1)),
                        Math.max(0, Math.min(picture.getHeight() - 1, y + i / 3 - 1))))
                .anyMatch(near -> IntStream.of(0, 8, 16)
                        .allMatch(shift -> Math.abs((near >> shift & 255) - (colour >> shift & 255)) <= SHADE));
    }

    /** The test is skipped if the program is not installed. Returns what it printed. */
    static String run(Path folder, String... command) throws IOException, InterruptedException {
        assumeTrue(
                command[0].contains("/")
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .anyMatch(bin -> new File(bin, command[0]).exists()),
                command[0] + " is not installed");
        Path log = folder.resolve("log.txt");
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("EGL_PLATFORM", "surfaceless");
        builder.environment().remove("DISPLAY");
        Process process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(3, TimeUnit.MINUTES);
        process.destroyForcibly();
        assertThat(ended && process.exitValue() == 0).as(Files.readString(log)).isTrue();
        return Files.readString(log);
    }
}
