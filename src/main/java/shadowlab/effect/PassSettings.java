package shadowlab.effect;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import shadowlab.effect.supply.ProjectorSupplies;
import shadowlab.effect.supply.Supplies;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.translate.Sampling;
import shadowlab.raster.Blend;
import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.Rgba;
import shadowlab.raster.Stencil;
import shadowlab.text.Text;

/**
 * What a pass's pragmas say.
 *
 * @param target none for the view
 * @param mask what the pass draws into a mask, if it has a pragma for that
 * @param clear the colour that the picture is filled with first
 */
public record PassSettings(
        DrawList draws, Optional<Target> target, DrawState state, Optional<FragmentOutput> mask, Optional<Rgba> clear) {
    static final List<String> PRAGMAS =
            List.of("target", "depth", "stencil", "blend", "cull", "offset", "colour", "mask", "clear");
    static final PassSettings DEFAULT =
            new PassSettings(DrawList.EMPTY, Optional.empty(), DrawState.OPAQUE, Optional.empty(), Optional.empty());

    /** OpenGL leaves an offset's unit to the driver. It is this many steps of the depth buffer in Mesa 22.3. */
    public static final int STEPS_A_UNIT = 2;

    PassSettings with(Pragma it, Supplies supplies) {
        if (DrawList.PRAGMAS.contains(it.name())) {
            return new PassSettings(draws.with(it, supplies), target, state, mask, clear);
        }
        return switch (it.name()) {
            case "target" ->
                new PassSettings(
                        draws, Optional.of(target(it.requireWords(3, 3, "shadowMap 1024 depth"))), state, mask, clear);
            case "mask" ->
                new PassSettings(draws, target, state, Optional.of(mask(it.requireWords(0, 1, "lit"))), clear);
            case "clear" ->
                new PassSettings(draws, target, state, mask, Optional.of(colour(it.requireWords(3, 3, "1 1 1"))));
            default -> new PassSettings(draws, target, state(it), mask, clear);
        };
    }

    /** What the pass draws into a picture of the light that arrives, which is the opposite of its mask. */
    FragmentOutput visibility() {
        return mask.<FragmentOutput>map(it -> it instanceof FragmentOutput.Mask of
                        ? new FragmentOutput.Share(of.variable())
                        : new FragmentOutput.Grey(0))
                .orElse(new FragmentOutput.Grey(1));
    }

    private static Rgba colour(Pragma it) {
        return new Rgba(
                it.number(0, "effect.number.red"),
                it.number(1, "effect.number.green"),
                it.number(2, "effect.number.blue"),
                1);
    }

    private DrawState state(Pragma it) {
        return switch (it.name()) {
            case "depth" -> depth(it.requireWords(1, 2, "less read-only"));
            case "stencil" -> stencil(it);
            case "blend" -> state.with(blend(it.requireWords(2, 2, "src_alpha one_minus_src_alpha")));
            case "cull" -> state.with(it.requireWords(1, 1, "back").oneOf(0, "face", DrawState.CullFace.class));
            case "offset" ->
                state.with(new DrawState.DepthOffset(
                        -it.requireWords(2, 2, "-1 -1").number(0, "effect.number.factor"),
                        -STEPS_A_UNIT * it.number(1, "effect.number.units")));
            default -> {
                it.requireWords(1, 1, "off").oneOf(0, "word", List.of("off"));
                yield state.withColourMask(false);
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
        IntFunction<Stencil.Op> operation = index -> it.oneOf(index, "stencil-operation", Stencil.Op.class);
        Stencil stencil = new Stencil(
                it.oneOf(0, "comparison", CompareFunc.class),
                it.whole(1, "effect.number.reference", 0, 255),
                operation.apply(2),
                operation.apply(3),
                operation.apply(4));
        return state.with(back ? state.frontStencil() : stencil, front ? state.backStencil() : stencil);
    }

    private static Blend blend(Pragma it) {
        return new Blend(
                it.oneOf(0, "blend-factor", Blend.Factor.class), it.oneOf(1, "blend-factor", Blend.Factor.class));
    }

    private static Target target(Pragma it) {
        String name = it.words().get(0);
        if (!name.matches("[A-Za-z_]\\w*") || name.equals(ProjectorSupplies.PICTURE)) {
            throw it.error(Text.of("effect.targetName"));
        }
        if (!it.has(1, "view") && !it.words().get(1).matches("-?\\d.*")) {
            throw it.error(Text.of("effect.targetSize"));
        }
        int side = it.has(1, "view") ? Target.AS_VIEW : it.whole(1, "effect.number.size", 1, Target.LARGEST_SIDE);
        return new Target(name, side, it.oneOf(2, "format", Sampling.Format.class));
    }

    private static FragmentOutput mask(Pragma it) {
        return it.words().isEmpty()
                ? new FragmentOutput.Grey(1)
                : new FragmentOutput.Mask(it.words().get(0));
    }
}
