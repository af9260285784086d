package shadowlab.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.scene.parameter.EditableParameters;

class LabelTest {
    /** One unit is one pixel. */
    private static final Viewport PANE = new Viewport(
            new Frustum(Viewpoint.lookingAt(Vec3.Z, Vec3.ZERO), new Lens.Orthographic(400, 1, 0, 2)), 400, 400);

    private static final Mark LABEL = new Mark.Label(ConceptTag.NONE, Vec3.ZERO, "\\mathrm{floor}", false);

    /** Up and to the right of the label's point, where it would stand if it could. */
    private static final List<Vec3> TEETH = IntStream.range(1, 9)
            .mapToObj(i -> new Vec3(7 * i, i % 2 == 0 ? 8 : 20, 0))
            .toList();

    private static FigurePainter painter() {
        return new FigurePainter(
                new BufferedImage(400, 400, BufferedImage.TYPE_INT_ARGB).createGraphics(),
                PANE,
                EditableParameters.FULL,
                ConceptTag.NONE,
                FigureStyle.USUAL);
    }

    private static boolean coversTeeth(Mark... marks) {
        HitTarget label = painter().paint(List.of(marks), false).get(0);
        return TEETH.stream().map(PANE::toScreen).anyMatch(label.covers());
    }

    @Test
    void aLabelMakesWayForATrailAndForWhatARendererDraws() {
        assertThat(coversTeeth(LABEL)).isTrue();
        assertThat(coversTeeth(LABEL, new Mark.Polyline(ConceptTag.NONE, TEETH, Mark.Style.THICK)))
                .isFalse();
        assertThat(coversTeeth(LABEL, new Mark.Obstacle(ConceptTag.NONE, TEETH)))
                .isFalse();
    }

    @Test
    void aCurveOfTinyPiecesCountsAsALine() {
        List<Vec3> level =
                IntStream.range(0, 1000).mapToObj(i -> new Vec3(i / 10.0, 0, 0)).toList();
        FigurePainter painter = painter();

        painter.paint(List.of(new Mark.Polyline(ConceptTag.NONE, level, Mark.Style.DASHED)), false);

        assertThat(painter.hasLineThrough(new Rectangle2D.Double(240, 195, 20, 10)))
                .isTrue();
        assertThat(painter.hasLineThrough(new Rectangle2D.Double(240, 205, 20, 10)))
                .isFalse();
    }

    /** Its own side is taken, and the free room is across another line. */
    @Test
    void aLinesNameDoesNotCrossAnotherLine() {
        Mark named = new Mark.Segment(ConceptTag.NONE, Vec3.ZERO, new Vec3(0, 40, 0), "-L_y", Mark.Style.THICK);
        Mark slant = new Mark.Segment(ConceptTag.NONE, new Vec3(4, 60, 0), new Vec3(8, -20, 0), "", Mark.Style.THIN);
        Mark left =
                new Mark.Segment(ConceptTag.NONE, new Vec3(-22, -60, 0), new Vec3(-22, 100, 0), "", Mark.Style.THIN);

        List<HitTarget> painted = painter().paint(List.of(slant, left, named), false);

        assertThat(painted.stream().flatMap(target -> target.label().stream()))
                .singleElement()
                .satisfies(box -> assertThat(box.getCenterX()).isBetween(178.0, 208.0));
    }
}
