package shadowlab.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import shadowlab.drawing.AltText;
import shadowlab.drawing.PaneDrawings;
import shadowlab.geometry.Vec2;
import shadowlab.io.AtomicFile;
import shadowlab.io.LoadProgress;
import shadowlab.io.Source;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Step;
import shadowlab.presentation.ViewState;
import shadowlab.technique.PaneKind;

class ExportTest {
    private static final String NASTY = "=1+1 <script>alert(\"x\")</script> & 'q'";
    private static final Export.Page WHITE = new Export.Page(400, 300, Export.Background.WHITE);

    @TempDir
    Path folder;

    private static Export export(Step step, PaneKind pane, String source) {
        return new Export(
                Map.of(pane, new Rectangle2D.Double(0, 0, 1, 1)),
                new Vec2(400, 300),
                ViewState.of(step.start(), step.presentation()),
                PaneDrawings.PLAIN,
                source);
    }

    private static Export ofSteepness(PaneKind pane) {
        return export(OpenedFile.builtIn("2").steps().get(4), pane, "Lesson 2");
    }

    private static Document xml(String text) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    private Lesson nastyLesson() throws IOException {
        String quoted = "'" + NASTY.replace("'", "''") + "'";
        Path file = Files.writeString(
                folder.resolve("nasty.md"), """
                ---
                format: 1
                title: QUOTED
                ---
                ## NASTY

                ```step
                chart: {x: light.elevation, y: d, rivals: {QUOTED: {probe.y: 1}}}
                ```

                NASTY

                ```formula
                d = \\value{d} % NASTY $5 \\input{x}
                ```

                ```question
                ask: QUOTED
                choices: [{text: QUOTED, right: true, why: QUOTED}, {text: other}]
                ```

                ```glsl
                // NASTY
                ```
                """.replace("QUOTED", quoted).replace("NASTY", NASTY));
        return OpenedFile.lesson(new Source.OnDisk(file.toFile()));
    }

    /** The probe is 1 left of the axis and 1 above it, where the picture is 4 across. */
    @Test
    void aPlaceInTheTextureIsDescribedByTwoNumbers() {
        Step step = OpenedFile.builtIn("8").steps().get(5);

        assertThat(AltText.of(PaneKind.TEXTURE, ViewState.of(step.start(), step.presentation())))
                .contains("at (0.25,\u00a00.75).");
    }

    @Test
    void aLessonsTextStaysTextInHtml() throws IOException {
        String html = Handout.of(List.of(nastyLesson()), true);
        assertThat(html).doesNotContain("<script", "alert(\"", "& '");
        assertThat(html.replaceAll("(?s)<svg.*?</svg>", "")
                        .split(
                                Pattern.quote(
                                        "=1+1 &lt;script&gt;alert(&quot;x&quot;)&lt;/script&gt; &amp; &#39;q&#39;"),
                                -1))
                .as("the title, three headings, the text, the code, and three in the question")
                .hasSize(1 + 9);
    }

    @Test
    void aLessonsTextStaysTextInSvgCsvAndLatex() throws Exception {
        Step step = nastyLesson().steps().get(0);
        Document svg = xml(export(step, PaneKind.CHART, NASTY + "\u0001").text(Export.Format.SVG, WHITE));
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(NASTY);
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();

        String cell = "\"'=1+1 <script>alert(\"\"x\"\")</script> & 'q'\"";
        List<String> rows = export(step, PaneKind.CHART, NASTY)
                .text(Export.Format.CSV, WHITE)
                .lines()
                .toList();
        assertThat(rows.get(0)).contains("," + cell + ",");
        assertThat(rows.get(1)).endsWith("," + cell);

        assertThat(export(step, PaneKind.FORMULA, "").text(Export.Format.LATEX, WHITE))
                .contains("\\& 'q' \\$5 \\textbackslash{}input\\{x\\}}");
    }

    @Test
    void theTableHoldsTheHeightOverTheSine() {
        List<String[]> rows = ofSteepness(PaneKind.CHART)
                .text(Export.Format.CSV, WHITE)
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows.get(0)).startsWith("0", "");
        assertThat(rows.subList(1, rows.size()))
                .hasSizeGreaterThan(50)
                .allSatisfy(row -> assertThat(Double.parseDouble(row[1]))
                        .isCloseTo(2 / Math.sin(Math.toRadians(Double.parseDouble(row[0]))), within(1e-4)));
    }

    @Test
    void theLatexHasTheNumbersAndNoColours() {
        assertThat(ofSteepness(PaneKind.FORMULA)
                        .text(Export.Format.LATEX, WHITE)
                        .replaceAll("[{} ]", ""))
                .contains("d=\\frac(P_0-L_0)\\cdotNL\\cdotN", "\\frac-2-0.766=2.61")
                .doesNotContain("color", "hspace");
    }

    @ParameterizedTest
    @EnumSource(names = {"SECTION", "FORMULA", "CHART"})
    void flatPanesAreOnlyOutlines(PaneKind pane) throws Exception {
        Document svg = xml(ofSteepness(pane).text(Export.Format.SVG, WHITE));
        assertThat(svg.getElementsByTagName("use").getLength()).isGreaterThan(20);
        assertThat(svg.getElementsByTagName("image").getLength()
                        + svg.getElementsByTagName("text").getLength())
                .isZero();
    }

    @Test
    void aPictureHasTheSizeAndBackgroundThatWereAskedFor() {
        BufferedImage clear =
                ofSteepness(PaneKind.VIEW).picture(new Export.Page(333, 111, Export.Background.TRANSPARENT));
        assertThat(List.of(clear.getWidth(), clear.getHeight(), clear.getRGB(332, 0)))
                .containsExactly(333, 111, 0);
        assertThat(ofSteepness(PaneKind.VIEW).picture(WHITE).getRGB(399, 0)).isEqualTo(0xffffffff);
    }

    /** The frames are laid over each other, as a browser does. */
    @Test
    void whatMovesInAGifLeavesNoTrace() throws IOException {
        Export export = ofSteepness(PaneKind.SECTION);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        export.write(
                Export.Format.GIF, WHITE, Optional.of(new Sweep(export.sliders().get(0), 40, 70, 1.6)), bytes);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        BufferedImage screen = new BufferedImage(400, 300, BufferedImage.TYPE_INT_ARGB);
        List<int[]> shown = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            screen.createGraphics().drawImage(reader.read(i), 0, 0, null);
            shown.add(screen.getRGB(0, 0, 400, 300, null, 0, 400));
        }
        assertThat(Arrays.equals(shown.get(1), shown.get(10))).isFalse();
        assertThat(Arrays.mismatch(shown.get(1), shown.get(19)))
                .as("on the way out and on the way back")
                .isEqualTo(-1);
    }

    @Test
    void aSweepHasFramesThatMove() throws IOException {
        Export export = ofSteepness(PaneKind.SECTION);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        export.write(
                Export.Format.GIF,
                WHITE,
                Optional.of(Sweep.over(export.sliders().get(0))),
                bytes);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        assertThat(reader.getNumImages(true))
                .as("five seconds of frames that last 0.08 each")
                .isEqualTo(63);
        assertThat(Arrays.stream(reader.read(0).getRGB(0, 0, 400, 300, null, 0, 400))
                        .filter(argb -> argb >>> 24 == 0))
                .isEmpty();
        assertThat(Arrays.stream(reader.read(1).getRGB(0, 0, 400, 300, null, 0, 400))
                        .filter(argb -> argb >>> 24 != 0)
                        .count())
                .isBetween(500L, 60_000L);
    }

    @Test
    void aCancelledSweepLeavesNoFile() {
        Export export = ofSteepness(PaneKind.SECTION);
        assertThatThrownBy(() ->
                        LoadProgress.watched(share -> Thread.currentThread().interrupt(), () -> {
                            AtomicFile.write(
                                    folder.resolve("sweep.gif").toFile(),
                                    out -> export.write(
                                            Export.Format.GIF,
                                            WHITE,
                                            Optional.of(
                                                    Sweep.over(export.sliders().get(0))),
                                            out));
                            return "";
                        }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theAnswersCanBeLeftOutAndNothingIsFetched() {
        List<Lesson> lessons = List.of(OpenedFile.builtIn("2"));
        String why = "Each step is 1 long, but only 0.8 of it is downwards.";
        assertThat(Handout.of(lessons, true)).contains("<strong>C.</strong> " + why, "Sun elevation: 30°");
        assertThat(Handout.of(lessons, false))
                .contains("2.14 What to remember", "more than 2")
                .doesNotContain(why)
                .doesNotContainPattern("(href|src)=\"(?!#|data:)");
    }

    @Test
    void latexHasNoLetterThatPdfLatexWouldStopAt() {
        assertThat(TexEscaper.words("π ≥ 30° é 距离"))
                .isEqualTo("\\ensuremath{\\pi} \\ensuremath{\\ge} 30\\ensuremath{{}^\\circ} é \\otherscript{距离}");
        assertThat(TexEscaper.formula("θ < \\text{<тень}"))
                .isEqualTo("\\ensuremath{\\theta} < \\text{\\ensuremath{<}\\text{\\otherscript{тень}}}");
    }

    @Test
    void aBuffersSquaresAreInTheSvgsImageItself() throws Exception {
        Step step = OpenedFile.builtIn("6").steps().stream()
                .filter(it -> it.presentation().panes().contains(PaneKind.STENCIL))
                .findFirst()
                .orElseThrow();
        String svg = export(step, PaneKind.STENCIL, "").text(Export.Format.SVG, WHITE);
        org.w3c.dom.Element image =
                (org.w3c.dom.Element) xml(svg).getElementsByTagName("image").item(0);
        assertThat(svg).contains("xmlns:xlink=").doesNotContain(" href=");
        assertThat(Double.parseDouble(image.getAttribute("transform").replaceFirst("matrix\\((\\S+).*", "$1")))
                .isLessThanOrEqualTo(1);
    }
}
