package shadowlab.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Samples;
import shadowlab.asset.Picture;
import shadowlab.drawing.PaneDrawings;
import shadowlab.export.Export;
import shadowlab.figure.formula.Typesetter;
import shadowlab.geometry.Vec2;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Step;
import shadowlab.presentation.ViewState;
import shadowlab.technique.PaneKind;

/** A letter that no font has is drawn as a box, so two different words would then look the same. */
class ScriptsTest {
    private static int[] drawn(Step step, PaneKind pane) {
        Export export = new Export(
                Map.of(pane, new Rectangle2D.Double(0, 0, 1, 1)),
                new Vec2(400, 300),
                ViewState.of(step.start(), step.presentation()),
                PaneDrawings.PLAIN,
                "");
        return Picture.argbOf(export.picture(new Export.Page(400, 300, Export.Background.WHITE)));
    }

    @ParameterizedTest
    @CsvSource({"тень, свет", "距离, 影子"})
    void everyScriptShowsInFormulasReasonsAndCharts(String one, String other, @TempDir Path folder) {
        assumeTrue(
                Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                        .anyMatch(font -> font.canDisplayUpTo(one) < 0),
                "no font has these letters");
        for (String block : List.of(
                "formula\nd = \\text{@}",
                "formula\nd = 1 % @",
                "step\nchart: {x: light.elevation, y: d, rivals: {@: {probe.y: 1}}}")) {
            List<int[]> pictures = Stream.of(one, other)
                    .map(word -> OpenedFile.lesson(Samples.file(
                                    folder,
                                    "l.md",
                                    "---\nformat: 1\ntitle: T\n---\n## A\n```" + block.replace("@", word) + "\n```"))
                            .steps()
                            .get(0))
                    .map(step -> drawn(step, block.startsWith("step") ? PaneKind.CHART : PaneKind.FORMULA))
                    .toList();
            assertThat(Arrays.equals(pictures.get(0), pictures.get(1)))
                    .as(block)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"30°|30^{\\circ}", "x²|x^2", "y₀|y_0"})
    void aTypedSignIsSetAsItsTexIs(String typed, String tex) {
        assertThat(Typesetter.label(typed).width())
                .isCloseTo(Typesetter.label(tex).width(), within(0.06));
        assertThat(Typesetter.label(typed + "米").width())
                .isLessThan(Typesetter.label(tex).width() + 2);
    }
}
