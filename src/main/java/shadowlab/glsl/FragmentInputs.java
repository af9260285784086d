package shadowlab.glsl;

import static org.lwjgl.util.spvc.Spv.SpvExecutionModeOriginUpperLeft;
import static org.lwjgl.util.spvc.Spv.SpvExecutionModePixelCenterInteger;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import shadowlab.glsl.scalar.Buffer;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Listing;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Interpolation;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.translate.Buffers;
import shadowlab.glsl.translate.Translator;

/** Writes the code that gives a fragment its varyings and its built-in inputs. Whatever is never read is dropped later. */
final class FragmentInputs {
    /** Where {@link FragmentRunner} puts the ints of a run. A, B, C and the provoking vertex are places in an array. */
    enum Whole {
        FIRST,
        END,
        A,
        B,
        C,
        PROVOKING,
        FRONT,
        TRIANGLE
    }

    /** And its floats. Each of the first four is followed by its step from one fragment to the next. */
    enum Real {
        A_OVER_W,
        A_STEP,
        B_OVER_W,
        B_STEP,
        ONE_OVER_W,
        W_STEP,
        DEPTH,
        DEPTH_STEP,
        X,
        Y,
        HEIGHT,
        /** How many steps lead to the fragment whose results would go in the first place. */
        SKIPPED
    }

    static final Buffer WHOLES = new Buffer(Buffers.FIRST_OF_STAGE, false, false);
    static final Buffer REALS = new Buffer(Buffers.FIRST_OF_STAGE + 1, true, false);

    /** The triangle's corners, which clipping may have made. */
    static final Buffer CORNERS = new Buffer(Buffers.FIRST_OF_STAGE + 2, true, false);

    /** The vertices as the vertex shader left them. */
    static final Buffer VERTICES = new Buffer(Buffers.FIRST_OF_STAGE + 3, true, false);

    private final CompiledShader shader;
    private final Code code;
    private final Values wholes;
    private final Values reals;

    /** For each component its value at C, and how much more it is at A and at B; or its one flat value. */
    private final Map<Varyings.Component, Values> corners = new LinkedHashMap<>();

    /** Loads what a run's fragments share. Components that have no place are zero. */
    FragmentInputs(CompiledShader shader, Varyings varyings, Code code) {
        this.shader = shader;
        this.code = code;
        wholes = Values.of(Whole.values().length, i -> code.load(WHOLES, i));
        reals = Values.of(Real.values().length, i -> code.load(REALS, i));
        varyings.places().forEach((component, place) -> corners.put(component, load(component, place)));
    }

    /** Every one that the shader declares. */
    static List<Varyings.Component> componentsOf(CompiledShader shader) {
        return shader.inputs().stream()
                .filter(port -> !port.isBuiltIn() || port.name().equals("gl_ClipDistance"))
                .flatMap(port -> IntStream.range(0, port.type().size()).mapToObj(i -> componentOf(port, i)))
                .toList();
    }

    @SuppressWarnings("EnumOrdinal") // The order is the layout of the buffer.
    Value get(Whole which) {
        return wholes.get(which.ordinal());
    }

    List<Varyings.Component> usedIn(Listing listing) {
        Predicate<Value> isUsed = listing.uses();
        return corners.entrySet().stream()
                .filter(it -> isUsed.test(it.getValue().first()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Perspective squeezes a triangle's far end, so on the screen only varying / w blends in a straight line. */
    void set(Translator translator, Value steps) {
        Value oneOverW = along(Real.ONE_OVER_W, Real.W_STEP, steps);
        Value w = oneOverW.reciprocal();
        Values weights = Values.of(
                w.like(1),
                along(Real.A_OVER_W, Real.A_STEP, steps).times(w),
                along(Real.B_OVER_W, Real.B_STEP, steps).times(w));
        for (Port port : shader.inputs()) {
            translator.set(
                    port,
                    switch (port.name()) {
                        case "gl_FragCoord" -> fragCoord(steps, oneOverW);
                        case "gl_FrontFacing" -> Values.of(get(Whole.FRONT));
                        case "gl_PrimitiveID" -> Values.of(get(Whole.TRIANGLE));
                        default ->
                            Values.of(
                                    port.type().size(),
                                    i -> blended(componentOf(port, i), weights, oneOverW)
                                            .reinterpreted(port.type().scalarAt(i) == Type.Scalar.FLOAT));
                    });
        }
    }

    Value stepsTo(Value fragment) {
        return fragment.toFloat().plus(get(Real.SKIPPED));
    }

    Value depthAt(Value steps) {
        return along(Real.DEPTH, Real.DEPTH_STEP, steps);
    }

    private static Varyings.Component componentOf(Port port, int index) {
        return new Varyings.Component(port.name(), index, port.interpolation());
    }

    private Values load(Varyings.Component component, int place) {
        if (component.interpolation() == Interpolation.FLAT) {
            return Values.of(code.load(VERTICES, get(Whole.PROVOKING).plus(place)));
        }
        Function<Whole, Value> at = corner -> code.load(CORNERS, get(corner).plus(place));
        Value atC = at.apply(Whole.C);
        return Values.of(atC, at.apply(Whole.A).minus(atC), at.apply(Whole.B).minus(atC));
    }

    private Value blended(Varyings.Component component, Values weights, Value oneOverW) {
        Values known = corners.get(component);
        if (known == null) {
            return code.constant(0f);
        }
        return switch (component.interpolation()) {
            case FLAT -> known.first();
            case SMOOTH -> known.dot(weights);
            case NOPERSPECTIVE -> known.dot(weights).times(oneOverW);
        };
    }

    private Values fragCoord(Value steps, Value oneOverW) {
        double shift = shader.module().hasMode(SpvExecutionModePixelCenterInteger) ? -0.5 : 0;
        Value y = shader.module().hasMode(SpvExecutionModeOriginUpperLeft)
                ? get(Real.HEIGHT).minus(get(Real.Y))
                : get(Real.Y);
        return Values.of(get(Real.X).plus(steps).plus(shift), y.plus(shift), depthAt(steps), oneOverW);
    }

    private Value along(Real start, Real step, Value steps) {
        return get(start).plus(steps.times(get(step)));
    }

    @SuppressWarnings("EnumOrdinal") // As above.
    private Value get(Real which) {
        return reals.get(which.ordinal());
    }
}
