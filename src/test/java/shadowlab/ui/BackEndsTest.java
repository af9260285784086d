package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.analysis.BenchScene;
import shadowlab.figure.Backdrop;
import shadowlab.geometry.Vec3;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.presentation.DisplayOptions;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Camera;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.technique.PaneKind;
import shadowlab.technique.meshdecal.MeshDecal;
import shadowlab.technique.planar.PlanarShadow;
import shadowlab.technique.projector.ProjectiveTexturing;
import shadowlab.ui.view.StillPicture;

class BackEndsTest extends WindowDriver {
    private static final int WIDTH = 300;
    private static final int HEIGHT = 200;

    private static int[] rgb(BufferedImage picture) {
        return picture.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
    }

    private static int difference(int a, int b) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
    void bothDrawTheSameShadowInNearlyTheSameColours(long seed) {
        needs3d();
        Scene scene = Samples.randomScene(seed)
                .withTechnique(seed > 12 ? MeshDecal.ID : seed % 3 == 0 ? ProjectiveTexturing.ID : PlanarShadow.ID);
        assertAlike(scene);
    }

    @ParameterizedTest
    @EnumSource(Light.Kind.class)
    void bothDrawALargeSolidAlikeWithoutItsBackFaces(Light.Kind light) {
        needs3d();
        assertAlike(BenchScene.of(PlanarShadow.ID, 12_000, light).at(40));
    }

    @ParameterizedTest
    @ValueSource(doubles = {60, 15})
    void bothDrawTheGameAlikeByDayAndInTheEvening(double elevation) {
        needs3d();
        Scene game = SceneReader.read(new Source.BuiltIn("lessons/scenes/game.yaml"));
        // From far off, so small a picture would be mostly edges, which the two smooth differently.
        assertAlike(LightParameters.ELEVATION
                .set(game, elevation)
                .withCamera(new Camera(new Vec3(-1, 4, 8), new Vec3(-3, 0.6, 1.5), 30)));
    }

    private void assertAlike(Scene scene) {
        int[] hardMask = rgb(onFx(() -> StillPicture.of(scene, WIDTH, HEIGHT, true)));
        int[] softMask = rgb(Backdrop.behind(
                RenderRequest.of(scene, WIDTH, HEIGHT, true).render().colour(1), WIDTH, HEIGHT, true));
        long either = IntStream.range(0, hardMask.length)
                .filter(i -> hardMask[i] == -1 || softMask[i] == -1)
                .count();
        long both = IntStream.range(0, hardMask.length)
                .filter(i -> hardMask[i] == -1 && softMask[i] == -1)
                .count();
        assertThat(either).isGreaterThan(200);
        assertThat((double) both / either).isGreaterThan(0.98);

        int[] hard = rgb(onFx(() -> StillPicture.of(scene, WIDTH, HEIGHT, false)));
        int[] soft = rgb(Backdrop.behind(
                RenderRequest.of(scene, WIDTH, HEIGHT, false)
                        .withGrid()
                        .render(3, () -> false)
                        .colour(3),
                WIDTH,
                HEIGHT,
                false));
        int[] differences = IntStream.range(0, hard.length)
                .map(i -> difference(hard[i], soft[i]))
                .sorted()
                .toArray();
        assertThat(Arrays.stream(differences).average().orElseThrow())
                .as("mean, of 255")
                .isLessThan(2);
        assertThat(differences[differences.length * 95 / 100])
                .as("all but the edges")
                .isLessThan(12);
    }

    private String badge() {
        return find("#view .badge", Label.class).getText();
    }

    @Test
    void theSoftwareRendererTakesOverForAFaultOrWhenForced() {
        needs3d();
        openSandbox(Techniques.standardScene());
        assertThat(badge()).isEqualTo("JavaFX 3D");
        robot.interact(() -> window.lab().jumpTo(Samples.scene("shadow.stencil: false")));
        settle();
        assertThat(badge()).isEqualTo("Software renderer");
        click("#undo");
        assertThat(badge()).isEqualTo("JavaFX 3D");
        robot.clickOn("View").clickOn("Always use the software renderer");
        settle();
        assertThat(badge()).isEqualTo("Software renderer");
    }

    @Test
    void theSoftwareShadowFollowsADrag() {
        openStep("2", "The bottom: how steeply");
        robot.interact(() -> window.lab().set(DisplayOptions.Option.SOFTWARE, true));
        robot.interact(() -> window.lab().jumpTo(window.lab().scene().withObjects(List.of(SceneObject.standard()))));
        settle();
        LongSupplier shadow = () -> Arrays.stream(pixels(find("#view")))
                .filter(argb -> argb == DraggingTest.SHADOW_TONE)
                .count();
        long before = shadow.getAsLong();
        dragBy(handle(PaneKind.VIEW, "light"), -45, 30);
        assertThat(before).isGreaterThan(200);
        assertThat(shadow.getAsLong()).isGreaterThan(2 * before);
    }

    @Test
    void aBufferGivesTheValueUnderThePointer() {
        openStep("6", "The stencil");
        robot.moveTo(robot.point(find("#stencil #content")).query().add(-8, 4));
        settle();
        assertThat(find("#stencil .reading", Label.class).getText()).isEqualTo("(5, 3): 2");
    }

    @Test
    void playMovesTimeOnWithoutMakingUndos() {
        openStep("7", "Animation costs nothing more");
        robot.clickOn(find(".play"));
        await(() -> window.lab().scene().get(Scene.TIME) > 0.1);
        click(".play");
        double paused = scene().get(Scene.TIME);
        settle();
        assertThat(scene().get(Scene.TIME)).isEqualTo(paused);
        assertThat(find("#undo").isDisabled()).isTrue();
    }
}
