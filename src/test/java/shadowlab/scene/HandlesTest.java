package shadowlab.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static shadowlab.Samples.assertNear;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Line;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.registry.Techniques;
import shadowlab.scene.handle.DragStart;
import shadowlab.scene.handle.Handle;
import shadowlab.scene.handle.HeadingHandle;
import shadowlab.scene.handle.PointHandle;
import shadowlab.scene.handle.ProbeHandle;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.SceneParameters;

class HandlesTest {
    private static final Scene SCENE = Techniques.standardScene();
    private static final Viewpoint VIEW = SCENE.camera().frustum(1).viewpoint();

    private static Scene drag(Handle handle, Vec3 from, Vec3 towards, EditableParameters editable, boolean oneAxis) {
        return handle.drag(
                new DragStart(SCENE, from, VIEW, false, editable), Line.through(VIEW.eye(), towards), oneAxis);
    }

    @ParameterizedTest
    @CsvSource({"-1, 3, 0.5", "2, 3, 1", "-4, 2.5, 0", "0.2, 5, 0"})
    void theSunStaysUnderThePointer(double x, double y, double z) {
        Vec3 towards = new Vec3(x, y, z);
        Scene dragged = drag(
                HeadingHandle.sun(SCENE), SCENE.light().symbol(SCENE.probe()), towards, EditableParameters.FULL, false);
        Vec3 symbol = dragged.light().symbol(dragged.probe());
        assertThat(Degrees.between(symbol.minus(VIEW.eye()), towards.minus(VIEW.eye())))
                .isLessThan(0.2);
    }

    @Test
    void aDragChangesOnlyWhatIsFree() {
        EditableParameters elevationOnly = new EditableParameters("light.elevation"::equals, Map.of());
        Scene dragged = drag(
                HeadingHandle.sun(SCENE),
                SCENE.light().symbol(SCENE.probe()),
                new Vec3(-2, 4, 0),
                elevationOnly,
                false);
        assertThat(LightParameters.ELEVATION.get(dragged)).isEqualTo(45);
        assertThat(LightParameters.AZIMUTH.get(dragged)).isEqualTo(270);
    }

    @Test
    void shiftHoldsAPointToOneAxis() {
        Handle handle = PointHandle.of(SceneParameters.PROBE);
        assertNear(
                drag(handle, SCENE.probe(), new Vec3(2, 2.3, 0), EditableParameters.FULL, false)
                        .probe(),
                new Vec3(2, 2.3, 0),
                1e-9);
        assertThat(drag(handle, SCENE.probe(), new Vec3(2, 2.3, 0), EditableParameters.FULL, true)
                        .probe()
                        .y())
                .isEqualTo(2);
    }

    @Test
    void theProbeSettlesOnAVertex() {
        assertNear(
                drag(new ProbeHandle(), SCENE.probe(), new Vec3(0.85, 0.05, 0), EditableParameters.FULL, false)
                        .probe(),
                new Vec3(0.8, 0, 0),
                1e-6);
    }
}
