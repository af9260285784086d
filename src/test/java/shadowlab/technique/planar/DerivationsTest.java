package shadowlab.technique.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static shadowlab.Samples.assertNear;
import static shadowlab.Samples.joml;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Samples;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Intersection;
import shadowlab.geometry.Line;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.presentation.Evaluation;
import shadowlab.registry.Techniques;
import shadowlab.scene.Floor;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;
import shadowlab.technique.Reading;

class DerivationsTest {

    @Property(seed = "1", tries = 2000)
    void allThreeMethodsGiveOnePointThatIsOnTheLineAndOnThePlane(@ForAll long seed) {
        Random random = new Random(seed);
        Vec3 probe = Samples.vector(random, 10);
        Vec3 light = Samples.vector(random, 3).with(1, random.nextDouble(0.01, 3) * (random.nextBoolean() ? 1 : -1));
        Plane ground = new Plane(Samples.vector(random, 10), Vec3.Y.times(random.nextDouble(0.1, 5)));

        Vec3 byPlane = new Line(probe, light).meet(ground).hit().orElseThrow().point();
        Vec3 byTriangles = new SimilarTriangles(probe, light, ground.point().y()).shadow();

        Scene scene = Techniques.standardScene()
                .withLight(Light.DEFAULT.withSun(Heading.of(light.negated())))
                .withFloor(Floor.DEFAULT.withPoint(ground.point()).withNormal(Heading.of(ground.normal())));
        Vec3 byMatrix = PlanarProjection.of(scene).orElseThrow().matrix().move(probe);

        assertNear(byTriangles, byPlane, 1e-9);
        assertNear(byMatrix, byPlane, 1e-9);
        assertThat(joml(byPlane).sub(joml(probe)).cross(joml(light)).length())
                .as("off the line")
                .isLessThan(1e-9);
        assertThat(byPlane.y()).as("on the plane").isCloseTo(ground.point().y(), within(1e-9));
    }

    @Property(seed = "2", tries = 1000)
    void aRayAimedAtAPointOfAnyPlaneFindsThatPoint(@ForAll long seed) {
        Random random = new Random(seed);
        Vec3 normal = Samples.vector(random, 2);
        Vec3 p0 = Samples.vector(random, 5);
        Vec3 wanted = p0.plus(normal.cross(Samples.vector(random, 2)));
        Vec3 light = normal.cross(Samples.vector(random, 2)).plus(normal.unit().times(random.nextDouble(0.05, 2)));
        double d = random.nextDouble(-10, 10);

        Intersection.Hit hit = new Line(wanted.minus(light.times(d)), light)
                .meet(new Plane(p0, normal))
                .hit()
                .orElseThrow();

        assertThat(hit.d()).isCloseTo(d, within(1e-9));
        assertNear(hit.point(), wanted, 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                                              | ahead  | 2.5     | 1.5
            {light.elevation: 30}                                           | ahead  | 4       | 3.4641
            {light.elevation: 1}                                            | ahead  | 114.597 | 114.580
            {light.kind: lamp, probe: [1, 2, 0]}                            | ahead  | 2.2361  | 2
            {light.reversed: true}                                          | ahead  | -2.5    | 1.5
            {light.direction: [3, -4, 0], light.normalise: false}           | ahead  | 0.5     | 1.5
            {light.direction: [3e-60, -4e-60, 0], plane.normal: [0, -1e-60, 0]} | ahead | 2.5  | 1.5
            {plane.point: [0, 0.5, 0]}                                      | ahead  | 1.875   | 1.125
            {probe: [0, 0, 0]}                                              | ahead  | 0       | 0
            {probe: [0, -1, 0]}                                             | behind | -1.25   | -0.75
            {light.kind: lamp, probe: [1, 5, 0]}                            | behind | -7.0711 | -4
            """)
    void workedExamples(String changes, String outcome, double d, double x) {
        Evaluation evaluation = new Evaluation(Samples.scene(changes));
        assertThat(evaluation.read("case")).isEqualTo(new Reading.Word(outcome));
        assertThat(evaluation.read("d").numberOrNaN()).isCloseTo(d, within(1e-3));
        assertThat(evaluation.read("P.x").numberOrNaN()).isCloseTo(x, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {light.elevation: 0}                                                         | parallel
            {light.elevation: 0, probe: [1, 0, 0]}                                       | contained
            {light.elevation: 20, plane.tilt: 20, plane.azimuth: 90}                     | parallel
            {light.direction: [0.3, -0.1, 0], plane.normal: [0.1, 0.3, 0], probe: [0.9, -0.3, 7]} | contained
            """)
    void roundingDoesNotHideASpecialCase(String changes, String outcome) {
        Evaluation evaluation = new Evaluation(Samples.scene(changes));
        assertThat(evaluation.read("case")).isEqualTo(new Reading.Word(outcome));
        assertThat(evaluation.read("d")).isEqualTo(new Reading.Undefined("undefined." + outcome));
    }

    @Test
    void theRatioFailsOverheadAndTheSolvedFormOnlyOnTheHorizon() {
        Evaluation overhead = new Evaluation(Samples.scene("light.elevation: 90"));
        assertThat(overhead.read("smallSlope")).isInstanceOf(Reading.Undefined.class);
        assertThat(overhead.read("similar")).isEqualTo(Reading.of(Vec3.ZERO));
        assertThat(new Evaluation(Samples.scene("light.elevation: 0")).read("similar"))
                .isInstanceOf(Reading.Undefined.class);
    }

    @Property(seed = "7", tries = 1000)
    void theMatrixAgreesWithJomlsAndWithTheRayForAnyLightAndPlane(@ForAll long seed) {
        Random random = new Random(seed);
        Vec3 normal = Samples.vector(random, 1).unit();
        Vec3 p0 = Samples.vector(random, 3);
        Vec3 towardsLight = normal.plus(normal.cross(Samples.vector(random, 2)));
        Light light = Light.DEFAULT
                .withKind(random.nextBoolean() ? Light.Kind.SUN : Light.Kind.LAMP)
                .withSun(Heading.of(towardsLight))
                .withLamp(p0.plus(towardsLight.times(9)));
        Scene scene = Techniques.standardScene()
                .withLight(light)
                .withFloor(Floor.DEFAULT.withPoint(p0).withNormal(Heading.of(normal)))
                .withProbe(p0.plus(Samples.vector(random, 4)));
        Vec4 ell = light.homogeneous();
        org.joml.Matrix4d expected = new org.joml.Matrix4d()
                .shadow(ell.x(), ell.y(), ell.z(), ell.w(), normal.x(), normal.y(), normal.z(), -normal.dot(p0));

        Mat4 matrix = PlanarProjection.of(scene).orElseThrow().matrix();

        for (int row = 0; row < 4; row++) {
            org.joml.Vector4d theirs = expected.getRow(row, new org.joml.Vector4d());
            Vec4 ours = matrix.rows().get(row);
            assertThat(theirs.distance(ours.x(), ours.y(), ours.z(), ours.w())).isLessThan(1e-9);
        }
        assertNear(
                matrix.move(scene.probe()),
                ProbeRay.of(scene).hit().orElseThrow().point(),
                1e-9);
    }
}
