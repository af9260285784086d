package shadowlab.export.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.effect.EffectSettings;
import shadowlab.effect.Effects;
import shadowlab.geometry.Heading;
import shadowlab.scene.Scene;

/** Exported pages, opened in Chromium, against our own pictures. */
class WebPageTest {

    /** A browser keeps only 16 WebGL contexts. */
    private static final int PAGES_AT_ONCE = 12;

    private static final int ACROSS = 4;

    @TempDir
    Path folder;

    @Test
    @Tag("tour")
    void eachStillIsOurPicture() throws Exception {
        List<Map.Entry<String, Scene>> all = List.copyOf(Pictures.scenes().entrySet());
        Map<String, Long> wrong = new LinkedHashMap<>();
        for (int first = 0; first < all.size(); first += PAGES_AT_ONCE) {
            List<Map.Entry<String, Scene>> batch = all.subList(first, Math.min(all.size(), first + PAGES_AT_ONCE));
            StringBuilder frames = new StringBuilder();
            for (int i = 0; i < batch.size(); i++) {
                Files.writeString(
                        folder.resolve(i + ".html"),
                        WebPage.withFixedLight(batch.get(i).getValue()));
                frames.append(
                        "<iframe src='%d.html#still' style='position: absolute; border: 0; left: %dpx; top: %dpx' width=240 height=160></iframe>"
                                .formatted(i, i % ACROSS * Pictures.WIDTH, i / ACROSS * Pictures.HEIGHT));
            }
            BufferedImage shot = screenshot(frames.toString());
            for (int i = 0; i < batch.size(); i++) {
                wrong.put(
                        batch.get(i).getKey(),
                        Pictures.wrongIn(
                                shot.getSubimage(
                                        i % ACROSS * Pictures.WIDTH,
                                        i / ACROSS * Pictures.HEIGHT,
                                        Pictures.WIDTH,
                                        Pictures.HEIGHT),
                                Pictures.ours(batch.get(i).getValue(), Pictures.WIDTH, Pictures.HEIGHT)));
            }
        }
        assertThat(wrong.entrySet().stream().filter(it -> it.getValue() > Pictures.MOST_WRONG))
                .isEmpty();
    }

    /** The first has vectors to interpolate, and the second has matrices. The camera is in front, so right is +azimuth. */
    @ParameterizedTest
    @Tag("tour")
    @ValueSource(
            strings = {
                "effect: lessons/shaders/lit.glsl, technique: custom, light: {elevation: 40, azimuth: 31}",
                "technique: shadow-map, light: {elevation: 42, azimuth: 30}"
            })
    void theLightMovesAndTheSlidersWork(String keys) throws Exception {
        Scene scene = Samples.scene("{" + keys + "}");
        BufferedImage shot = screenshot(WebPage.of(scene) + """
                <script>
                document.body.className = "still";
                canvas.style.cssText = "width: 1200px; height: 800px";
                for (let i = 0; i < 10; i++) canvas.dispatchEvent(new KeyboardEvent("keydown", {key: i < 7 ? "ArrowRight" : "ArrowDown"}));
                for (const slider of document.querySelectorAll("input")) { slider.value = 0.6; slider.oninput(); }
                </script>""").getSubimage(0, 0, 1200, 800);
        Heading sun = scene.light().sun();
        Scene moved = scene.withLight(scene.light()
                        .withSun(sun.withAzimuth(sun.azimuth() + 21).withElevation(sun.elevation() - 9)))
                .with(EffectSettings.UNIFORMS, Map.of("ambient", List.of(0.6)));

        assertThat(Pictures.wrongIn(shot, Pictures.ours(moved, 1200, 800))).isLessThan(5L * Pictures.MOST_WRONG);
        assertThat(Pictures.wrongIn(shot, Pictures.ours(scene, 1200, 800))).isGreaterThan(2000);
    }

    @Test
    void anEffectsTextStaysText() {
        String page = WebPage.of(
                Effects.sceneWith(Effects.screen("void main() { colour = vec4(1); }  // </script></pre><b>{{scene}}")));

        assertThat(page)
                .contains("&lt;/script&gt;&lt;/pre&gt;&lt;b&gt;{{scene}}")
                .containsOnlyOnce("</script>")
                .doesNotContain("http");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uniform sampler2DRect picture; void main() { colour = texture(picture, st); }                                         | a sampler2DRect
            uniform Block { vec3 L; }; void main() { colour = vec4(L, 1); }                                                       | a uniform block
            uniform sampler2D picture; vec4 f(sampler2D s) { return texture(s, st); } void main() { colour = f(picture); }        | a 'border' texture
            """)
    void whatWebGlLacksIsRefusedByName(String code, String what) {
        Scene scene = Effects.sceneWith(Effects.screen(code + "\n#pragma sample picture linear border"));

        assertThatThrownBy(() -> WebPage.of(scene)).hasMessageStartingWith("e.glsl:10: WebGL 2 cannot run " + what);
    }

    /** On Mesa. Chromium's own SwiftShader places vertices only to 1/16 of a pixel, which moves sharp detail. */
    private BufferedImage screenshot(String html) throws IOException, InterruptedException {
        Path page = Files.writeString(folder.resolve("all.html"), html);
        Pictures.run(
                folder,
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--use-angle=gl-egl",
                "--enable-gpu",
                "--ignore-gpu-blocklist",
                "--user-data-dir=profile",
                "--virtual-time-budget=3000",
                "--window-size=1300,1000",
                "--screenshot=shot.png",
                page.toUri().toString());
        return ImageIO.read(folder.resolve("shot.png").toFile());
    }
}
