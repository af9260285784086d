package shadowlab.debugger;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadowlab.collections.Lists;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.translate.Observer;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** A step of a shader in words and numbers. */
public final class StepText {

    private static final int LONGEST_SHOWN_BRIEFLY = 4;

    private StepText() {}

    /** For beside the line. It is empty for a step that is not worth the room there. */
    public static String brief(ShaderTrace.Step step) {
        return switch (step.kind()) {
            case LOOP_TEST, LINE -> "";
            case LOOKUP -> Text.of("debug.lookup.brief");
            case UNDEFINED -> Text.of("debug.undefined");
            case DISCARD -> Text.of("debug.discarded");
            default -> step.value().size() > LONGEST_SHOWN_BRIEFLY ? "" : numbers(step.value(), step.type(), 3);
        };
    }

    /** What the value belongs to. */
    public static String name(ShaderTrace.Step step) {
        return switch (step.kind()) {
            case CONDITION, LOOP_TEST -> Text.of("debug.condition");
            case RETURN -> Text.of("debug.returns");
            case UNDEFINED, DISCARD, LINE -> "";
            default -> step.name();
        };
    }

    /** With all the digits that tell two depths apart. A matrix has a line for each row. */
    public static String full(ShaderTrace.Step step) {
        if (step.kind() == Observer.Kind.LOOKUP) {
            Lookup lookup = Lookup.of(step);
            return Text.of("debug.lookup", floats(List.of(lookup.u(), lookup.v())), floats(lookup.result()));
        }
        if (step.kind() == Observer.Kind.UNDEFINED || step.kind() == Observer.Kind.DISCARD) {
            return step.kind() == Observer.Kind.DISCARD ? brief(step) : whyUndefined(step);
        }
        return step.type().name().matches("mat[^\\[]*") ? rows(step) : numbers(step.value(), step.type(), 6);
    }

    /** Of a depth, only the first number says anything. */
    public static String result(Lookup lookup) {
        List<Double> all = lookup.result();
        List<Double> shown =
                all.size() == 4 && all.subList(1, 4).equals(List.of(0.0, 0.0, 1.0)) ? all.subList(0, 1) : all;
        return numbers(shown, Type.floats(shown.size()), 3);
    }

    static String whyUndefined(ShaderTrace.Step step) {
        String[] words = step.name().split(" ", 2);
        return Text.of("warning." + words[0], words[words.length - 1]);
    }

    /** With so many decimals below 10, and fewer above; and without zeros at the end. */
    public static String number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : (value < 0 ? Numbers.MINUS : "") + "∞";
        }
        double size = Math.abs(value);
        if (size >= 1e6 || (size > 0 && size < Math.pow(10, -decimals))) {
            return String.format(Locale.ROOT, "%.1e", value)
                    .replaceFirst("e\\+?(-?)0?", "e$1")
                    .replace("-", Numbers.MINUS);
        }
        return Numbers.withoutTrailingZeros(Numbers.fixed(
                value, Math.max(0, decimals - (int) Math.log10(Math.max(1, size)))));
    }

    private static String floats(List<Double> values) {
        return numbers(values, Type.floats(values.size()), 6);
    }

    private static String rows(ShaderTrace.Step step) {
        int rows = step.type().part(0).size();
        return IntStream.range(0, rows)
                .mapToObj(row -> Lists.generate(
                        step.type().count(), column -> step.value().get(column * rows + row)))
                .map(row -> numbers(row, step.type(), 3))
                .collect(Collectors.joining("\n"));
    }

    private static String numbers(List<Double> values, Type type, int decimals) {
        String joined = IntStream.range(0, values.size())
                .mapToObj(i -> switch (type.scalarAt(i)) {
                    case BOOL -> String.valueOf(values.get(i) != 0);
                    case FLOAT -> number(values.get(i), decimals);
                    case INT, UINT -> Numbers.fixed(values.get(i), 0);
                })
                .collect(Collectors.joining(", "));
        return values.size() == 1 ? joined : "(" + joined + ")";
    }
}
