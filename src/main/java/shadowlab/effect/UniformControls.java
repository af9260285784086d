package shadowlab.effect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.collections.Memoiser;
import shadowlab.geometry.Vec3;
import shadowlab.glsl.spirv.Type;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Accessor;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Constraint;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.SwitchParameter;
import shadowlab.scene.parameter.Unit;
import shadowlab.scene.parameter.VectorParameter;

/** A slider, a switch or a colour for each uniform that has an initial value. */
public final class UniformControls {

    private static final String NUMBER = "([-+]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d+)?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "\\s*(?:\\.{2,3}|…|to)\\s*" + NUMBER);
    private static final Pattern COLOUR = Pattern.compile("colou?r|tint", Pattern.CASE_INSENSITIVE);
    private static final double LEAST_STEPS = 100;

    /** A control must stay the same one while it is dragged. */
    private static final Memoiser<Effect, List<Parameter<?>>> KNOWN = new Memoiser<>(4, UniformControls::make);

    private final String name;
    private final Effect.OwnUniform uniform;
    private final String comment;

    private UniformControls(String name, Effect.OwnUniform uniform, List<String> lines) {
        this.name = name;
        this.uniform = uniform;
        String line = uniform.line() < 1 ? "" : lines.get(uniform.line() - 1);
        comment = line.contains("//") ? line.substring(line.indexOf("//")) : "";
    }

    /** In the order of the file. A vector parameter among them is a colour. Matrices and arrays have none. */
    public static List<Parameter<?>> of(Effect effect) {
        return KNOWN.get(effect);
    }

    private static List<Parameter<?>> make(Effect effect) {
        List<String> lines = effect.text().lines().toList();
        return effect.ownUniforms().entrySet().stream()
                .filter(it -> it.getValue().type().name().matches("float|u?int|bool|[iub]?vec\\d"))
                .sorted(Comparator.comparingInt(it -> it.getValue().line()))
                .flatMap(it -> new UniformControls(it.getKey(), it.getValue(), lines).controls())
                .toList();
    }

    private Stream<Parameter<?>> controls() {
        int size = uniform.type().size();
        if (!uniform.type().name().matches("vec[34]")
                || !COLOUR.matcher(name + comment).find()) {
            return IntStream.range(0, size).mapToObj(this::component);
        }
        Accessor<Vec3> rgb = Accessor.of(
                scene -> new Vec3(get(scene, 0), get(scene, 1), get(scene, 2)),
                (scene, to) -> set(set(set(scene, 0, to.x()), 1, to.y()), 2, to.z()));
        return Stream.concat(
                Stream.of(
                        new VectorParameter(Parameter.OWN + name, Concept.PLAIN, rgb, Range.SHARE, Range.SHARE, false)),
                IntStream.range(3, size).mapToObj(this::component));
    }

    private Parameter<?> component(int index) {
        String label = Parameter.OWN + name + (uniform.type().size() == 1 ? "" : "." + "xyzw".charAt(index));
        Type.Scalar scalar = uniform.type().scalarAt(0);
        if (scalar == Type.Scalar.BOOL) {
            return new SwitchParameter(
                    label,
                    Concept.PLAIN,
                    Accessor.of(scene -> get(scene, index) != 0, (scene, on) -> set(scene, index, on ? 1 : 0)));
        }
        return new NumberParameter(
                label,
                Concept.PLAIN,
                Accessor.of(scene -> get(scene, index), (scene, to) -> set(scene, index, to)),
                range(),
                scalar == Type.Scalar.FLOAT
                        ? Constraint.ANY
                        : Constraint.whole(scalar == Type.Scalar.UINT ? 0 : Integer.MIN_VALUE, Integer.MAX_VALUE));
    }

    /** That of its comment, or else one with room for twice its initial value. */
    private Range range() {
        boolean isWhole = uniform.type().scalarAt(0) != Type.Scalar.FLOAT;
        double largest = uniform.initial().stream()
                .mapToDouble(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double high = Math.max(isWhole ? 10 : 0, largest == 0 ? 1 : (double) (float) (2 * largest));
        double low = uniform.initial().stream().anyMatch(it -> it < 0) ? -high : 0;
        Matcher given = RANGE.matcher(comment);
        if (given.find()) {
            double from = Double.parseDouble(given.group(1));
            double to = Double.parseDouble(given.group(2));
            boolean isSound = from < to && Math.max(-from, to) <= Constraint.LARGEST;
            low = isSound ? from : low;
            high = isSound ? to : high;
        }
        double step = Math.pow(10, Math.floor(Math.log10((high - low) / LEAST_STEPS) + 1e-6));
        return isWhole
                ? new Range(Math.ceil(low), Math.ceil(high), 1, Unit.COUNT)
                : new Range(low, high, step, step < 0.01 ? Unit.DEPTH : Unit.FACTOR);
    }

    private List<Double> valuesIn(Scene scene) {
        List<Double> values = scene.get(EffectSettings.UNIFORMS).getOrDefault(name, uniform.initial());
        return values.size() == uniform.initial().size() ? values : uniform.initial();
    }

    private double get(Scene scene, int index) {
        return valuesIn(scene).get(index);
    }

    private Scene set(Scene scene, int index, double to) {
        List<Double> values = new ArrayList<>(valuesIn(scene));
        values.set(index, to);
        Map<String, List<Double>> all = new HashMap<>(scene.get(EffectSettings.UNIFORMS));
        all.put(name, List.copyOf(values));
        return scene.with(EffectSettings.UNIFORMS, Map.copyOf(all));
    }
}
