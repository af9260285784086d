package shadowlab.ui.figure;

import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import shadowlab.evaluate.Presentation;
import shadowlab.evaluate.Snapshot;
import shadowlab.figure.FigurePainter;
import shadowlab.figure.Framing;
import shadowlab.figure.Mark;
import shadowlab.figure.Ruler;
import shadowlab.figure.Tag;
import shadowlab.figure.Viewport;
import shadowlab.geometry.Bounds;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.scene.Camera;
import shadowlab.scene.Keyword;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Sheets;
import shadowlab.text.Text;
import shadowlab.ui.Card;
import shadowlab.ui.Lab;
import shadowlab.ui.Moment;
import shadowlab.ui.PaintedImage;

/** A flat figure on graph paper: a section, a side view or the texture. */
public final class DiagramPanel implements FigurePanel {
    private static final List<PaneKind> SIDE_VIEWS = List.of(PaneKind.SIDE_XY, PaneKind.SIDE_ZY);

    private final PaneKind kind;
    private final PaintedImage image = new PaintedImage(this::paint);
    private final Card card;
    private final FigurePointer pointer;
    private @Nullable Inputs inputs;
    private Framing framing = new Framing(Bounds.around(Vec3.ZERO));

    /** The camera is left out, so that orbiting the 3D view repaints no diagram. */
    private record Inputs(Scene scene, Presentation presentation, Tag pointed, boolean settled) {}

    public DiagramPanel(Lab lab, PaneKind kind) {
        this.kind = kind;
        card = new Card(kind, image);
        pointer = new FigurePointer(lab, image, true);
        image.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        image.setAccessibleText(Text.of("pane." + Keyword.of(kind)));
    }

    @Override
    public Card card() {
        return card;
    }

    @Override
    public Node canvas() {
        return image;
    }

    @Override
    public FigurePointer pointer() {
        return pointer;
    }

    @Override
    public void show(Moment moment) {
        Inputs now = new Inputs(
                moment.scene().withCamera(Camera.DEFAULT),
                moment.presentation(),
                moment.pointed(),
                pointer.heldViewport().isEmpty());
        if (inputs == null || !inputs.presentation().equals(now.presentation())) {
            framing = now.presentation().landmarks().stream()
                    .flatMap(scene -> framedTogether(now.presentation())
                            .map(pane ->
                                    Framing.around(marks(pane, scene, now.presentation()), Sheets.of(pane, scene))))
                    .reduce(Framing::including)
                    .orElseThrow();
        }
        if (!now.equals(inputs)) {
            inputs = now;
            image.repaint();
        }
    }

    /** The two side views share one scale, so that their heights can be compared. */
    private Stream<PaneKind> framedTogether(Presentation presentation) {
        return SIDE_VIEWS.contains(kind) && presentation.panes().containsAll(SIDE_VIEWS)
                ? SIDE_VIEWS.stream()
                : Stream.of(kind);
    }

    private static List<Mark> marks(PaneKind pane, Scene scene, Presentation presentation) {
        return new Snapshot(scene).figure(pane, presentation.layers());
    }

    private void paint(Graphics2D g) {
        if (inputs == null) {
            return;
        }
        Scene scene = inputs.scene();
        Presentation presentation = inputs.presentation();
        List<Mark> marks = marks(kind, scene, presentation);
        Viewport viewport = pointer.heldViewport().orElse(null);
        Viewpoint sheet = Sheets.of(kind, scene);
        if (viewport == null) {
            viewport = framedTogether(presentation)
                    .map(pane -> framing.grownFor(
                            pane == kind ? marks : marks(pane, scene, presentation), Sheets.of(pane, scene)))
                    .reduce(framing, Framing::including)
                    .viewport(sheet, image.getWidth(), image.getHeight());
        }
        FigurePainter painter = new FigurePainter(g, viewport, presentation.freedom(), inputs.pointed());
        Ruler.paint(g, viewport, sheet, axisName("across"), axisName("up")).forEach(painter::keepLabelsOff);
        pointer.painted(viewport, painter.paint(marks, false));
    }

    private String axisName(String axis) {
        return Text.orElse("pane." + Keyword.of(kind) + "." + axis, "");
    }
}
