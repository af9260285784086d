package shadowlab.io.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shadowlab.Samples.assertNear;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Samples;
import shadowlab.error.BadInput;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;

class SceneReaderTest {
    @TempDir
    Path folder;

    private Scene read(String text) {
        return SceneReader.read(Samples.file(folder, "scene.yaml", text));
    }

    @Test
    void whatIsLeftOutHasItsDocumentedValue() {
        Scene spelledOut = read("""
                format: 1
                technique: planar
                light: {kind: sun, direction: [0.6, -0.8, 0]}
                plane: {point: [0, 0, 0], normal: [0, 1, 0], size: 10}
                probe: [0, 2, 0]
                camera: {position: [0, 7.5, 12], target: [0, 0.6, 0], fov: 30}
                objects: [{model: pyramid}]
                shadowMap: {size: 1024}
                """);
        assertThat(read("format: 1")).isEqualTo(spelledOut);
        assertThat(spelledOut.projectors()).isEmpty();
        assertThat(read("{format: 1, technique: box-decal}").projectors()).hasSize(1);
    }

    @Test
    void anglesGiveDirections() {
        Scene scene = read("{format: 1, light: {elevation: 30, azimuth: 90}, plane: {tilt: 90, azimuth: 0}}");
        assertNear(scene.light().travelAt(Vec3.ZERO), new Vec3(-Math.sqrt(3) / 2, -0.5, 0), 1e-15);
        assertThat(scene.floor().normal().vector()).isEqualTo(Vec3.Z);
    }

    @Test
    void objectsAreScaledThenTurnedAboutXYZThenMovedAndLeaveTheProbeAlone() {
        Samples.file(folder, "my model.obj", "v 0 1 0\nv 0 0 0\nv 0 0 1\nf 1 2 3\n");
        Scene scene = read(
                "{format: 1, objects: [{model: pyramid, scale: 3}, {model: my model.obj, scale: 2, rotation: [90, 90, 90], position: [5, 0, 0]}]}");
        // +y goes to +z about x, to +x about y, and to +y about z.
        assertThat(scene.objects().get(1).vertices()).contains(new Vec3(5, 2, 0), new Vec3(7, 0, 0));
        assertThat(scene.probe()).isEqualTo(new Vec3(0, 2, 0));
    }

    @Test
    void aSliderDoesNotLimitAFile() {
        Scene scene =
                read("{format: 1, probe: [1e6, -900, 0], projectors: [{fov: 170}, {kind: orthographic, near: -5}]}");
        assertThat(scene.probe().x()).isEqualTo(1e6);
        assertThat(scene.projectors().get(1).optics().near()).isEqualTo(-5);
    }

    @Test
    void howAFileWasSavedMakesNoDifference() {
        String text = "format: 1\n# 30° up\nlight:\n  elevation: 30\n";
        for (byte[] bytes : Samples.asPeopleSaveIt(text)) {
            assertThat(SceneReader.read(Samples.file(folder, "saved.yaml", bytes)))
                    .isEqualTo(read(text));
        }
        assertThat(read("{\n\t\"format\": 1,\n\t\"light\": {\"elevation\": 30}\n}"))
                .isEqualTo(read(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ligth: {kind: sun}                   | unknown key 'ligth'; did you mean 'light'?
            light: {elevaton: 3}                 | did you mean 'elevation'?
            objects: [{modle: tree}]             | did you mean 'model'?
            objects: [{model: tre}]              | did you mean 'tree'?
            objects: [{model: gone.obj}]         | there is no model file
            technique: planer                    | did you mean 'planar'?
            probe: [0, 2,5, 0]                   | decimal comma
            camera: {fov: 30,5}                  | decimal comma
            camera.fov: 30,5                     | decimal comma
            probe: [0, .nan, 0]                  | must be a number
            probe: [0, 1e999, 0]                 | between -1e12 and 1e12
            plane: {normal: [0, 0, 0]}           | 'normal' is zero
            light: {direction: [0, 0, 0]}        | 'direction' is zero
            plane: {size: -1}                    | must be more than 0
            projector: {near: 5, far: 2}         | near must be less than its far
            camera: {position: [0, 0.6, 0]}      | position and target must differ
            plane: {tilt: 3, normal: [0, 1, 0]}  | not both
            format: 1                            | given twice
            light: sun                           | must hold keys and values
            a: b: c                              | not valid YAML
            probe: [[[[[[[[[[[[[[[[[[[[[[[0      | nested more than
            """)
    void aFaultIsNamedWithItsFileAndLine(String line, String cause) {
        assertThatThrownBy(() -> read("format: 1\n\n" + line + "\n"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("scene.yaml:3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aNewerFormatIsRefusedBeforeItsKeysAre() {
        assertThatThrownBy(() -> read("fog: 3\nformat: 2"))
                .hasMessageContaining("scene.yaml:2: format 2 needs a newer Shadow Lab");
        assertThatThrownBy(() -> read("")).hasMessageContaining("'format' is missing");
    }

    @Test
    void aFilePastTheLimitIsRefused() {
        assertThatThrownBy(() -> read("format: 1\n#" + "x".repeat(1 << 20))).hasMessageContaining("limit of 1 MB");
    }
}
