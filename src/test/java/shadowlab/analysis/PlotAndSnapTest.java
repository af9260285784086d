package shadowlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.figure.formula.Typesetter;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.Snapping;
import shadowlab.presentation.ValueFormatter;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.SceneParameters;
import shadowlab.technique.Reading;

class PlotAndSnapTest {

    private static Plot dAgainstElevation(double from, double to) {
        return Plot.of(
                LightParameters.ELEVATION.withRange(
                        LightParameters.ELEVATION.range().from(from, to)),
                Readouts.find("d").orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, -31.7})
    void theCurveBreaksAtThePoleWhetherOrNotASampleHitsIt(double from) {
        Plot.Curve curve = dAgainstElevation(from, 90).trace(Techniques.standardScene());
        assertThat(curve.runs()).hasSize(2);
        assertThat(curve.poles())
                .singleElement()
                .satisfies(pole -> assertThat(pole).isCloseTo(0, within(1e-9)));
        curve.runs()
                .forEach(run -> run.forEach(point -> assertThat(point.y() * Math.sin(Math.toRadians(point.x())))
                        .isCloseTo(2, within(1e-7))));
    }

    @Test
    void crossingZeroIsNoPole() {
        Plot.Curve curve = Plot.of(
                        SceneParameters.PROBE.component(1), Readouts.find("d").orElseThrow())
                .trace(Techniques.standardScene());
        assertThat(curve.runs()).hasSize(1);
        assertThat(curve.poles()).isEmpty();
    }

    @Test
    void aSliderLandsExactlyParallelToATiltedPlane() {
        Scene near = Samples.scene("{plane.normal: [0.3, 1, 0], light.elevation: 17}");
        Scene snapped = Snapping.toSpecialCase(
                near, List.of(LightParameters.ELEVATION), Set.of("light"), Snapping.POINTER_STEPS);
        assertThat(LightParameters.ELEVATION.get(snapped)).isCloseTo(Math.toDegrees(Math.atan(0.3)), within(1e-9));
        assertThat(new Evaluation(snapped).read("case")).isEqualTo(new Reading.Word("parallel"));
    }

    @Test
    void theProbeLandsExactlyOnThePlaneButOnlyFromNearby() {
        List<NumberParameter> height = List.of(SceneParameters.PROBE.component(1));
        Scene near = Samples.scene("{plane.normal: [0.37, 1, 0], probe: [-1, 0.35, 0]}");
        assertThat(new Evaluation(Snapping.toSpecialCase(near, height, Set.of("L0"), Snapping.POINTER_STEPS))
                        .read("d")
                        .numberOrNaN())
                .isZero();
        Scene far = near.withProbe(new Vec3(-1, 0.5, 0));
        assertThat(Snapping.toSpecialCase(far, height, Set.of("L0"), Snapping.POINTER_STEPS))
                .isEqualTo(far);
    }

    @Test
    void aFormulaKeepsItsWidthAsDigitsAndSignsChange() {
        ValueFormatter writer = new ValueFormatter();
        List<Reading> readings = DoubleStream.of(2.5, -1.25, 0, 114.6, -57.3)
                .mapToObj(Reading::of)
                .toList();
        readings.forEach(reading -> writer.tex("d", reading));
        double[] widths = readings.stream()
                .mapToDouble(reading -> Typesetter.label("x = " + writer.tex("d", reading) + " = y")
                        .width())
                .sorted()
                .toArray();
        assertThat(widths[widths.length - 1]).isCloseTo(widths[0], within(0.005));
    }

    @Test
    void aLoneMinusDoesNotSpoilLaterFormulas() {
        double spaced = Typesetter.label("a - b").width();
        assertThat(Typesetter.label("a {-} b").width()).isLessThan(spaced);
        assertThat(Typesetter.label("a-b").width()).isEqualTo(spaced);
    }

    @Test
    void turningTheSunLeavesTheSameCurve() {
        Plot plot = dAgainstElevation(0, 90);
        assertThat(plot.trace(Samples.scene("light.azimuth: 217"))).isEqualTo(plot.trace(Techniques.standardScene()));
    }

    @Test
    void drawsAreChartedAtWholeCountsBesideTheOtherWays() {
        Plot plot = Plot.of(SceneParameters.OBJECT_COUNT, Readouts.find("draws").orElseThrow());
        List<Plot.Curve> curves =
                plot.traceAll(Samples.scene("{technique: mesh-decal, count.projectors: 2, projection.cull: false}"));
        // With the floor, n is one more than the count: n + p, then n, n + p and n (1 + p).
        assertThat(curves)
                .extracting(curve -> curve.runs().get(0).get(4))
                .containsExactly(
                        new Plot.Point(5, 8), new Plot.Point(5, 6), new Plot.Point(5, 8), new Plot.Point(5, 18));
    }
}
