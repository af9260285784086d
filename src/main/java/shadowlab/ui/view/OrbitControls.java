package shadowlab.ui.view;

import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import shadowlab.drawing.PaneCameras;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Camera;
import shadowlab.ui.ArrowKeys;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;

/** Dragging the background orbits the camera, the other button pans it, and the wheel zooms. */
final class OrbitControls {
    private static final double DEGREES_PER_PIXEL = 0.35;
    private static final double DEGREES_PER_PRESS = 3;
    private static final double NEAREST = 0.01;
    private static final double FURTHEST = 1e5;

    private final Lab lab;
    private final Region area;

    /** The wheel has no release, so its gesture ends when it rests. */
    private final PauseTransition wheelRest = new PauseTransition(Duration.millis(350));

    private Point2D last = Point2D.ZERO;

    private OrbitControls(Lab lab, Region area) {
        this.lab = lab;
        this.area = area;
    }

    /** The keys work while the canvas has the focus: the arrows orbit, and with Ctrl they zoom. */
    static void install(Lab lab, Region area, Node canvas) {
        OrbitControls orbit = new OrbitControls(lab, area);
        area.setOnMousePressed(event -> orbit.last = new Point2D(event.getX(), event.getY()));
        area.setOnMouseDragged(orbit::drag);
        area.setOnMouseReleased(event -> lab.endGesture());
        area.setOnScroll(orbit::zoom);
        ArrowKeys.work(Layouts.styled(canvas, "orbit"), lab, orbit::press);
        orbit.wheelRest.setOnFinished(event -> lab.endGesture());
    }

    private void drag(MouseEvent event) {
        Point2D move = new Point2D(event.getX(), event.getY()).subtract(last);
        last = last.add(move);
        Camera camera = lab.scene().camera();
        moveTo(event.isPrimaryButtonDown() ? orbited(camera, move) : panned(camera, move));
    }

    private static Camera orbited(Camera camera, Point2D move) {
        Heading offset = camera.offset();
        double elevation = Math.max(
                -Camera.STEEPEST, Math.min(Camera.STEEPEST, offset.elevation() + DEGREES_PER_PIXEL * move.getY()));
        return camera.withOffset(
                offset.withElevation(elevation).withAzimuth(offset.azimuth() - DEGREES_PER_PIXEL * move.getX()));
    }

    private Camera panned(Camera camera, Point2D move) {
        Frustum frustum = PaneCameras.ofCamera(lab.scene(), area.getWidth() / area.getHeight());
        double pixel = 2 * frustum.lens().halfHeightAt(camera.distance()) / area.getHeight();
        Vec3 shift = frustum.viewpoint()
                .toWorld(-pixel * move.getX(), pixel * move.getY(), 0)
                .minus(camera.position());
        return new Camera(camera.position().plus(shift), camera.target().plus(shift), camera.fov());
    }

    private void zoom(ScrollEvent event) {
        // Systems differ in how many pixels they report for a notch of the wheel.
        zoom(event.getDeltaY() / (event.getMultiplierY() > 0 ? event.getMultiplierY() : 40));
        wheelRest.playFromStart();
    }

    private void zoom(double notches) {
        Camera camera = lab.scene().camera();
        moveTo(camera.withOffset(camera.offset()
                .withLength(Math.max(NEAREST, Math.min(FURTHEST, camera.distance() * Math.exp(-0.1 * notches))))));
    }

    private void press(ArrowKeys.Press press) {
        if (press.third()) {
            zoom(press.right() + press.up());
        } else {
            moveTo(orbited(
                    lab.scene().camera(),
                    new Point2D(-press.right(), press.up()).multiply(DEGREES_PER_PRESS / DEGREES_PER_PIXEL)));
        }
    }

    private void moveTo(Camera camera) {
        if (lab.presentation().editable().allowsOrbit()) {
            lab.edit(lab.scene()
                    .withCamera(new Camera(
                            rounded(camera.position(), camera), rounded(camera.target(), camera), camera.fov())));
        }
    }

    /** To far less than a pixel, so that a saved scene has short numbers. */
    private static Vec3 rounded(Vec3 point, Camera camera) {
        double perUnit = Math.pow(10, 5 - Math.floor(Math.log10(camera.distance())));
        return new Vec3(
                Math.rint(point.x() * perUnit) / perUnit,
                Math.rint(point.y() * perUnit) / perUnit,
                Math.rint(point.z() * perUnit) / perUnit);
    }
}
