package shadowlab.raster;

import shadowlab.geometry.Frustum;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;

/** The depths that a light sees, for the probe to be looked up in. */
public record DepthMap(Frustum frustum, Framebuffer buffer) {
    /** The texel at a place in the map, or the nearest. */
    public Pixel texelAt(Vec2 uv) {
        return new Pixel(nearest(uv.x(), buffer.width()), buffer.height() - 1 - nearest(uv.y(), buffer.height()));
    }

    public double storedAt(Vec2 uv) {
        return buffer.depthAt(texelAt(uv).x(), texelAt(uv).y());
    }

    private static int nearest(double share, int count) {
        return Math.max(0, Math.min(count - 1, (int) (share * count)));
    }

    /** The longer side of a texel, in the world, at a point's distance. */
    public double texelSizeAt(Vec3 point) {
        Lens lens = frustum.lens();
        double height = 2 * Math.abs(lens.halfHeightAt(frustum.distanceTo(point)));
        return Math.max(height / buffer.height(), height * lens.aspect() / buffer.width());
    }
}
