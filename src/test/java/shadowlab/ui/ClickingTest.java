package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;
import shadowlab.Samples;
import shadowlab.drawing.PaneCameras;
import shadowlab.drawing.TraceReport;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.ViewState;
import shadowlab.raster.Framebuffer;
import shadowlab.scene.Camera;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.ui.figure.FigurePanel;

class ClickingTest extends WindowDriver {
    private void clickOn(Vec3 world) {
        Point2D at = onFx(() -> {
            java.awt.geom.Point2D inView = PaneCameras.ofView(
                            window.lab().scene(), window.lab().state().viewSize())
                    .toScreen(world);
            return ((FigurePanel) window.workspace().panel(PaneKind.VIEW))
                    .canvas()
                    .localToScreen(inView.getX(), inView.getY());
        });
        Scene before = scene();
        robot.clickOn(at);
        await(() -> !window.lab().scene().equals(before));
        settle();
    }

    private List<String> tracedDraws() {
        return onFx(() -> robot.from(window).lookup("#trace .fragment .button").queryAllAs(Button.class).stream()
                .map(Button::getAccessibleText)
                .toList());
    }

    @Test
    void aClickOnAPlanarShadowFindsThePointThatCastsIt() {
        openSandbox(
                Samples.scene(
                        "{objects: [{model: cube, position: [0, 1.5, 0]}], camera: {position: [1.5, 5, 8], target: [1.5, 0, 0]}}"));
        click("#view-trace");

        clickOn(new Vec3(1.5, 0, 0.2));

        Vec3 probe = scene().probe();
        assertThat(probe.y()).isBetween(1.49, 2.51);
        // The sun's rays go 0.75 along x for each unit that they drop.
        Samples.assertNear(new Vec3(probe.x() + 0.75 * probe.y(), 0, probe.z()), new Vec3(1.5, 0, 0.2), 0.05);
        assertThat(tracedDraws()).hasSize(3).anyMatch(line -> line.contains("stencil"));
    }

    /** The cube's faces land in one order from either side, and the one that is seen changes. */
    @Test
    void theTraceOpensTheFragmentThatIsSeenFromEitherSide() {
        openSandbox(Samples.scene(
                "{technique: none, objects: [{model: cube, position: [0, 3, 0]}], probe: [0.1, 3.3, 0]}"));
        click("#view-trace");
        for (double z : new double[] {8, -8, 8}) {
            Camera camera = new Camera(new Vec3(0, 3.5, z), new Vec3(0, 3.5, 0), 30);
            robot.interact(() -> window.lab().jumpTo(window.lab().scene().withCamera(camera)));
            settle();

            assertThat(tracedDraws()).hasSize(2);
            assertThat(onFx(() -> robot.from(window).lookup("#trace .stages").queryAll().stream()
                            .filter(Node::isVisible)
                            .map(stages -> stages.getParent().lookup(".button").getAccessibleText())
                            .toList()))
                    .singleElement()
                    .asString()
                    .endsWith("Cube: kept");
        }
    }

    @Test
    void aClickSpraysADecalThereAndUndoRemovesIt() {
        Scene start = Samples.scene("{technique: mesh-decal, objects: []}");
        openSandbox(start);
        click("#view-spray");

        clickOn(new Vec3(-2, 0, 2));

        assertThat(scene().projectors()).hasSize(2);
        Samples.assertNear(scene().projectors().get(1).target(), new Vec3(-2, 0, 2), 0.08);
        click("#undo");
        assertThat(scene()).isEqualTo(start);
    }

    @Test
    void theTraceNeverShowsTheLastStepsNumbers() {
        openStep("15", "Case 7: a dark rectangle");
        assertThat(onFx(() -> window.lookupAll(".fragments > *"))).isNotEmpty();

        assertThat(onFx(() -> {
                    window.navigator().next();
                    window.lab().publish();
                    return window.lookupAll(".fragments > *");
                }))
                .isEmpty();
        settle();
        assertThat(onFx(() -> window.lookupAll(".fragments > *"))).isNotEmpty();
    }

    @Test
    void whereDepthsFightThePictureHasTheTracesOwnPixels() {
        openStep("15", "Case 6: the torn poster");
        settle();
        ViewState state = onFx(() -> window.lab().state());
        Framebuffer traced = TraceReport.frame(TraceReport.request(state)).buffers();
        int[] shown = pixels(onFx(() ->
                ((FigurePanel) window.workspace().panel(PaneKind.VIEW)).canvas().getParent()));
        int width = shown.length / traced.height();

        // The middle of the view is all stairs. The box's wires and the probe's ring lie over a little of it.
        long same = IntStream.range(0, 100 * 100)
                .filter(i -> {
                    int x = traced.width() / 2 - 50 + i % 100;
                    int y = traced.height() / 2 - 20 + i / 100;
                    return shown[y * width + x] == traced.colourAt(x, y);
                })
                .count();
        assertThat(same).isGreaterThan(9000);
    }
}
