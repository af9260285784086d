package shadowlab.analysis;

import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import shadowlab.collections.Lists;
import shadowlab.effect.Edit;
import shadowlab.effect.Effect;
import shadowlab.figure.Palette;
import shadowlab.raster.Framebuffer;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;

/** For each pixel of a picture, whether its technique has the shadow that a ray to the light's centre has. */
public record ShadowErrorMap(int width, int height, List<Outcome> pixels) {
    /** A picture counts as a shadow where it leaves less than this share of the surface's red. */
    private static final double DARKENED = 0.8;

    public enum Outcome {
        SKY,
        RIGHT,
        FALSE_SHADOW,
        MISSING_SHADOW
    }

    public static ShadowErrorMap of(RenderRequest request, BooleanSupplier abandoned) {
        Scene scene = request.scene();
        Function<Scene, Framebuffer> mask =
                it -> request.bare(it, true).render(1, abandoned).buffers();
        Scene exact = Techniques.reference(scene);
        Framebuffer truth = mask.apply(exact);
        // A soft edge is the truth too, and is not compared with the hard one.
        IntPredicate dark =
                scene.technique().equals(Techniques.REFERENCE) && Edit.in(scene).isEmpty()
                        ? isWhite(truth)
                        : darkIn(request, mask, abandoned);
        IntFunction<Outcome> outcome = i -> truth.colours()[i] == 0
                ? Outcome.SKY
                : compare(dark.test(i), isWhite(truth).test(i));
        return new ShadowErrorMap(truth.width(), truth.height(), Lists.generate(truth.colours().length, outcome));
    }

    private static Outcome compare(boolean actual, boolean expected) {
        if (actual == expected) {
            return Outcome.RIGHT;
        }
        return expected ? Outcome.MISSING_SHADOW : Outcome.FALSE_SHADOW;
    }

    private static IntPredicate darkIn(
            RenderRequest request, Function<Scene, Framebuffer> mask, BooleanSupplier abandoned) {
        Scene scene = request.scene();
        Optional<Effect> own = Techniques.of(scene).usersEffect(scene);
        if (own.isEmpty() && Techniques.of(scene).shadesBackFaces()) {
            return isWhite(mask.apply(scene));
        }
        // Any lighting darkens the faces that are turned away, so no technique is blamed for those.
        IntPredicate turnedAway = turnedAway(request, abandoned);
        if (own.isPresent() && (!own.get().hasMask() || scene.technique().needsProjector())) {
            return turnedAway.or(Darkening.of(request, abandoned)::isDark);
        }
        if (!scene.technique().needsProjector()) {
            return turnedAway.or(isWhite(mask.apply(scene)));
        }
        int[] painted =
                request.bare(scene, false).render(1, abandoned).buffers().colours();
        int[] plain = request.bare(scene.withTechnique(Techniques.NONE), false)
                .render(1, abandoned)
                .buffers()
                .colours();
        return turnedAway.or(i -> (painted[i] >> 16 & 255) < DARKENED * (plain[i] >> 16 & 255));
    }

    /** The pixels whose faces are turned away from the light. */
    public static IntPredicate turnedAway(RenderRequest request, BooleanSupplier abandoned) {
        Scene scene = request.scene();
        Scene unblocked = Techniques.reference(scene)
                .withObjects(scene.objects().stream()
                        .map(object -> object.withCasts(false))
                        .toList());
        return isWhite(request.bare(unblocked, true).render(1, abandoned).buffers());
    }

    /** The pixels that show the floor. */
    public static IntPredicate showsFloor(RenderRequest request, BooleanSupplier abandoned) {
        return Darkening.floorIn(Darkening.withNoShadow(request, abandoned))::get;
    }

    private static IntPredicate isWhite(Framebuffer mask) {
        return i -> mask.colours()[i] == 0xffffffff;
    }

    /** All other pixels count as right. */
    public ShadowErrorMap only(IntPredicate counted) {
        return new ShadowErrorMap(
                width,
                height,
                Lists.generate(
                        pixels.size(),
                        i -> counted.test(i) || pixels.get(i) == Outcome.SKY ? pixels.get(i) : Outcome.RIGHT));
    }

    /** Of the pixels that show a surface, to two decimals, so that the shares on screen add up. */
    public double percent(Outcome outcome) {
        int surfaces = pixels.size() - Collections.frequency(pixels, Outcome.SKY);
        return Math.rint(1e4 * Collections.frequency(pixels, outcome) / Math.max(1, surfaces)) / 100;
    }

    public double percentWrong() {
        return percent(Outcome.FALSE_SHADOW) + percent(Outcome.MISSING_SHADOW);
    }

    /** Clear where the technique is right. */
    public BufferedImage overlay() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int[] argb = pixels.stream()
                .mapToInt(outcome -> switch (outcome) {
                    case FALSE_SHADOW -> Palette.FALSE_SHADOW.getRGB();
                    case MISSING_SHADOW -> Palette.MISSING_SHADOW.getRGB();
                    case SKY, RIGHT -> 0;
                })
                .toArray();
        image.setRGB(0, 0, width, height, argb, 0, width);
        return image;
    }
}
