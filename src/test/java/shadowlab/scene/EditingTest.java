package shadowlab.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static shadowlab.Samples.assertNear;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shadowlab.Samples;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.asset.SpriteSheet;
import shadowlab.geometry.Bounds;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.SceneTween;
import shadowlab.registry.Parameters;
import shadowlab.registry.Techniques;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.ui.state.UndoHistory;

class EditingTest {

    @Test
    void oneGestureIsOneUndo() {
        UndoHistory history = new UndoHistory(Techniques.standardScene());
        Stream.of(3, 4, 5).forEach(y -> history.change(history.present().withProbe(new Vec3(0, y, 0))));
        history.endGesture();
        history.undo();
        assertThat(history.present()).isEqualTo(Techniques.standardScene());
        assertThat(history.canUndo()).isFalse();
        history.redo();
        assertThat(history.present().probe().y()).isEqualTo(5);
    }

    @Test
    void anOverheadSunRemembersItsAzimuth() {
        Scene overhead = Samples.scene("light: {elevation: 90, azimuth: 123}");
        assertThat(overhead.light().travelAt(Vec3.ZERO)).isEqualTo(new Vec3(0, -1, 0));
        assertThat(LightParameters.AZIMUTH.get(LightParameters.ELEVATION.set(overhead, 40.0)))
                .isEqualTo(123);
    }

    @Test
    void aProbeOnAVertexGoesWithItsObject() {
        assertNear(
                Samples.scene("{object.scale: 1.5, object.position: [1, 0, 0]}").probe(), new Vec3(1, 3, 0), 1e-9);
    }

    @Test
    void aModelIsFittedAndStoodOnTheFloor() {
        MeshBuilder mesh = new MeshBuilder();
        mesh.polygon(Stream.of(new Vec3(100, 50, 0), new Vec3(140, 50, 0), new Vec3(120, 70, 10))
                .map(mesh::vertex)
                .toList());
        Scene scene = Samples.scene("plane.point: [0, 1, 0]")
                .showing(new Model("far", List.of(Model.Part.of(mesh.build(), 0))));
        Bounds bounds = scene.objects()
                .get(0)
                .vertices()
                .map(Bounds::around)
                .reduce(Bounds::including)
                .orElseThrow();
        assertNear(bounds.min(), new Vec3(-1.25, 1, -0.3125), 1e-9);
        assertNear(scene.probe(), new Vec3(0, 2.25, 0.3125), 1e-9);
    }

    @Test
    void aGlideTurnsTheShortWayAndEndsExactly() {
        SceneTween glide = new SceneTween(
                Samples.scene("light.azimuth: 350"), Samples.scene("{light.azimuth: 30, probe: [2, 2, 0]}"));
        assertThat(LightParameters.AZIMUTH.get(glide.at(0.5))).isCloseTo(10, within(1e-9));
        assertThat(glide.at(0.5).probe().x()).isEqualTo(1);
        assertThat(glide.at(1)).isEqualTo(glide.to());
    }

    @Test
    void everyNumberReadsBackWhatWasSet() {
        Model sprite = new SpriteSheet(Picture.BUILT_IN.get("star"), 1, 1).model();
        Scene scene = Samples.scene("technique: projector").withObject(0, SceneObject.of(sprite));
        for (String name : Parameters.names()) {
            if (Parameters.find(name).orElseThrow() instanceof NumberParameter number) {
                double value = number.range().nearest(number.range().at(0.7));
                assertThat(number.get(number.set(scene, value))).as(name).isCloseTo(value, within(1e-9));
            }
        }
    }
}
