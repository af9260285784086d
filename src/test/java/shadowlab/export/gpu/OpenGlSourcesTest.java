package shadowlab.export.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import shadowlab.effect.Effects;
import shadowlab.figure.Backdrop;
import shadowlab.raster.Framebuffer;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;

/** The exported sources, compiled by a C compiler and run on Mesa, against our own pictures. */
class OpenGlSourcesTest {

    /** Mesa 22.3 loses a noperspective varying when it clips, and sorts an array wrongly in effect-language. */
    static Stream<Arguments> scenes() {
        return Pictures.scenes().entrySet().stream()
                .filter(it -> !Techniques.of(it.getValue())
                                .effect(it.getValue(), Optional.empty())
                                .text()
                                .contains("noperspective")
                        && !it.getKey().contains("language"))
                .map(it -> Arguments.of(
                        it.getKey(), it.getValue().resetting(key -> key.name().equals("screen.coarse"))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("scenes")
    @Tag("tour")
    void itDrawsOurPicture(String name, Scene scene, @TempDir Path folder) throws Exception {
        assumeTrue(Files.exists(Path.of("/usr/include/EGL/egl.h")), "the headers of EGL are not installed");
        for (Map.Entry<String, String> file : OpenGlSources.of(scene, new Framebuffer(Pictures.WIDTH, Pictures.HEIGHT))
                .entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        assertThat(Pictures.run(
                        folder,
                        "gcc",
                        "-std=c99",
                        "-Wall",
                        "passes.c",
                        Path.of("src/test/resources/export/main.c")
                                .toAbsolutePath()
                                .toString(),
                        "-lEGL",
                        "-lGL"))
                .isEmpty();
        Pictures.run(folder, "./a.out", String.valueOf(Pictures.WIDTH), String.valueOf(Pictures.HEIGHT));
        ByteBuffer rgba = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("picture.rgba")));
        BufferedImage theirs = new BufferedImage(Pictures.WIDTH, Pictures.HEIGHT, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, Pictures.WIDTH * Pictures.HEIGHT)
                .forEach(i -> theirs.setRGB(
                        i % Pictures.WIDTH, Pictures.HEIGHT - 1 - i / Pictures.WIDTH, rgba.getInt(4 * i) >>> 8));

        assertThat(Pictures.wrongIn(
                        theirs,
                        Backdrop.behind(
                                RenderRequest.of(scene, Pictures.WIDTH, Pictures.HEIGHT, false)
                                        .render()
                                        .colour(1),
                                Pictures.WIDTH,
                                Pictures.HEIGHT,
                                false)))
                .as(name)
                .isLessThanOrEqualTo(Pictures.MOST_WRONG);
    }

    @Test
    void aShaderKeepsItsOwnCommentsAndThePassItsPragmas() {
        Map<String, String> files = OpenGlSources.of(Effects.sceneWith(Effects.example()), new Framebuffer(3, 2));

        assertThat(files.get("2-shadow.vert"))
                .startsWith("#version 330 core\n// Code before the first pass")
                .doesNotContain("#pragma", "strength", "ordinary lit");
        assertThat(files.get("passes.c"))
                .containsSubsequence(
                        "pass2_shadow",
                        "glDepthMask(GL_FALSE);",
                        "glPolygonOffset(-1, -1);",
                        "glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);",
                        "glStencilOpSeparate(GL_FRONT_AND_BACK, GL_KEEP, GL_KEEP, GL_INCR);");
    }
}
