package shadowlab.ui.view;

import java.awt.geom.Point2D;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.drawing.PaneCameras;
import shadowlab.effect.Edit;
import shadowlab.figure.Viewport;
import shadowlab.geometry.Vec2;
import shadowlab.presentation.Picking;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.ViewState;
import shadowlab.raster.Pixel;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.SceneParameters;
import shadowlab.text.Text;
import shadowlab.ui.ArrowKeys;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;

/** A click in the 3D view selects an object, traces its pixel, or sprays a decal. The sandbox has buttons to choose. */
final class ClickTools {
    private static final double KEY_PIXELS = 3;

    private final Lab lab;
    private final RenderLoop<PickEdit> loop = new RenderLoop<>(this::apply);
    private final ToggleButton trace = new ToggleButton(Text.of("view.trace"), new FontIcon(Feather.CROSSHAIR));
    private final ToggleButton spray = new ToggleButton(Text.of("view.spray"), new FontIcon(Feather.DROPLET));
    private final HBox buttons = Layouts.styled(new HBox(trace, spray), "tools", "click-tools");
    private final Region area;

    /** Stands in for the pointer: the arrows move it, and Enter clicks. */
    private final Label crosshair = Layouts.styled(new Label("", new FontIcon(Feather.CROSSHAIR)), "crosshair");

    /** Around the debugger's pixel. */
    private final Region marker = Layouts.styled(new Region(), "picked-pixel");

    private record PickEdit(Scene before, Scene after) {}

    ClickTools(Lab lab, Region area) {
        this.lab = lab;
        this.area = area;
        area.setOnMouseClicked(event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                click(event.getX(), event.getY());
            }
        });
        marker.setMouseTransparent(true);
        setUpCrosshair();
        trace.setId("view-trace");
        trace.setOnAction(event -> lab.present(lab.presentation().tracing(trace.isSelected())));
        spray.setId("view-spray");
        spray.setOnAction(event -> lab.present(lab.presentation().spraying(spray.isSelected())));
        buttons.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        StackPane.setAlignment(buttons, Pos.TOP_LEFT);
    }

    private void setUpCrosshair() {
        crosshair.setMouseTransparent(true);
        crosshair.setAccessibleText(Text.of("describe.crosshair"));
        ArrowKeys.work(crosshair, lab, press -> {
            crosshair.setTranslateX(within(crosshair.getTranslateX() + KEY_PIXELS * press.right(), area.getWidth()));
            crosshair.setTranslateY(within(crosshair.getTranslateY() - KEY_PIXELS * press.up(), area.getHeight()));
        });
        crosshair.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                click(
                        area.getWidth() / 2 + crosshair.getTranslateX(),
                        area.getHeight() / 2 + crosshair.getTranslateY());
            }
        });
    }

    private static double within(double offset, double side) {
        return Math.max(1 - side / 2, Math.min(side / 2 - 1, offset));
    }

    Node crosshair() {
        return crosshair;
    }

    Node marker() {
        return marker;
    }

    Node buttons() {
        return buttons;
    }

    void show(ViewState state) {
        Presentation presentation = state.presentation();
        boolean debugs = Edit.in(state.scene()).isPresent();
        boolean picks = debugs || presentation.traces() || presentation.sprays();
        marker.setVisible(debugs && lab.picked().isPresent());
        lab.picked().ifPresent(at -> {
            marker.setTranslateX((at.x() - 0.5) * area.getWidth());
            marker.setTranslateY((at.y() - 0.5) * area.getHeight());
        });
        Layouts.setShown(buttons, presentation.editable().equals(EditableParameters.FULL) && !debugs);
        Layouts.setShown(spray, state.scene().technique().needsProjector());
        trace.setSelected(presentation.traces());
        spray.setSelected(presentation.sprays());
        crosshair.setVisible(picks);
        area.setCursor(picks ? Cursor.CROSSHAIR : null);
    }

    /** Finding the surface takes a frame, which is drawn in the background. */
    private void click(double x, double y) {
        Presentation presentation = lab.presentation();
        Scene scene = lab.scene();
        Viewport view = PaneCameras.ofView(scene, lab.state().viewSize());
        if (Edit.in(scene).isPresent()) {
            Viewport screen = RenderRequest.seenIn(scene, view).viewport();
            Point2D at = screen.toScreen(
                    view.rayThrough(Math.floor(x) + 0.5, Math.floor(y) + 0.5).at(1));
            lab.pick(Optional.of(new Vec2(at.getX() / screen.width(), at.getY() / screen.height())));
            return;
        }
        if (!presentation.traces() && !presentation.sprays()) {
            Picking.objectOn(view.rayThrough(x, y), scene).ifPresent(lab::select);
            return;
        }
        RenderRequest request = RenderRequest.seenIn(scene, view);
        Point2D at = request.viewport()
                .toScreen(view.rayThrough(Math.floor(x) + 0.5, Math.floor(y) + 0.5)
                        .at(1));
        Pixel pixel = new Pixel((int) Math.floor(at.getX()), (int) Math.floor(at.getY()));
        loop.request(abandoned -> new PickEdit(
                scene, presentation.sprays() ? Picking.spraying(request, pixel) : Picking.probing(request, pixel)));
    }

    /** Time may have run on meanwhile; any other change means that the user has moved on. */
    private void apply(PickEdit picked) {
        double time = lab.scene().get(Scene.TIME);
        if (SceneParameters.TIME.set(picked.before(), time).equals(lab.scene())) {
            lab.jumpTo(SceneParameters.TIME.set(picked.after(), time));
        }
    }
}
