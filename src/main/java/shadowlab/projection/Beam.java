package shadowlab.projection;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import shadowlab.asset.Masks;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.raster.Blend;
import shadowlab.raster.Fragment;
import shadowlab.raster.Pipeline;
import shadowlab.raster.Rgba;
import shadowlab.raster.Sampler;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.Slide;
import shadowlab.shading.Body;
import shadowlab.shading.SurfaceShader;

/** The end of a fragment shader that all four ways share: from a place in a projector's picture to a colour. */
public final class Beam {
    private final Projector projector;
    private final LookupOptions options;
    private final Mat4 clipFromWorld;
    private final Sampler picture;
    private final Mask mask;
    private final Function<Vec4, Lookup> lookups;
    private final @Nullable Occlusion occlusion;

    /** The surface that a fragment shows. Its normal and its lighting are worked out only if they are needed. */
    public record Facet(Vec3 point, Supplier<Vec3> faceNormal, DoubleSupplier brightness) {
        public static Facet of(Body body, SurfaceShader surface, Fragment fragment) {
            return new Facet(
                    surface.placement().world(fragment),
                    () -> body.faceNormal(fragment.triangle()),
                    () -> surface.brightness(fragment));
        }
    }

    /** If the projector has occlusion, this draws its depth map. */
    public Beam(Projector projector, LookupOptions options, Scene scene, Pipeline pipeline) {
        this.projector = projector;
        this.options = options;
        clipFromWorld = projector.frustum().clipFromWorld();
        picture = new Sampler(projector.slide().picture(), options.wrap(), Sampler.Filter.LINEAR);
        mask = Mask.of(projector, options);
        lookups = Lookup.reader(scene, options);
        occlusion = projector.occlusion() ? Occlusion.draw(projector.frustum(), scene, pipeline) : null;
    }

    public Blend blend() {
        return switch (projector.slide().mix()) {
            case OVER -> Blend.OVER;
            case ADD -> Blend.ADD;
            case MULTIPLY -> Blend.MULTIPLY;
        };
    }

    /** The projector's clip coordinates, to hand to {@link #project}. */
    public Vec4 clipOf(Vec4 world) {
        return Lookup.fromVertex(clipFromWorld.times(world), options);
    }

    /** Divides, remaps and tests, and then paints. Returns {@link Rgba#DISCARD} where the projector does not reach. */
    public Rgba project(Vec4 clip, Facet facet, Fragment fragment) {
        Lookup lookup = lookups.apply(fragment.note("clip", clip));
        fragment.note("uv", lookup.uv());
        fragment.note("projectorDepth", lookup.depth());
        return lookup.passes(options, fragment) && isWithinAngle(facet, fragment)
                ? paint(lookup.uv(), facet, fragment)
                : Rgba.DISCARD;
    }

    /** The colour to blend, whose alpha holds the mask. */
    public Rgba paint(Vec2 uv, Facet facet, Fragment fragment) {
        if (occlusion != null
                && !occlusion.sees(facet.point(), facet.faceNormal().get(), fragment)) {
            return Rgba.DISCARD;
        }
        Rgba texel = fragment.note("texel", picture.at(uv));
        Slide slide = projector.slide();
        double border = Masks.isNone(slide.border()) ? 1 : fragment.note("border", mask.borderAt(uv));
        double fade = Masks.isNone(slide.fade()) ? 1 : fragment.note("fade", mask.fadeAt(uv, facet.point()));
        // Paint is lit as the surface under it is. Light and shadow are not.
        return texel.withAlpha(texel.alpha() * border * fade)
                .times(slide.mix() == Slide.Mix.OVER ? facet.brightness().getAsDouble() : 1);
    }

    private boolean isWithinAngle(Facet facet, Fragment fragment) {
        return !projector.limitsAngle()
                || fragment.test(
                        "withinAngle",
                        fragment.note(
                                        "angle",
                                        projector.angleTo(facet.faceNormal().get(), facet.point()))
                                <= projector.maxAngle());
    }
}
