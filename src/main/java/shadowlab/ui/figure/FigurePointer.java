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
import shadowlab.figure.Spot;
import shadowlab.figure.Tag;
import shadowlab.figure.Viewport;
import shadowlab.presentation.Snap;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.Grip;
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
    private List<Spot> spots = List.of();
    private @Nullable Viewport viewport;
    private @Nullable Drag drag;

    /** The offset is from the pointer to the handle's centre, so that the handle does not jump when it is taken. */
    private record Drag(Handle handle, Grip grip, Viewport viewport, Point2D offset) {}

    /** A press on a handle is consumed, so that a parent can use presses on the background. */
    public FigurePointer(Lab lab, Node node, PaneKind pane) {
        keys = new HandleKeys(lab, pane);
        this.lab = lab;
        this.node = node;
        this.flat = !pane.isSpace();
        node.setOnMouseMoved(this::hover);
        node.setOnMousePressed(this::press);
        node.setOnMouseDragged(this::move);
        node.setOnMouseReleased(this::release);
        node.setOnMouseExited(
                event -> lab.pointAt(drag == null ? Tag.NONE : lab.moment().pointed()));
    }

    public void painted(Viewport seen, List<Spot> painted) {
        viewport = seen;
        spots = painted;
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
                .flatMap(seen -> spots.stream()
                        .filter(spot ->
                                spot.handle() != null && spot.tag().name().equals(name))
                        .map(spot -> seen.toScreen(spot.shown()))
                        .findFirst());
    }

    /** Of two handles that overlap, the nearer. */
    private Optional<Spot> spotAt(MouseEvent event) {
        Point2D point = new Point2D.Double(event.getX(), event.getY());
        return Optional.ofNullable(viewport)
                .flatMap(seen -> spots.stream()
                        .filter(spot -> spot.covers().test(point))
                        .min(Comparator.comparingDouble(spot -> spot.handle() == null
                                ? Double.MAX_VALUE
                                : seen.toScreen(spot.shown()).distance(point))));
    }

    private void hover(MouseEvent event) {
        Optional<Spot> spot = spotAt(event);
        node.setCursor(spot.map(Spot::handle).isPresent() ? Cursor.OPEN_HAND : null);
        lab.pointAt(spot.map(Spot::tag).orElse(Tag.NONE));
    }

    private void press(MouseEvent event) {
        Spot spot = spotAt(event).orElse(null);
        Handle handle = spot == null ? null : spot.handle();
        if (spot == null || handle == null || viewport == null || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        Point2D centre = viewport.toScreen(spot.shown());
        Grip grip = new Grip(
                lab.scene(),
                spot.shown(),
                viewport.frustum().viewpoint(),
                flat,
                lab.presentation().freedom());
        drag = new Drag(
                handle, grip, viewport, new Point2D.Double(centre.getX() - event.getX(), centre.getY() - event.getY()));
        lab.endGesture();
        lab.pointAt(spot.tag());
        node.setCursor(Cursor.CLOSED_HAND);
        event.consume();
    }

    private void move(MouseEvent event) {
        if (drag == null) {
            return;
        }
        double x = Math.max(
                EDGE,
                Math.min(
                        drag.viewport().width() - EDGE,
                        event.getX() + drag.offset().getX()));
        double y = Math.max(
                EDGE,
                Math.min(
                        drag.viewport().height() - EDGE,
                        event.getY() + drag.offset().getY()));
        Scene moved = drag.handle().drag(drag.grip(), drag.viewport().rayThrough(x, y), event.isShiftDown());
        Scene start = drag.grip().scene();
        List<NumberParameter> changed = drag.handle().parameters().stream()
                .filter(drag.grip().freedom()::allows)
                .filter(parameter -> !parameter.get(moved).equals(parameter.get(start)))
                .toList();
        lab.edit(Snap.toSpecialCase(moved, changed, lab.presentation().layers(), SNAP_STEPS));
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
