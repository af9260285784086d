package shadowlab.export.gpu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import shadowlab.collections.Lists;
import shadowlab.effect.PassSettings;
import shadowlab.raster.DrawState;
import shadowlab.raster.Stencil;

/**
 * A call that the program around the shaders makes: one of OpenGL's, or one of the few helpers that the web page and
 * the C sources both have.
 *
 * @param result the name that its result is kept under, or empty
 * @param arguments numbers, truth values, texts, and the records below
 */
record Call(String result, String function, List<Object> arguments) {

    /** One of OpenGL's, without GL_. */
    record Constant(String name) {}

    /** The result of an earlier call. */
    record Handle(String name) {}

    /** A uniform's value, and GLSL's name for its type. */
    record UniformValue(String name, String type, List<Double> numbers) {}

    static Call of(String function, Object... arguments) {
        return new Call("", function, List.of(arguments));
    }

    static Constant constant(Enum<?> word) {
        return new Constant(word.name());
    }

    /** The whole state, so that no pass depends on the one before it. */
    static List<Call> ofState(DrawState state) {
        List<Call> calls = new ArrayList<>(List.of(
                of("glEnable", new Constant("DEPTH_TEST")),
                of("glDepthFunc", constant(state.depthFunc())),
                of("glDepthMask", state.depthMask()),
                of("glColorMask", Collections.nCopies(4, state.colourMask()).toArray())));
        calls.addAll(switched(
                "POLYGON_OFFSET_FILL",
                !state.offset().equals(DrawState.DepthOffset.NONE),
                () -> List.of(of(
                        "glPolygonOffset",
                        0 - state.offset().bySlope(),
                        0 - state.offset().units() / PassSettings.STEPS_A_UNIT))));
        calls.addAll(switched(
                "BLEND",
                !state.blend().isOff(),
                () -> List.of(of(
                        "glBlendFunc",
                        constant(state.blend().source()),
                        constant(state.blend().destination())))));
        calls.addAll(switched(
                "CULL_FACE",
                state.cull() != DrawState.CullFace.NONE,
                () -> List.of(of("glCullFace", constant(state.cull())))));
        calls.addAll(switched(
                "STENCIL_TEST",
                !state.frontStencil().equals(Stencil.OFF)
                        || !state.backStencil().equals(Stencil.OFF),
                () -> state.frontStencil().equals(state.backStencil())
                        ? ofStencil("FRONT_AND_BACK", state.frontStencil())
                        : Lists.concat(
                                ofStencil("FRONT", state.frontStencil()), ofStencil("BACK", state.backStencil()))));
        return calls;
    }

    private static List<Call> switched(String capability, boolean isOn, Supplier<List<Call>> settings) {
        return Lists.concat(
                List.of(of(isOn ? "glEnable" : "glDisable", new Constant(capability))),
                isOn ? settings.get() : List.of());
    }

    private static List<Call> ofStencil(String face, Stencil it) {
        return List.of(
                of("glStencilFuncSeparate", new Constant(face), constant(it.func()), it.reference(), 255),
                of(
                        "glStencilOpSeparate",
                        new Constant(face),
                        constant(it.onStencilFail()),
                        constant(it.onDepthFail()),
                        constant(it.onPass())));
    }
}
