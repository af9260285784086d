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
import shadowlab.evaluate.Snapshot;
import shadowlab.geometry.Intersection;
import shadowlab.geometry.Line;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.technique.Reading;

class DerivationsTest {

    @Property(seed = "1", tries = 2000)
    void bothMethodsGiveOnePointThatIsOnTheLineAndOnThePlane(@ForAll long seed) {
        Random random = new Random(seed);
        Vec3 probe = Samples.vector(random, 10);
        Vec3 light = Samples.vector(random, 3).with(1, random.nextDouble(0.01, 3) * (random.nextBoolean() ? 1 : -1));
        Plane ground = new Plane(Samples.vector(random, 10), Vec3.Y.times(random.nextDouble(0.1, 5)));

        Vec3 byPlane = new Line(probe, light).meet(ground).hit().orElseThrow().point();
        Vec3 byTriangles = new SimilarTriangles(probe, light, ground.point().y()).shadow();

        assertNear(byTriangles, byPlane, 1e-9);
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
        Snapshot snapshot = new Snapshot(Samples.scene(changes));
        assertThat(snapshot.read("case")).isEqualTo(new Reading.Word(outcome));
        assertThat(snapshot.read("d").numberOrNaN()).isCloseTo(d, within(1e-3));
        assertThat(snapshot.read("P.x").numberOrNaN()).isCloseTo(x, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {light.elevation: 0}                                                         | parallel
            {light.elevation: 0, probe: [1, 0, 0]}                                       | contained
            {light.elevation: 20, plane.tilt: 20, plane.azimuth: 90}                     | parallel
            {light.direction: [0.3, -0.1, 0], plane.normal: [0.1, 0.3, 0], probe: [0.9, -0.3, 7]} | contained
            """)
    void roundingDoesNotHideASpecialCase(String changes, String outcome) {
        Snapshot snapshot = new Snapshot(Samples.scene(changes));
        assertThat(snapshot.read("case")).isEqualTo(new Reading.Word(outcome));
        assertThat(snapshot.read("d")).isEqualTo(new Reading.Undefined("undefined." + outcome));
    }

    @Test
    void theRatioFailsOverheadAndTheSolvedFormOnlyOnTheHorizon() {
        Snapshot overhead = new Snapshot(Samples.scene("light.elevation: 90"));
        assertThat(overhead.read("smallSlope")).isInstanceOf(Reading.Undefined.class);
        assertThat(overhead.read("similar")).isEqualTo(Reading.of(Vec3.ZERO));
        assertThat(new Snapshot(Samples.scene("light.elevation: 0")).read("similar"))
                .isInstanceOf(Reading.Undefined.class);
    }
}
