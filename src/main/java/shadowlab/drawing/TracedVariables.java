package shadowlab.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.spirv.Type;
import shadowlab.raster.Rgba;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Unit;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** The rows of a trace that come from a fragment shader's variables. */
final class TracedVariables {
    private static final Map<String, Concept> CONCEPTS = Map.of(
            "mapUv", Concept.TEXTURE,
            "depth", Concept.DEPTH,
            "sceneDepth", Concept.DEPTH,
            "stored", Concept.DEPTH,
            "view", Concept.PROBE,
            "world", Concept.HIT,
            "caster", Concept.PROBE,
            "uv", Concept.TEXTURE,
            "projector", Concept.LIGHT);
    /** Those with an alpha are multiplied by it. */
    private static final Set<String> COLOURS = Set.of("texel", "cutout", "surface");

    private TracedVariables() {}

    /** For a user's effect: each assignment, with its line. */
    static List<TraceReport.Row> all(List<ShaderTrace.Step> assignments) {
        return assignments.stream().map(TracedVariables::plain).toList();
    }

    /** For a built-in effect: the variables that the lessons have words for. Tests that follow each other share a row. */
    static List<TraceReport.Row> inWords(List<ShaderTrace.Step> assignments) {
        List<TraceReport.Row> rows = new ArrayList<>();
        boolean afterTest = false;
        for (ShaderTrace.Step it : named(assignments)) {
            boolean isTest = it.scalar() == Type.Scalar.BOOL;
            if (isTest) {
                String earlier = afterTest ? rows.remove(rows.size() - 1).value() + "   " : "";
                rows.add(TraceReport.Row.of(
                        "tests",
                        Concept.PLAIN,
                        earlier
                                + TraceReport.ticked(
                                                Text.of(keyOf(it)), it.value().get(0) != 0)
                                        .replace(' ', '\u00a0')));
            } else if (COLOURS.contains(it.name())) {
                rows.add(TraceReport.Row.of("variable." + it.name(), colourOf(it.value())));
            } else {
                rows.add(TraceReport.Row.of(
                        "variable." + it.name(), CONCEPTS.getOrDefault(it.name(), Concept.PLAIN), written(it)));
            }
            afterTest = isTest;
        }
        return rows;
    }

    /** Why a built-in effect discarded a fragment: its last test that failed. */
    static Optional<String> lastFailure(List<ShaderTrace.Step> assignments) {
        return named(assignments).stream()
                .filter(it -> it.scalar() == Type.Scalar.BOOL && it.value().get(0) == 0)
                .reduce((earlier, later) -> later)
                .map(it -> Text.of("trace.failed." + it.name()));
    }

    /** Only each one's first value, since a filter or a normal repeats the work nearby. Each projector starts afresh. */
    private static List<ShaderTrace.Step> named(List<ShaderTrace.Step> assignments) {
        List<ShaderTrace.Step> named = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (ShaderTrace.Step it : assignments) {
            if (it.name().equals("projector")) {
                seen.clear();
            }
            if (Text.bundle().containsKey(keyOf(it)) && seen.add(it.name())) {
                named.add(it);
            }
        }
        return named;
    }

    private static String keyOf(ShaderTrace.Step it) {
        return (it.scalar() == Type.Scalar.BOOL ? "trace.test." : "trace.variable.") + it.name();
    }

    private static Rgba colourOf(List<Double> channels) {
        double alpha = channels.size() == 4 ? channels.get(3) : 1;
        return alpha == 0
                ? Rgba.CLEAR
                : new Rgba(channels.get(0), channels.get(1), channels.get(2), alpha).times(1 / alpha);
    }

    private static String written(ShaderTrace.Step it) {
        return switch (it.name()) {
            case "projector", "rays", "clearRays", "taps", "passing" -> TraceReport.numbers(it.value(), 0);
            case "angle" -> Unit.DEGREES.format(it.value().get(0));
            case "mapDepth", "bias", "stored" -> TraceReport.numbers(it.value(), 4);
            case "sceneDepth", "mapUv", "depth", "screen", "ndc" -> TraceReport.numbers(it.value(), 3);
            default -> TraceReport.numbers(it.value(), 2);
        };
    }

    private static TraceReport.Row plain(ShaderTrace.Step it) {
        String joined =
                it.value().stream().map(value -> written(value, it.scalar())).collect(Collectors.joining(", "));
        return new TraceReport.Row(
                it.line() + ": " + it.name(),
                Concept.PLAIN,
                it.value().size() == 1 ? joined : "(" + joined + ")",
                null);
    }

    private static String written(double value, Type.Scalar type) {
        if (type == Type.Scalar.BOOL) {
            return String.valueOf(value != 0);
        }
        return Double.isFinite(value) ? Numbers.fixed(value, type == Type.Scalar.FLOAT ? 3 : 0) : String.valueOf(value);
    }
}
