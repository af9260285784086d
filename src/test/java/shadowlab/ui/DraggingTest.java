package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shadowlab.Samples;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.technique.PaneKind;
import shadowlab.ui.state.Lab;

class DraggingTest extends WindowDriver {
    /** Half of (0.11, 0.17, 0.3), over half of white. */
    static final int SHADOW_TONE = 0xff8e95a6;

    private void openTheSunStep() {
        openPredicted("2", "The bottom: how steeply");
    }

    /** The probe is 2 above level ground, so school trigonometry gives both numbers. */
    private void assertFormulaFollowsTheSun() {
        double sine = Math.sin(Math.toRadians(LightParameters.ELEVATION.get(scene())));
        assertThat(formulaValue("d")).isCloseTo(2 / sine, within(0.0051));
        assertThat(formulaValue("denominator")).isCloseTo(-sine, within(0.00051));
    }

    private long shadowPixels() {
        return Arrays.stream(pixels(find(".space")))
                .filter(argb -> argb == SHADOW_TONE)
                .count();
    }

    /** The bench drags this way, and takes every pulse for a frame. */
    @Test
    void anEditInEveryPulseIsShownInEveryPulse() {
        openTheSunStep();
        Set<Double> shown = new HashSet<>();
        robot.interact(() -> {
            Lab lab = window.lab();
            lab.watch(state -> shown.add(LightParameters.ELEVATION.get(state.scene())));
            new AnimationTimer() {
                private double elevation = 20;

                @Override
                public void handle(long now) {
                    lab.edit(LightParameters.ELEVATION.set(lab.scene(), elevation));
                    if (++elevation > 40) {
                        stop();
                    }
                }
            }.start();
        });

        await(() -> shown.contains(40.0));

        // The first edit wakes the lab, a pulse before it can show anything.
        assertThat(onFx(() -> Set.copyOf(shown)))
                .containsAll(
                        IntStream.rangeClosed(21, 40).asDoubleStream().boxed().toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"VIEW", "SECTION"})
    void everyPaneFollowsTheSunDuringTheDragAndOneUndoGoesBack(PaneKind pane) {
        openTheSunStep();
        Scene start = scene();
        List<Node> followers = Stream.of("#section", "#formula", "#chart", "#controls")
                .<Node>map(this::find)
                .toList();
        Point2D sun = handle(pane, "light");
        robot.moveTo(sun);
        settle();
        List<int[]> before = followers.stream().map(WindowDriver::pixels).toList();

        dragBy(sun, -45, 35);

        assertThat(LightParameters.ELEVATION.get(scene())).isBetween(10.0, 35.0);
        assertThat(handle(pane, "light").distance(sun.add(-45, 35)))
                .as("the sun stays under the pointer")
                .isLessThan(4);
        assertFormulaFollowsTheSun();
        IntStream.range(0, before.size())
                .forEach(i -> assertThat(Arrays.equals(pixels(followers.get(i)), before.get(i)))
                        .as(followers.get(i).getId())
                        .isFalse());
        letGo();
        click("#undo");
        assertThat(scene()).isEqualTo(start);
        click("#redo");
        assertThat(scene()).isNotEqualTo(start);
    }

    @Test
    void theShadowGrowsAsTheSunIsDraggedDown() {
        needs3d();
        openTheSunStep();
        robot.interact(() -> window.lab().jumpTo(window.lab().scene().withObjects(List.of(SceneObject.standard()))));
        settle();
        long before = shadowPixels();
        dragBy(handle(PaneKind.VIEW, "light"), -45, 30);
        assertThat(before).isGreaterThan(300);
        assertThat(shadowPixels()).isGreaterThan(2 * before);
    }

    @Test
    void theSliderTakesTheShadowAwayAtTheHorizon() {
        needs3d();
        openTheSunStep();
        dragBy(robot.point(find("#light-elevation .thumb")).query(), -300, 0);
        assertThat(shadowPixels()).isZero();
    }

    @Test
    void aSliderDrivesTheFormulaDownToExactlyParallel() {
        openTheSunStep();
        Point2D thumb = robot.point(find("#light-elevation .thumb")).query();
        dragBy(thumb, -90, 0);
        assertThat(LightParameters.ELEVATION.get(scene())).isBetween(15.0, 35.0);
        assertFormulaFollowsTheSun();
        robot.moveTo(thumb.add(-300, 0));
        letGo();
        assertThat(formula()).contains("d = undefined");
        assertThat(find(".undefined", Label.class).getText()).contains("parallel");
        assertThat(find("#view .notice", Label.class).getText()).contains("horizon");
    }

    @Test
    void theChartsMarkerAndTheNumberInTheTextDragTheSunToo() {
        openTheSunStep();
        dragBy(robot.point(find(".chart-marker")).query(), 80, 0);
        letGo();
        double raised = LightParameters.ELEVATION.get(scene());
        assertThat(raised).isBetween(62.0, 78.0);
        dragBy(robot.point(find(".scrubber")).query(), -32, 0);
        assertThat(LightParameters.ELEVATION.get(scene())).isEqualTo(raised - 9);
        assertFormulaFollowsTheSun();
    }

    @Test
    void theLampIsDragged() {
        openSandbox(Samples.scene("{light.kind: lamp, light.position: [0, 3.5, 0]}"));
        dragBy(handle(PaneKind.VIEW, "light"), -60, 0);
        Vec3 lamp = scene().light().lamp();
        assertThat(lamp.x()).isLessThan(-0.5);
        assertThat(formulaValue("d"))
                .isCloseTo(2 * Math.hypot(lamp.x(), lamp.y() - 2) / (lamp.y() - 2), within(0.0051));
    }

    @Test
    void theProbeIsDraggedInTheTexture() {
        openStep("8", "From the slide to the texture");
        dragBy(handle(PaneKind.TEXTURE, "uv"), 70, 0);
        assertThat(scene().probe().x()).isGreaterThan(-0.5);
        assertThat(formulaValue("u"))
                .as("the picture is 4 wide on the wall")
                .isCloseTo(0.5 + scene().probe().x() / 4, within(0.0051));
    }

    @Test
    void theBackgroundOrbitsAndTheWheelZooms() {
        openTheSunStep();
        Scene start = scene();
        dragBy(handle(PaneKind.VIEW, "light").add(200, 0), 60, 0);
        letGo();
        assertThat(scene().camera().offset().azimuth())
                .isCloseTo(Degrees.wrapped(start.camera().offset().azimuth() - 21), within(1.0));
        assertThat(scene().light()).isEqualTo(start.light());
        robot.scroll(2, VerticalDirection.UP);
        settle();
        assertThat(Math.abs(scene().camera().distance() - start.camera().distance()))
                .isGreaterThan(0.1);
        click("#view-top");
        assertThat(scene().camera().offset().elevation()).isGreaterThan(89);
    }

    @Test
    void aStepCanHoldTheCameraStill() {
        openStep("6", "Three vertices in");
        Scene start = scene();
        dragBy(robot.point(find("#view")).query().add(300, -150), 60, 0);
        assertThat(scene()).isEqualTo(start);
    }
}
