package shadowlab.glsl;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shadowlab.glsl.jvm.KernelClass;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Listing;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.translate.Observer;
import shadowlab.glsl.translate.Plan;
import shadowlab.glsl.translate.Translator;
import shadowlab.text.Text;

/** A fragment shader's code, in a loop over a run of fragments that lie side by side in one triangle. */
final class FragmentStage {
    private final CompiledShader shader;
    private final FragmentOutput wanted;
    private final Varyings varyings;
    private final StageCode code;
    private final KernelClass type;
    private final int bufferCount;
    private @Nullable RowCode rowCode;

    /** What the last try at translating found. */
    private final Tracer.Sites sites = new Tracer.Sites();

    private @Nullable FragmentInputs inputs;
    private @Nullable Value counter;
    private boolean discards;
    private boolean isUniform;
    private int derivatives;

    private final boolean writesDepth;
    private final boolean isConstant;
    private final int nesting;

    /** It is translated twice: first with all its varyings, to see which it needs. */
    FragmentStage(CompiledShader shader, UniformLayout layout, FragmentOutput wanted) {
        this.shader = shader;
        this.wanted = wanted;
        writesDepth = output("gl_FragDepth").isPresent();
        Varyings.checkSize(shader);
        Plan plan = new Plan();
        Listing trial = translate(layout, plan, new Varyings(FragmentInputs.componentsOf(shader)))
                .listing();
        varyings = new Varyings(Objects.requireNonNull(inputs).usedIn(trial));
        code = translate(layout, plan, varyings);
        type = code.classFor(code.listing());
        bufferCount = layout.bufferCount();
        isConstant = isUniform
                && !discards
                && !writesDepth
                && code.listing().invocationsOf("turn").findAny().isEmpty()
                && sites.isEmpty();
        nesting = code.listing().nestingOf("derivative");
        inputs = null;
    }

    StageCode code() {
        return code;
    }

    KernelClass type() {
        return type;
    }

    /** It is made when the first long run comes. */
    synchronized RowCode rowCode() {
        if (rowCode == null) {
            rowCode = new RowCode(code, Objects.requireNonNull(counter), bufferCount);
        }
        return rowCode;
    }

    Varyings varyings() {
        return varyings;
    }

    boolean discards() {
        return discards;
    }

    boolean writesDepth() {
        return writesDepth;
    }

    boolean isConstant() {
        return isConstant;
    }

    Tracer.Sites sites() {
        return sites;
    }

    Quad newQuad() {
        return new Quad(derivatives, nesting);
    }

    private StageCode translate(UniformLayout layout, Plan plan, Varyings placed) {
        return new StageCode(shader, layout, plan, this::observe, (out, begin) -> {
            sites.clear();
            FragmentInputs in = new FragmentInputs(shader, placed, out);
            inputs = in;
            out.count(
                    in.get(FragmentInputs.Whole.FIRST),
                    in.get(FragmentInputs.Whole.END),
                    fragment -> shade(begin.get(), in, fragment));
        });
    }

    private void shade(Translator translator, FragmentInputs in, Value fragment) {
        Code out = translator.code();
        counter = fragment;
        Value steps = in.stepsTo(fragment);
        in.set(translator, steps);
        translator.keep(
                wanted instanceof FragmentOutput.Watch
                        ? Values.of(4, i -> out.constant(0f))
                        : Values.of(out.constant(1f)));
        if (wanted == FragmentOutput.Colour.TRACED || wanted instanceof FragmentOutput.Watch) {
            Tracer.reportInputs(shader, this::observe, translator);
        }
        // GLSL leaves it undefined on a way that does not write it.
        output("gl_FragDepth").ifPresent(depth -> translator.set(depth, Values.of(in.depthAt(steps))));

        translator.runMain();

        storeColour(colour(translator), fragment);
        output("gl_FragDepth")
                .ifPresent(depth -> out.store(
                        FragmentResults.DEPTHS, fragment, translator.get(depth).first()));
        discards = translator.discarded() != out.constant(0);
        if (discards) {
            out.store(FragmentResults.DISCARDED, fragment, translator.discarded());
        }
        derivatives = translator.derivatives();
    }

    private void storeColour(Values colour, Value fragment) {
        Code out = fragment.code();
        isUniform = colour.stream().allMatch(Value::isUniform);
        boolean onlyFloats = wanted == FragmentOutput.Colour.FLOATS || wanted instanceof FragmentOutput.Watch;
        if (onlyFloats || wanted == FragmentOutput.Colour.TRACED) {
            IntStream.range(0, 4)
                    .forEach(i ->
                            out.store(FragmentResults.FLOATS, fragment.times(4).plus(i), colour.get(i)));
        }
        if (!onlyFloats) {
            Values levels =
                    colour.map(it -> it.call("level").reinterpreted(false).and(out.constant(255)));
            out.store(
                    FragmentResults.PIXELS,
                    fragment,
                    levels.dot(Values.of(4, i -> out.constant(1 << ((48 - 8 * i) % 32)))));
        }
    }

    /** Channels that the shader has no output for are those of opaque black. */
    private Values colour(Translator translator) {
        Code out = translator.code();
        Values given;
        if (wanted instanceof FragmentOutput.Grey grey) {
            given = Values.of(3, i -> out.constant(grey.level()));
        } else if (wanted instanceof FragmentOutput.Mask) {
            Value white = translator.kept().first().less(out.constant(0.5f)).toFloat();
            given = Values.of(white, white, white);
        } else if (wanted instanceof FragmentOutput.Share) {
            given = Values.of(3, i -> translator.kept().first());
        } else if (wanted instanceof FragmentOutput.Watch) {
            given = translator.kept();
        } else {
            given = colourOutput()
                    .map(port -> translator
                            .get(port)
                            .slice(
                                    0,
                                    port.type().name().endsWith("]")
                                            ? port.type().part(0).size()
                                            : port.type().size()))
                    .orElse(Values.of());
        }
        return Values.of(4, i -> i < given.size() ? given.get(i) : out.constant(i == 3 ? 1f : 0f));
    }

    /** The one at location 0, since a pass has one target. */
    private Optional<Port> colourOutput() {
        Optional<Port> first = shader.outputs().stream()
                .filter(port -> !port.name().equals("gl_FragDepth")
                        && shader.locationOf(port).orElse(0) == 0)
                .min(Comparator.comparingInt(port -> shader.module().locationOf(port.variable())));
        if (first.isPresent() && first.get().type().scalarAt(0) != Type.Scalar.FLOAT) {
            throw shader.error(
                    first.get(), Text.of("glsl.outputType", first.get().type().name()));
        }
        return first;
    }

    private Optional<Port> output(String name) {
        return shader.outputs().stream()
                .filter(port -> port.name().equals(name))
                .findFirst();
    }

    private void observe(Observer.Event event, Translator translator) {
        boolean isAssignment = event.kind() == Observer.Kind.ASSIGNMENT;
        boolean setsVariable =
                isAssignment || event.kind() == Observer.Kind.INPUT || event.kind() == Observer.Kind.ARGUMENT;
        if (wanted instanceof FragmentOutput.OfVariable shown
                && isAssignment
                && shown.variable().equals(event.name())) {
            translator.keep(Values.of(event.values().get().first().toFloat()));
        } else if (wanted instanceof FragmentOutput.Watch watch
                && setsVariable
                && watch.variable().equals(event.name())
                && (watch.line() == 0 || watch.line() == event.line())) {
            translator.keep(watch.shown(event.values().get()));
        } else if (wanted == FragmentOutput.Colour.TRACED) {
            sites.observe(event, translator);
        }
    }
}
