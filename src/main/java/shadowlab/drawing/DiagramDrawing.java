package shadowlab.drawing;

import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.Stream;
import shadowlab.figure.FigurePainter;
import shadowlab.figure.Framing;
import shadowlab.figure.Look;
import shadowlab.figure.Mark;
import shadowlab.figure.Ruler;
import shadowlab.figure.Spot;
import shadowlab.figure.Viewport;
import shadowlab.presentation.Moment;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.Snapshot;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Sheets;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** A flat figure on graph paper, framed for all that a step leads to. */
public record DiagramDrawing(PaneKind kind, Presentation presentation, Framing framing) {
    private static final List<PaneKind> SIDE_VIEWS = List.of(PaneKind.SIDE_XY, PaneKind.SIDE_ZY);

    public static DiagramDrawing of(PaneKind kind, Presentation presentation) {
        return new DiagramDrawing(
                kind,
                presentation,
                presentation.landmarks().stream()
                        .flatMap(scene -> framedTogether(kind, presentation)
                                .map(pane -> Framing.around(marks(pane, scene, presentation), Sheets.of(pane, scene))))
                        .reduce(Framing::including)
                        .orElseThrow());
    }

    /** The two side views share one scale, so that their heights can be compared. */
    private static Stream<PaneKind> framedTogether(PaneKind kind, Presentation presentation) {
        return SIDE_VIEWS.contains(kind) && presentation.panes().containsAll(SIDE_VIEWS)
                ? SIDE_VIEWS.stream()
                : Stream.of(kind);
    }

    private static List<Mark> marks(PaneKind pane, Scene scene, Presentation presentation) {
        return new Snapshot(scene).figure(pane, presentation.layers());
    }

    public Viewport viewport(Scene scene, double width, double height) {
        return framedTogether(kind, presentation)
                .map(pane -> framing.grownFor(marks(pane, scene, presentation), Sheets.of(pane, scene)))
                .reduce(framing, Framing::including)
                .viewport(Sheets.of(kind, scene), width, height);
    }

    public List<Spot> paint(Graphics2D g, Viewport viewport, Moment moment) {
        Look look = moment.display().look();
        FigurePainter painter = new FigurePainter(g, viewport, presentation.freedom(), moment.pointed(), look);
        new Ruler(g, look.theme())
                .paint(viewport, Sheets.of(kind, moment.scene()), axisName("across"), axisName("up"))
                .forEach(painter::keepLabelsOff);
        return painter.paint(marks(kind, moment.scene(), presentation), false);
    }

    private String axisName(String axis) {
        return Text.orElse("pane." + Keyword.of(kind) + "." + axis, "");
    }
}
