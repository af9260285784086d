package shadowlab.io.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Rendered;
import shadowlab.Samples;
import shadowlab.asset.Model;
import shadowlab.error.BadInput;
import shadowlab.geometry.Vec3;
import shadowlab.io.SampleFiles;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.SceneParameters;

class GltfReaderTest {
    @TempDir
    Path folder;

    private Model read(String json) {
        return GltfReader.read(Samples.file(folder, "model.gltf", json));
    }

    @Test
    void aNodeScalesThenTurnsThenMoves() {
        Model model = read(SampleFiles.gltf(
                ", \"scale\": [2, 1, 1], \"rotation\": [0, 0, 0.70710678, 0.70710678], \"translation\": [0, 0, 5]"));
        Samples.assertNear(model.bounds().min(), new Vec3(-4, 0, 5), 1e-5);
        Samples.assertNear(model.bounds().max(), new Vec3(0, 6, 5), 1e-5);
    }

    @Test
    void aMorphTargetCountsByItsWeight() {
        assertThat(read(SampleFiles.gltf(", \"weights\": [0.5]")).bounds().max())
                .isEqualTo(new Vec3(4.5, 6, 0));
    }

    @Test
    void aSkinFollowsItsJointThoughItsWeightsDoNotSumToOne() {
        Model model = GltfReader.read(Samples.file(folder, "model.glb", SampleFiles.glb(", \"skin\": 0")));
        assertThat(model.seconds()).isEqualTo(2);
        assertThat(model.at(0.5).vertices())
                .containsExactlyInAnyOrder(new Vec3(2.5, 0, 0), new Vec3(5.5, 0, 0), new Vec3(2.5, 4, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"planar", "shadow-map", "ray-cast"})
    void anAnimatedModelsShadowMoves(String technique) {
        Model model = read(SampleFiles.gltf(", \"skin\": 0"));
        Scene scene = Samples.scene("{light.direction: [0, -1, 1], technique: " + technique + "}")
                .withObjects(List.of(SceneObject.of(model).withScale(0.4)));
        assertThat(Rendered.of(scene, true)
                        .differencesAwayFromEdges(Rendered.of(SceneParameters.TIME.set(scene, 0.5), true)))
                .isGreaterThan(50);
    }

    @Test
    void aBufferMayLieBesideTheModelUnderAnEscapedName() {
        Samples.file(folder, "the data.bin", SampleFiles.buffer());
        assertThat(Samples.asPeopleSaveIt(SampleFiles.gltf("", "the%20data.bin")))
                .allSatisfy(bytes -> assertThat(GltfReader.read(Samples.file(folder, "saved.gltf", bytes))
                                .triangleCount())
                        .isOne());
    }

    @Test
    void aLinkIsNeverFollowed() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            server.setSoTimeout(1);
            assertThatThrownBy(
                            () -> read(SampleFiles.gltf("", "http://localhost:" + server.getLocalPort() + "/data.bin")))
                    .hasMessageContaining("links are never followed");
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void dracoAndLoopsOfNodesAreRefused() {
        assertThatThrownBy(() -> read(SampleFiles.gltf("")
                        .replaceFirst("\\{", "{\"extensionsRequired\": [\"KHR_draco_mesh_compression\"],")))
                .hasMessageContaining("Draco");
        assertThatThrownBy(() -> read(SampleFiles.gltf(", \"children\": [0]"))).isInstanceOf(BadInput.class);
    }
}
