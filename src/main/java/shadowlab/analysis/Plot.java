package shadowlab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.GraphPaper;
import shadowlab.geometry.Bisection;
import shadowlab.registry.Parameters;
import shadowlab.registry.Techniques;
import shadowlab.scene.Camera;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.text.Language;
import shadowlab.text.Text;

/**
 * A readout against a parameter.
 *
 * @param limits the range of the vertical axis, or null to fit it to the curves
 */
public record Plot(NumberParameter x, Readout y, @Nullable Range limits, List<Variant> rivals) {
    private static final int SAMPLES = 360;

    /** A count only steps, and may have to go through the renderer. */
    private static final int COUNT_SAMPLES = 48;

    /** A curve to compare with: the same readout, in the scene as these settings change it. A table uses the label before translation. */
    public record Variant(String label, String originalLabel, List<ParameterValue<?>> settings) {
        static Variant under(String key, List<ParameterValue<?>> settings) {
            return new Variant(Text.of(key), Text.in(Language.ENGLISH, key), settings);
        }
    }

    /** Draws are shown beside those of each way to put a picture on the scene. */
    public static Plot of(NumberParameter x, Readout y) {
        List<Variant> ways = List.of(
                Variant.under(
                        "chart.material",
                        List.of(choice("technique", "projector"), choice("projection.way", "material"))),
                Variant.under("chart.decals", List.of(choice("technique", "box-decal"))),
                Variant.under(
                        "chart.redraw", List.of(choice("technique", "projector"), choice("projection.way", "redraw"))));
        return new Plot(x, y, null, y.name().equals("draws") && x.name().startsWith("count.") ? ways : List.of());
    }

    private static ParameterValue<String> choice(String parameter, String option) {
        return new ParameterValue<>((ChoiceParameter) Parameters.find(parameter).orElseThrow(), option);
    }

    public record Point(double x, double y) {}

    /** The unbroken runs of a curve, and the places between them where it runs off to infinity. */
    public record Curve(List<List<Point>> runs, List<Double> poles) {}

    /** The same for all scenes that differ only in the parameter, so that its curve is not traced twice. */
    public Scene baseline(Scene scene) {
        Scene moved = x.set(scene, x.isWhole() ? x.range().max() : x.range().at(0.37));
        return Techniques.of(scene).followsCamera() ? moved : moved.withCamera(Camera.DEFAULT);
    }

    public double valueAt(Scene scene, double value) {
        return y.read(x.set(scene, value)).numberOrNaN();
    }

    /** The scene's own curve, and then the rivals'. */
    public List<Curve> traceAll(Scene scene) {
        return Stream.concat(
                        Stream.of(scene),
                        rivals.stream().map(rival -> ParameterValue.applyAll(rival.settings(), scene)))
                .map(this::trace)
                .toList();
    }

    public Curve trace(Scene scene) {
        boolean counts = y.read(scene) instanceof Reading.Scalar scalar && scalar.unit() == Unit.COUNT;
        int samples = (int) Math.min(
                counts ? COUNT_SAMPLES : SAMPLES,
                x.isWhole() ? x.range().span() / x.range().step() : SAMPLES);
        List<List<Point>> runs = new ArrayList<>();
        List<Double> poles = new ArrayList<>();
        Point previous = new Point(x.range().min(), Double.NaN);
        for (int i = 0; i <= samples; i++) {
            double at = x.range().at((double) i / Math.max(1, samples));
            Point point = new Point(at, withoutDust(valueAt(scene, at)));
            OptionalDouble pole = i == 0 || counts ? OptionalDouble.empty() : poleBetween(scene, previous, point);
            pole.ifPresent(place -> poles.add(withoutDust(place)));
            if (!Double.isNaN(point.y())) {
                if (pole.isPresent() || Double.isNaN(previous.y())) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(point);
            }
            previous = point;
        }
        return new Curve(runs, poles.stream().distinct().toList());
    }

    /** Curves that differ only by rounding must be equal, or the chart would be redrawn all through a drag. */
    private static double withoutDust(double value) {
        return Math.rint(value * 1e7) / 1e7 + 0.0;
    }

    /** A pole is where the value is undefined next to huge ones, or changes sign without passing through zero. */
    private OptionalDouble poleBetween(Scene scene, Point a, Point b) {
        if (Double.isNaN(a.y()) != Double.isNaN(b.y())) {
            Point gap = Double.isNaN(a.y()) ? a : b;
            Point beside = Double.isNaN(a.y()) ? b : a;
            double closer = valueAt(scene, gap.x() + (beside.x() - gap.x()) / 100);
            return Math.abs(closer) > 10 * Math.abs(beside.y()) ? OptionalDouble.of(gap.x()) : OptionalDouble.empty();
        }
        return Bisection.signChange(at -> valueAt(scene, at), a.x(), b.x()).stream()
                .filter(at -> !(Math.abs(valueAt(scene, at)) <= Math.abs(a.y()) + Math.abs(b.y())))
                .findFirst();
    }

    /** Round limits that hold the curve, all but its run up to a pole. */
    public Range verticalRange(List<Curve> curves) {
        if (limits != null) {
            return limits;
        }
        double[] values = curves.stream()
                .flatMap(curve -> curve.runs().stream())
                .flatMap(List::stream)
                .mapToDouble(Point::y)
                .sorted()
                .toArray();
        int skipped = curves.get(0).poles().isEmpty() ? 0 : values.length / 9;
        double low = values.length == 0 ? 0 : Math.min(0, values[skipped]);
        double high = values.length == 0 ? 1 : Math.max(0, values[values.length - 1 - skipped]);
        double step = GraphPaper.roundStep(Math.max(high - low, 0.5) / 4);
        double bottom = Math.floor(low / step) * step;
        return new Range(bottom, Math.max(bottom + step, Math.ceil(high / step) * step), step, Unit.LENGTH);
    }
}
