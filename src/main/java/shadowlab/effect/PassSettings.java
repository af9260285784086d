package shadowlab.effect;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.translate.Sampling;
import shadowlab.raster.Blend;
import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.Stencil;

/**
 * What a pass's pragmas say.
 *
 * @param target none for the view
 * @param mask what the pass draws into a mask, if it has a pragma for that
 */
public record PassSettings(
        Optional<Geometry> geometry, Optional<Target> target, DrawState state, Optional<FragmentOutput> mask) {
    static final List<String> PRAGMAS =
            List.of("draw", "target", "depth", "stencil", "blend", "cull", "offset", "colour", "mask");
    static final PassSettings DEFAULT =
            new PassSettings(Optional.empty(), Optional.empty(), DrawState.OPAQUE, Optional.empty());

    /** OpenGL leaves an offset's unit to the driver. It is this many steps of the depth buffer in Mesa 22.3. */
    static final int STEPS_A_UNIT = 2;

    PassSettings with(Pragma it) {
        return switch (it.name()) {
            case "draw" ->
                new PassSettings(
                        Optional.of(it.requireWords(1, 1, "scene").oneOf(0, "thing to draw", Geometry.class)),
                        target,
                        state,
                        mask);
            case "target" ->
                new PassSettings(
                        geometry, Optional.of(target(it.requireWords(3, 3, "shadowMap 1024 depth"))), state, mask);
            case "mask" -> new PassSettings(geometry, target, state, Optional.of(mask(it.requireWords(0, 1, "lit"))));
            default -> new PassSettings(geometry, target, state(it), mask);
        };
    }

    private DrawState state(Pragma it) {
        return switch (it.name()) {
            case "depth" -> depth(it.requireWords(1, 2, "less read-only"));
            case "stencil" -> stencil(it);
            case "blend" -> state.with(blend(it.requireWords(2, 2, "src_alpha one_minus_src_alpha")));
            case "cull" -> state.with(it.requireWords(1, 1, "back").oneOf(0, "face", DrawState.CullFace.class));
            case "offset" ->
                state.with(new DrawState.DepthOffset(
                        -it.requireWords(2, 2, "-1 -1").number(0, "the factor"),
                        -STEPS_A_UNIT * it.number(1, "the units")));
            default -> {
                it.requireWords(1, 1, "off").oneOf(0, "word", List.of("off"));
                yield state.withColourMask(0);
            }
        };
    }

    private DrawState depth(Pragma it) {
        if (it.has(0, "off")) {
            it.requireWords(1, 1, "off");
            return state.withDepth(CompareFunc.ALWAYS, false);
        }
        boolean writes = it.words().size() == 1;
        if (!writes) {
            it.oneOf(1, "word", List.of("read-only"));
        }
        return state.withDepth(it.oneOf(0, "comparison", CompareFunc.class), writes);
    }

    private DrawState stencil(Pragma whole) {
        boolean front = whole.has(0, "front");
        boolean back = whole.has(0, "back");
        Pragma it = (front || back ? whole.withoutFirst() : whole).requireWords(5, 5, "equal 0 keep keep incr");
        IntFunction<Stencil.Op> operation = index -> it.oneOf(index, "stencil operation", Stencil.Op.class);
        Stencil stencil = new Stencil(
                it.oneOf(0, "comparison", CompareFunc.class),
                it.whole(1, "the reference", 0, 255),
                operation.apply(2),
                operation.apply(3),
                operation.apply(4));
        return state.with(back ? state.frontStencil() : stencil, front ? state.backStencil() : stencil);
    }

    private static Blend blend(Pragma it) {
        return Blend.of(
                it.oneOf(0, "blend factor", Blend.Factor.class), it.oneOf(1, "blend factor", Blend.Factor.class));
    }

    private static Target target(Pragma it) {
        String name = it.words().get(0);
        if (!name.matches("[A-Za-z_]\\w*") || name.equals(SuppliedUniforms.PICTURE)) {
            throw it.error("a target needs a name of its own that a sampler can have, such as shadowMap");
        }
        if (!it.has(1, "view") && !it.words().get(1).matches("-?\\d.*")) {
            throw it.error("the size comes after the name, as in '#pragma target shadowMap 1024 depth'");
        }
        int side = it.has(1, "view") ? Target.AS_VIEW : it.whole(1, "a target's size", 1, Target.LARGEST_SIDE);
        return new Target(name, side, it.oneOf(2, "format", Sampling.Format.class));
    }

    private static FragmentOutput mask(Pragma it) {
        return it.words().isEmpty()
                ? new FragmentOutput.Grey(1)
                : new FragmentOutput.Mask(it.words().get(0));
    }
}
