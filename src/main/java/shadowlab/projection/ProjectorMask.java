package shadowlab.projection;

import shadowlab.asset.Wrap;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Rgba;
import shadowlab.raster.Sampler;
import shadowlab.scene.Projector;
import shadowlab.scene.ProjectorImage;

/** The factor m that softens a projector's picture: a border looked up at (u, v), times a fade looked up by depth. */
public record ProjectorMask(Frustum frustum, Sampler border, Sampler fade, boolean fadeByUv) {
    public static ProjectorMask of(Projector projector, LookupOptions options) {
        ProjectorImage image = projector.image();
        return new ProjectorMask(
                projector.frustum(),
                new Sampler(image.border(), Wrap.CLAMP, Sampler.Filter.LINEAR),
                new Sampler(image.fade(), Wrap.CLAMP, Sampler.Filter.LINEAR),
                options.fadeByUv());
    }

    public double borderAt(Vec2 uv) {
        return share(border.at(uv));
    }

    public double fadeAt(Vec2 uv, Vec3 point) {
        return share(fade.at(fadeByUv ? uv : new Vec2(frustum.evenDepthOf(point), 0.5)));
    }

    /** Some masks are grey, and others white with an alpha. */
    private static double share(Rgba texel) {
        return texel.red() * texel.alpha();
    }
}
