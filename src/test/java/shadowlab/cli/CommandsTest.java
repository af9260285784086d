package shadowlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.io.OperatingSystem;
import shadowlab.io.SampleFiles;
import shadowlab.lesson.Course;
import shadowlab.text.Text;

class CommandsTest {
    @TempDir
    Path folder;

    record Run(int status, List<String> out, String err) {}

    static Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Run(status, out.toString().lines().toList(), err.toString());
    }

    private String scene(String name, String text) {
        return Samples.file(folder, name, text).name();
    }

    @Test
    void solvePrintsALineAScene() {
        Run run = run(
                "solve",
                scene("a.yaml", "format: 1"),
                scene("b.json", "{\"format\": 1, \"light\": {\"elevation\": 0}}"));
        assertThat(run)
                .isEqualTo(new Run(
                        0,
                        List.of(
                                "{\"case\": \"ahead\", \"d\": 2.5, \"hit\": [1.5, 0, 0], \"file\": \""
                                        + folder.resolve("a.yaml") + "\"}",
                                "{\"case\": \"parallel\", \"d\": null, \"hit\": null, \"file\": \""
                                        + folder.resolve("b.json") + "\"}"),
                        ""));
    }

    @Test
    void solveGivesAProjectorsNumbersEvenOutsideIt() {
        Run run = run(
                "solve",
                scene(
                        "a.yaml",
                        "{format: 1, probe: [3, 0, -2], projector: {kind: orthographic, position: [0, 0, 0], target: [0, 0, -1], height: 4, near: 0, far: 8}}"));
        assertThat(run.out().get(0))
                .contains("\"projector\": {\"clip\": [1.5, 0, -0.5, 1], \"uv\": [1.25, 0.5], \"inside\": false}, ");
    }

    @Test
    void solveGivesTheReadoutsThatAreAskedFor() {
        String file = scene("a.yaml", "format: 1");
        assertThat(run("solve", "--readout", "height,L.y,light.kind", file)
                        .out()
                        .get(0))
                .contains("\"readouts\": {\"height\": 2, \"L.y\": -0.8, \"light.kind\": \"sun\"}");
        assertThat(run("solve", "--readout", "hieght", file).err()).contains("did you mean 'height'?");
        assertThat(run("solve", "gone.yaml").out().get(0)).endsWith("\"file\": \"gone.yaml\"}");
    }

    @Test
    void solveGoesOnAfterABadFile() {
        Run run = run(
                "solve",
                "no \"such\".yaml",
                scene("lamp.yaml", "format: 1\nlight: {kind: lamp, position: [0, 2, 0]}"),
                scene("a.yaml", "format: 1"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().get(0))
                .isEqualTo(
                        "{\"error\": \"no \\\"such\\\".yaml: there is no such file\", \"file\": \"no \\\"such\\\".yaml\"}");
        assertThat(run.out().get(1)).contains("lamp.yaml:2: The lamp is on the probe");
        assertThat(run.out().get(2)).contains("ahead");
    }

    @Test
    void checkPrintsALineALessonAndGoesOnAfterABadOne() {
        assertThat(run("check").out())
                .hasSameSizeAs(Course.names())
                .allMatch(line -> line.matches("\\d\\d-[a-z-]+: \\d+ steps, \\d+ goals?, \\d+ questions"));
        Run run = run("check", "99", "2");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("99: there is no such file or lesson");
        assertThat(run.out()).singleElement().asString().startsWith("02-ray-meets-plane");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "slove",
                "solve",
                "open 2 --step 99",
                "render a.yaml",
                "render a.yaml --out a.png --buffer depth --renderer subscene",
                "render a.yaml --out a.png --size 0x9 --renderer subscene",
                "--colour"
            })
    void aWrongCallExitsWithTwo(String call) {
        Run run = run(Pattern.compile(" ").splitAsStream(call).toArray(String[]::new));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("--help").doesNotContain("Exception");
    }

    @Test
    void helpAndVersion() {
        assertThat(String.join("\n", run("--help").out())).contains("open", "solve", "render", "check");
        assertThat(run("--version").out()).singleElement().asString().matches("Shadow Lab \\d+\\.\\d+\\.\\d+");
    }

    @Test
    @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
    void withNoDisplayItSaysWhatToInstall() throws IOException, InterruptedException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        java.environment().remove("DISPLAY");
        assertThat(errorsOf(java)).contains("apt-get install xvfb", "solve").doesNotContain("Exception", "\tat ");
    }

    @ParameterizedTest
    @CsvSource({"colour, 8e95a6, ffffff", "mask, ffffff, 000000", "stencil, b9a8f5, cfe0f7", "depth, dcdcdc, dcdcdc"})
    void renderNeedsNoDisplay(String buffer, String inShadow, String onFloor) throws IOException {
        // From 10 up, 20 pixels are one unit on the floor.
        String scene = scene(
                "a.yaml",
                "{format: 1, objects: [{model: cube}], light: {elevation: 20, azimuth: 270}, camera: {position: [0, 10, 0], target: [0, 0, 0], fov: 90}}");
        File out = folder.resolve("out.png").toFile();
        assertThat(run("render", scene, "--out", out.getPath(), "--size", "400x400", "--buffer", buffer))
                .isEqualTo(new Run(0, List.of(), ""));
        BufferedImage picture = ImageIO.read(out);
        assertThat(picture.getRGB(250, 205) & 0xffffff).isEqualTo(Integer.parseInt(inShadow, 16));
        assertThat(picture.getRGB(150, 205) & 0xffffff).isEqualTo(Integer.parseInt(onFloor, 16));
    }

    @Test
    void handoutLeavesOutABadLessonAndSaysSo() throws IOException {
        Path out = folder.resolve("out.html");
        String good = scene("good.md", "---\nformat: 1\ntitle: Mine\n---\n## Only step\n\nWords.\n");
        Run run = run("handout", scene("bad.md", "No front matter"), good, "--out", out.toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("bad.md:1:");
        assertThat(Files.readString(out)).contains("1.1 Only step");
    }

    @Test
    void noCommandWritesOverWhatItRead() throws IOException {
        Path texture = Path.of(
                Samples.file(folder, "t.png", SampleFiles.picture("png")).name());
        byte[] before = Files.readAllBytes(texture);
        scene("m.mtl", "newmtl a\nmap_Kd t.png");
        scene("m.obj", SampleFiles.OBJ);
        String scene = scene("a.yaml", "format: 1\nobjects: [{model: m.obj}]");
        String lesson = scene("l.md", "---\nformat: 1\ntitle: T\nscene: a.yaml\n---\n## A\n");
        String link = Files.createLink(folder.resolve("link.png"), texture).toString();
        assertThat(List.of(
                        run("render", scene, "--out", scene),
                        run("render", scene, "--out", link),
                        run("handout", lesson, "--out", lesson),
                        run("handout", lesson, "--out", texture.toString())))
                .allMatch(run -> run.status() == 1 && run.err().contains("this command reads that file"));
        assertThat(texture).hasBinaryContent(before);
        assertThat(run("check", lesson).status()).isZero();
    }

    @Test
    void aLackOfMemoryIsOneLine() throws IOException, InterruptedException {
        String scene = scene("a.yaml", "{format: 1, technique: shadow-map, shadowMap.size: 4096}");
        assertThat(errorsOf(Samples.java("-Xmx64m", Main.class, List.of("render", scene, "--out", scene + ".png"))))
                .contains("a.yaml: there is not enough memory")
                .hasLineCount(1);
        String picture = Samples.file(
                        folder,
                        "p.png",
                        SampleFiles.encoded(new BufferedImage(8192, 8192, BufferedImage.TYPE_BYTE_GRAY), "png"))
                .name();
        assertThat(errorsOf(Samples.java("-Xmx64m", Main.class, List.of("inspect", picture))))
                .contains("not enough memory")
                .hasLineCount(1);
    }

    @Test
    @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
    void thePlainLocaleIsBlamedForANameThatItCannotSpell() throws IOException, InterruptedException {
        ProcessBuilder java = Samples.java(
                "-Xmx256m", Main.class, List.of("solve", scene("a.yaml", "format: 1\nplane.picture: 地板.png")));
        java.environment().put("LC_ALL", "C");
        assertThat(errorsOf(java)).contains("LC_ALL=C.UTF-8").doesNotContain("there is no");
    }

    @Test
    void eachSystemIsToldWhatIsReallyWrongInItsOwnCodePage() {
        assertThat(List.of(
                        FxRuntime.whyNotStarted(OperatingSystem.MAC, "x86_64"),
                        FxRuntime.whyNotStarted(OperatingSystem.LINUX, "aarch64")))
                .allMatch(key -> Text.of(key, "").contains("mvn javafx:run")
                        && !Text.of(key, "").contains("GTK"));
        assertThat(Text.of(FxRuntime.whyNotStarted(OperatingSystem.LINUX, "amd64")))
                .contains("GTK");
        assertThat(OperatingSystem.MAC.keyName("⇧⌘S") + OperatingSystem.MAC.allFiles())
                .isEqualTo("Shift+Cmd+S*.*");
        Properties windows = new Properties();
        windows.putAll(Map.of("os.name", "Windows 11", "sun.stderr.encoding", "ms936"));
        assertThat(List.of(Main.charsetFor("stderr", windows), Main.charsetFor("stdout", windows)))
                .containsExactly(Charset.forName("ms936"), StandardCharsets.UTF_8);
    }

    private static String errorsOf(ProcessBuilder java) throws IOException, InterruptedException {
        Process process = java.start();
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isEqualTo(1);
        return err;
    }
}
