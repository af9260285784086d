package shadowlab.projection;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import shadowlab.asset.MaskPictures;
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
import shadowlab.scene.ProjectorImage;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;
import shadowlab.shading.SurfaceShader;

/** The end of a fragment shader that all four ways share: from a place in a projector's picture to a colour. */
public final class ProjectorSampler {
    private final Projector projector;
    private final LookupOptions options;
    private final Mat4 clipFromWorld;
    private final Sampler picture;
    private final ProjectorMask mask;
    private final Function<Vec4, ProjectorLookup> lookups;
    private final @Nullable ProjectorOcclusion occlusion;

    /** The surface that a fragment shows. Its normal and its lighting are worked out only if they are needed. */
    public record SurfacePoint(Vec3 point, Supplier<Vec3> faceNormal, DoubleSupplier brightness) {
        public static SurfacePoint of(Drawable drawable, SurfaceShader surface, Fragment fragment) {
            return new SurfacePoint(
                    surface.transform().world(fragment),
                    () -> drawable.faceNormal(fragment.triangle()),
                    () -> surface.brightness(fragment));
        }
    }

    /** If the projector has occlusion, this draws its depth map. */
    public ProjectorSampler(Projector projector, LookupOptions options, Scene scene, Pipeline pipeline) {
        this.projector = projector;
        this.options = options;
        clipFromWorld = projector.frustum().clipFromWorld();
        picture = new Sampler(projector.image().picture(), options.wrap(), Sampler.Filter.LINEAR);
        mask = ProjectorMask.of(projector, options);
        lookups = ProjectorLookup.reader(scene, options);
        occlusion = projector.occlusion() ? ProjectorOcclusion.draw(projector.frustum(), scene, pipeline) : null;
    }

    public Blend blend() {
        return switch (projector.image().mix()) {
            case OVER -> Blend.OVER;
            case ADD -> Blend.ADD;
            case MULTIPLY -> Blend.MULTIPLY;
        };
    }

    /** The projector's clip coordinates, to hand to {@link #project}. */
    public Vec4 clipOf(Vec4 world) {
        return ProjectorLookup.fromVertex(clipFromWorld.times(world), options);
    }

    /** Divides, remaps and tests, and then paints. Returns {@link Rgba#DISCARD} where the projector does not reach. */
    public Rgba project(Vec4 clip, SurfacePoint hit, Fragment fragment) {
        ProjectorLookup lookup = lookups.apply(fragment.note("clip", clip));
        fragment.note("uv", lookup.uv());
        fragment.note("projectorDepth", lookup.depth());
        return lookup.passes(options, fragment) && isWithinAngle(hit, fragment)
                ? paint(lookup.uv(), hit, fragment)
                : Rgba.DISCARD;
    }

    /** The colour to blend, whose alpha holds the mask. */
    public Rgba paint(Vec2 uv, SurfacePoint hit, Fragment fragment) {
        if (occlusion != null && !occlusion.sees(hit.point(), hit.faceNormal().get(), fragment)) {
            return Rgba.DISCARD;
        }
        Rgba texel = fragment.note("texel", picture.at(uv));
        ProjectorImage image = projector.image();
        double border = MaskPictures.isNone(image.border()) ? 1 : fragment.note("border", mask.borderAt(uv));
        double fade = MaskPictures.isNone(image.fade()) ? 1 : fragment.note("fade", mask.fadeAt(uv, hit.point()));
        // Paint is lit as the surface under it is. Light and shadow are not.
        return texel.withAlpha(texel.alpha() * border * fade)
                .times(
                        image.mix() == ProjectorImage.BlendMode.OVER
                                ? hit.brightness().getAsDouble()
                                : 1);
    }

    private boolean isWithinAngle(SurfacePoint hit, Fragment fragment) {
        return !projector.limitsAngle()
                || fragment.test(
                        "withinAngle",
                        fragment.note(
                                        "angle",
                                        projector.angleTo(hit.faceNormal().get(), hit.point()))
                                <= projector.maxAngle());
    }
}
