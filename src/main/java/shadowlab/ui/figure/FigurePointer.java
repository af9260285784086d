package shadowlab.ui.figure;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.HitTarget;
import shadowlab.figure.Viewport;
import shadowlab.geometry.Viewpoint;
import shadowlab.presentation.Snapping;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.DragStart;
import shadowlab.scene.handle.Handle;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.PaneKind;
import shadowlab.ui.state.Lab;

/** Lights the mark under the pointer and drags handles, in any pane that shows a figure. */
public final class FigurePointer {
    /** How many steps of a parameter a drag may be nudged, to land on a special case. */
    private static final double SNAP_STEPS = 1.4;

    private static final double EDGE = 12;

    private final Lab lab;
    private final Node node;
    private final boolean flat;
    private final HandleKeys keys;
    private List<HitTarget> targets = List.of();
    private @Nullable Viewport viewport;
    private @Nullable Drag drag;

    /** The offset is from the pointer to the handle's centre, so that the handle does not jump when it is taken. */
    private record Drag(Handle handle, DragStart grab, Viewport viewport, Point2D offset) {}

    /** A press on a handle is consumed, so that a parent can use presses on the background. */
    public FigurePointer(Lab lab, Node node, PaneKind pane) {
        keys = new HandleKeys(lab, pane);
        this.lab = lab;
        this.node = node;
        this.flat = !pane.is3d();
        node.setOnMouseMoved(this::hover);
        node.setOnMousePressed(this::press);
        node.setOnMouseDragged(this::move);
        node.setOnMouseReleased(this::release);
        node.setOnMouseExited(event -> lab.highlight()
                .pointAt(drag == null ? ConceptTag.NONE : lab.state().pointed()));
    }

    public void painted(Viewport seen, List<HitTarget> painted) {
        viewport = seen;
        targets = painted;
        keys.place(seen, painted);
    }

    /** To be laid over the figure. */
    public Node keys() {
        return keys;
    }

    /** The view in which a drag began, which must hold still until it ends. */
    public Optional<Viewport> heldViewport() {
        return Optional.ofNullable(drag).map(Drag::viewport);
    }

    /** Where the handle of this name was last painted. */
    public Optional<Point2D> handleAt(String name) {
        return Optional.ofNullable(viewport)
                .flatMap(seen -> targets.stream()
                        .filter(target ->
                                target.handle() != null && target.tag().name().equals(name))
                        .map(target -> seen.toScreen(target.shown()))
                        .findFirst());
    }

    /** What was last painted. */
    public List<HitTarget> targets() {
        return targets;
    }

    /** Of two handles that overlap, the nearer. */
    private Optional<HitTarget> targetAt(MouseEvent event) {
        Point2D point = new Point2D.Double(event.getX(), event.getY());
        return Optional.ofNullable(viewport)
                .flatMap(seen -> targets.stream()
                        .filter(target -> target.covers().test(point))
                        .min(Comparator.comparingDouble(target -> target.handle() == null
                                ? Double.MAX_VALUE
                                : seen.toScreen(target.shown()).distance(point))));
    }

    private void hover(MouseEvent event) {
        Optional<HitTarget> target = targetAt(event);
        node.setCursor(target.map(HitTarget::handle).isPresent() ? Cursor.OPEN_HAND : null);
        lab.highlight().pointAt(target.map(HitTarget::tag).orElse(ConceptTag.NONE));
    }

    private void press(MouseEvent event) {
        HitTarget target = targetAt(event).orElse(null);
        Handle handle = target == null ? null : target.handle();
        if (target == null || handle == null || viewport == null || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        Point2D centre = viewport.toScreen(target.shown());
        Viewpoint view = viewport.frustum().viewpoint();
        DragStart grab = new DragStart(
                lab.scene(), target.shown(), view, flat, lab.presentation().editable());
        drag = new Drag(
                handle, grab, viewport, new Point2D.Double(centre.getX() - event.getX(), centre.getY() - event.getY()));
        lab.endGesture();
        lab.highlight().pointAt(target.tag());
        node.setCursor(Cursor.CLOSED_HAND);
        event.consume();
    }

    private void move(MouseEvent event) {
        if (drag == null) {
            return;
        }
        double right = drag.viewport().width() - EDGE;
        double x = Math.max(EDGE, Math.min(right, event.getX() + drag.offset().getX()));
        double y = Math.max(
                EDGE,
                Math.min(
                        drag.viewport().height() - EDGE,
                        event.getY() + drag.offset().getY()));
        Scene moved = drag.handle().drag(drag.grab(), drag.viewport().rayThrough(x, y), event.isShiftDown());
        Scene start = drag.grab().scene();
        List<NumberParameter> changed = drag.handle().parameters().stream()
                .filter(drag.grab().editable()::allows)
                .filter(parameter -> !parameter.get(moved).equals(parameter.get(start)))
                .toList();
        lab.edit(Snapping.toSpecialCase(moved, changed, lab.presentation().layers(), SNAP_STEPS));
        event.consume();
    }

    private void release(MouseEvent event) {
        if (drag != null) {
            drag = null;
            lab.endGesture();
            hover(event);
        }
    }
}
