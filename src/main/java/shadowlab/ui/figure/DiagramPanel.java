package shadowlab.ui.figure;

import java.awt.Graphics2D;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import shadowlab.drawing.AltText;
import shadowlab.drawing.DiagramDrawing;
import shadowlab.figure.Viewport;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Layers;
import shadowlab.scene.Camera;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.ui.PaintedImage;
import shadowlab.ui.PaneCard;
import shadowlab.ui.state.Lab;

/** A flat figure on graph paper: a section, a side view or the texture. */
public final class DiagramPanel implements FigurePanel {
    private final PaneKind kind;
    private final PaintedImage image = new PaintedImage(this::paint);
    private final PaneCard card;
    private final FigurePointer pointer;
    private List<Object> inputs = List.of();
    private @Nullable DiagramDrawing drawing;
    private @Nullable ViewState state;

    public DiagramPanel(Lab lab, PaneKind kind) {
        this.kind = kind;
        pointer = new FigurePointer(lab, image, kind);
        card = new PaneCard(kind, new StackPane(image, pointer.keys()));
        image.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    }

    @Override
    public PaneCard card() {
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
    public void show(ViewState now) {
        state = now;
        if (drawing == null || !drawing.presentation().equals(now.presentation())) {
            drawing = DiagramDrawing.of(kind, now.presentation());
        }
        // The camera is left out unless it is drawn, so that orbiting the 3D view repaints no diagram.
        boolean drawsCamera = Layers.named(now.presentation().layers())
                .anyMatch(layer -> layer.followsCamera().test(now.scene()));
        Scene drawn = drawsCamera ? now.scene() : now.scene().withCamera(Camera.DEFAULT);
        boolean free = pointer.heldViewport().isEmpty();
        List<Object> wanted = List.of(drawn, now.presentation(), now.pointed(), now.display(), now.settled(), free);
        if (!wanted.equals(inputs)) {
            inputs = wanted;
            image.repaint();
            if (now.settled()) {
                image.setAccessibleText(AltText.of(kind, now));
            }
        }
    }

    private void paint(Graphics2D g) {
        if (state != null && drawing != null) {
            Viewport viewport = pointer.heldViewport().orElse(null);
            viewport =
                    viewport == null ? drawing.viewport(state.scene(), image.getWidth(), image.getHeight()) : viewport;
            pointer.painted(viewport, drawing.paint(g, viewport, state));
        }
    }
}
