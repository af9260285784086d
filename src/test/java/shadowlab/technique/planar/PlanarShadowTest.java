package shadowlab.technique.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static shadowlab.Samples.joml;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Intersectiond;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Square;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.registry.Techniques;
import shadowlab.scene.Floor;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.technique.OverlayMesh;

class PlanarShadowTest {

    /** JOML casts a ray from each sample of the floor to the light, and shares nothing with the flattening. */
    @Property(seed = "3", tries = 60)
    void theShadowCoversJustThePointsFromWhichTheLightIsHidden(@ForAll long seed) {
        Random random = new Random(seed);
        Scene scene = randomScene(random);
        SceneObject object = scene.objects().get(0);
        List<Mesh> caster = object.model().parts().stream()
                .map(part -> part.shape().projected(object.worldFromModel()))
                .toList();
        List<Mesh> shadow = new PlanarShadow()
                .overlays(scene, false).stream().map(OverlayMesh::mesh).toList();
        Square square = scene.floor().square();
        for (int i = 0; i < 200; i++) {
            double x = random.nextDouble(-3, 3);
            double z = random.nextDouble(-3, 3);
            Vec3 point = square.at(x, z);
            Vec3 light = scene.light().isSun()
                    ? point.plus(scene.light().sun().vector().times(1000))
                    : scene.light().lamp();
            boolean expected = Math.max(Math.abs(x), Math.abs(z)) < square.side() / 2 && crosses(caster, point, light);
            assertThat(crosses(shadow, point.plus(square.normal()), point.minus(square.normal())))
                    .as("shadow at %s", point)
                    .isEqualTo(expected);
        }
    }

    @Test
    void theMatrixGivesTheWorkedNumbers() {
        Mat4 matrix = PlanarProjection.of(Samples.scene("light.kind: lamp"))
                .orElseThrow()
                .matrix();
        assertThat(matrix.times(new Vec4(1, 2, 0, 1))).isEqualTo(new Vec4(4, 0, 0, 2));
        assertThat(matrix.times(new Vec4(1, 5, 0, 1)).w()).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "object.position: [0, -2.1, 0]",
                "{light.kind: lamp, object.position: [1, 4.1, 0]}",
                "light.elevation: 0",
                "{light.kind: lamp, light.position: [3, 0, 0]}"
            })
    void nothingIsCastFromUnderTheFloorOrAboveALampOrByLevelLight(String changes) {
        assertThat(new PlanarShadow()
                        .overlays(Samples.scene(changes), false).stream()
                                .mapToInt(overlay -> overlay.mesh().triangleCount())
                                .sum())
                .isZero();
    }

    @Test
    void aLampOnAVertexLeavesEveryNumberFinite() {
        Mesh shadow = new PlanarShadow()
                .overlays(Samples.scene("{light.kind: lamp, light.position: [0, 2, 0]}"), false)
                .get(0)
                .mesh();
        assertThat(shadow.vertices()).isNotEmpty().allMatch(vertex -> vertex.length() < 8);
    }

    private static Scene randomScene(Random random) {
        Light light = Light.DEFAULT
                .withKind(random.nextBoolean() ? Light.Kind.SUN : Light.Kind.LAMP)
                .withSun(Heading.UP.withElevation(random.nextDouble(25, 90)).withAzimuth(random.nextDouble(360)))
                .withLamp(Samples.vector(random, 1.5).plus(Vec3.Y.times(2.5)));
        Floor floor = new Floor(
                Samples.vector(random, 0.3),
                Heading.of(Samples.vector(random, 0.25).plus(Vec3.Y)),
                5,
                null,
                Floor.DEFAULT.picture(),
                1,
                Floor.DEFAULT.colour());
        Model model = BuiltInModels.ALL.get(List.of("tree", "arch", "house").get(random.nextInt(3)));
        SceneObject object = SceneObject.of(model)
                .withPosition(Samples.vector(random, 1))
                .withRotation(Samples.vector(random, 40))
                .withScale(1.3);
        return Techniques.standardScene().withLight(light).withFloor(floor).withObjects(List.of(object));
    }

    private static boolean crosses(List<Mesh> meshes, Vec3 from, Vec3 to) {
        return meshes.stream()
                .anyMatch(mesh -> IntStream.range(0, mesh.triangleCount())
                        .anyMatch(i -> Intersectiond.testLineSegmentTriangle(
                                joml(from),
                                joml(to),
                                joml(mesh.corner(i, 0)),
                                joml(mesh.corner(i, 1)),
                                joml(mesh.corner(i, 2)),
                                1e-12)));
    }
}
