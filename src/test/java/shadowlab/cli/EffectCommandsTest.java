package shadowlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Samples;
import shadowlab.effect.EffectSettings;
import shadowlab.effect.Effects;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.io.scene.SceneWriter;
import shadowlab.lesson.OpenedFile;

/** Effect files on the command line, and in scene files. */
class EffectCommandsTest {
    private static final String FLAT = Effects.screen("""
            uniform vec3 tint = vec3(1, 0, 0); uniform bool halved = false; uniform int edge = 2;
            void main() { colour = vec4(gl_FragCoord.x < edge ? tint * (halved ? 0.2 : 1.0) : vec3(0), 0); }""");

    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {}

    private static Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Run(
                Main.run(new PrintWriter(out), new PrintWriter(err), arguments),
                out.toString().strip(),
                err.toString().strip());
    }

    private String file(String name, String text) {
        return Samples.file(folder, name, text).name();
    }

    private int[] rendered(String file, String samples) throws IOException {
        File out = folder.resolve("out.png").toFile();
        assertThat(run("render", file, "--out", out.getPath(), "--size", "3x1", "--samples", samples))
                .isEqualTo(new Run(0, "", ""));
        return ImageIO.read(out).getRGB(0, 0, 3, 1, null, 0, 3);
    }

    @Test
    void withOneSampleThePictureIsTheFramebuffer() throws IOException {
        assertThat(rendered(file("flat.glsl", FLAT), "1")).containsExactly(0xffff0000, 0xffff0000, 0xff000000);
    }

    @Test
    void withMoreAPixelIsTheirMean() throws IOException {
        file("flat.glsl", FLAT);
        String scene = file(
                "a.yaml",
                "{format: 1, uniforms: {tint: [0, 0, 0.6]}, effect: flat.glsl, camera: {position: [0, 5, 9], target: [0, 9, 0]}}");
        assertThat(rendered(scene, "9")).containsExactly(0xff000066, 0xff000000, 0xff000000);
        assertThat(run("render", scene, "--out", "x.png", "--samples", "2").status())
                .isEqualTo(2);
    }

    @Test
    void aScenesUniformsAreSavedWithIt() throws IOException {
        file("flat.glsl", FLAT);
        String first = file(
                "a.yaml",
                "format: 1\ntechnique: custom\neffect: flat.glsl\nuniforms: {tint: [0, 1, 0], halved: true}\nuniforms.edge: 1");
        Path saved = folder.resolve("b.yaml");
        SceneWriter.save(SceneReader.read(Source.onDisk(first)), saved.toFile());
        assertThat(saved).content().contains("effect: flat.glsl");
        assertThat(rendered(saved.toString(), "1")).containsExactly(0xff003300, 0xff000000, 0xff000000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            effect: flat.glsl | uniforms: {tnit: 1}      | 3: unknown uniform 'tnit'; did you mean 'tint'?
            effect: flat.glsl | uniforms: {edge: 1.5}    | 3: 'edge' has the type int
            effect: flat.glsl | uniforms: {tint: [1, 2]} | 3: 'tint'
            time: 0           | uniforms: {edge: 1}      | 3: 'uniforms' needs an 'effect'
            effect: gone.glsl | time: 0                  | 2: there is no effect file
            efect: flat.glsl  | time: 0                  | 2: unknown key 'efect'; did you mean 'effect'?
            """)
    void aWrongSceneIsRefused(String second, String third, String error) {
        file("flat.glsl", FLAT);
        String scene = file("a.yaml", "format: 1\n" + second + "\n" + third);
        Run run = run("render", scene, "--out", folder.resolve("out.png").toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith(scene + ":" + error);
    }

    @Test
    void checkRunsEachEffectAndGoesOnAfterABadOne() {
        String endless = file("endless.glsl", Effects.screen("void main() { while (st.x < 2) colour += 1; }"));
        String good = file("good.GLSL", Effects.example());
        Run run = run("check", endless, good, "1");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith(endless + ":10: this loop did not end").hasLineCount(1);
        assertThat(run.out()).startsWith(good + ": 2 passes").hasLineCount(2);
    }

    @Test
    void theManualsSceneOpens() {
        file("shadow.glsl", Effects.example());
        assertThat(SceneReader.read(Source.onDisk(file("a.yaml", Effects.manuals("yaml", 0))))
                        .get(EffectSettings.UNIFORMS))
                .containsEntry("strength", List.of(0.8));
    }

    @Test
    void aMaskThatNoPassDrawsIsWarnedOf() {
        Run run = run(
                "render",
                file("flat.glsl", FLAT),
                "--buffer",
                "mask",
                "--size",
                "3x1",
                "--out",
                folder.resolve("out.png").toString());
        assertThat(run.status()).isZero();
        assertThat(run.err()).startsWith("warning: ").contains("#pragma mask");
    }

    @Test
    void anEffectIsNeverWrittenOver() {
        String effect = file("flat.glsl", FLAT);
        assertThat(run("render", effect, "--out", effect).status()).isEqualTo(1);
        assertThat(Path.of(effect)).hasContent(FLAT);
        assertThat(OpenedFile.named(effect))
                .isInstanceOfSatisfying(
                        OpenedFile.OfScene.class, it -> assertThat(it.file()).isEmpty());
    }

    @Test
    void aTraceHasEachFragmentsAssignmentsInOrder() {
        String effect = file(
                "t.glsl",
                Effects.screen(
                        "void main() {\nvec2 t = 8 * st;\nbool low = t.y < 2;\ncolour = vec4(t.x / 10, 0, sqrt(-t.x), 1);\n}"));

        assertThat(run("trace", effect, "--pixel", "1,0", "--size", "4x4").out())
                .startsWith("""
        {"pass": "all", "fate": "kept", "values": [{"line": 11, "name": "t", "value": [3, 1]}, {"line": 12, "name": "low", "value": true}, \
        {"line": 13, "name": "colour", "value": [0.3, 0, "NaN", 1]}]""")
                .hasLineCount(1);
        assertThat(run("trace", effect, "--pixel", "4,0", "--size", "4x4").status())
                .isEqualTo(2);
    }

    @Test
    void aWatchedVariableTakesTheColoursPlace() throws IOException {
        String effect = file(
                "w.glsl", Effects.screen("void main() { float a = 1; a = floor(3 * st.x) / 2; colour = vec4(1); }"));
        File out = folder.resolve("out.png").toFile();

        assertThat(run("render", effect, "--watch", "a", "--size", "3x1", "--out", out.getPath()))
                .isEqualTo(new Run(0, "", ""));
        assertThat(ImageIO.read(out).getRGB(0, 0, 3, 1, null, 0, 3))
                .containsExactly(0xff000000, 0xff808080, 0xffffffff);
        assertThat(run("render", effect, "--watch", "colur", "--out", out.getPath())
                        .err())
                .contains("did you mean 'colour'?");
    }

    @Test
    void anExportWritesItsFilesAndNoOneElses() {
        String scene = file("a.yaml", "format: 1");

        assertThat(run(
                        "export",
                        scene,
                        "--to",
                        "unity-urp",
                        "--out",
                        folder.resolve("unity").toString()))
                .isEqualTo(new Run(0, "", ""));
        assertThat(folder.resolve("unity").toFile().list())
                .containsExactlyInAnyOrder("PlanarShadow.shader", "PlanarShadow.cs", "README.md");
        assertThat(run(
                                "export",
                                scene,
                                "--to",
                                "glsl",
                                "--out",
                                folder.resolve("unity").toString())
                        .err())
                .contains("README.md: the export would replace");
        assertThat(run("export", scene, "--to", "web", "--out", scene).status()).isEqualTo(1);
        assertThat(run("export", file("flat.glsl", FLAT), "--to", "unity-urp", "--out", "x")
                        .err())
                .contains("planar, projector and box-decal");
        assertThat(run("export", scene, "--to", "godot", "--out", "x").status()).isEqualTo(2);
    }
}
