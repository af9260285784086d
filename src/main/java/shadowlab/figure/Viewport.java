package shadowlab.figure;

import java.awt.geom.Point2D;
import java.util.List;
import shadowlab.geometry.ConvexVolume;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Line;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;

/** A frustum seen in a rectangle of pixels, whose y runs down. Flat diagrams are orthographic ones. */
public record Viewport(Frustum frustum, double width, double height) {

    public Point2D toScreen(Vec3 world) {
        Vec3 view = frustum.viewpoint().toView(world);
        double half = frustum.lens().halfHeightAt(-view.z());
        return new Point2D.Double(
                width / 2 * (1 + view.x() / (half * frustum.lens().aspect())), height / 2 * (1 - view.y() / half));
    }

    public Line rayThrough(double x, double y) {
        return frustum.rayThrough(2 * x / width - 1, 1 - 2 * y / height);
    }

    /** The length in the world that one pixel covers at a point. */
    public double pixelAt(Vec3 world) {
        return 2 * frustum.lens().halfHeightAt(frustum.distanceTo(world)) / height;
    }

    /** What appears at least a margin inside the edges, at any distance in front. The margin may be negative. */
    public ConvexVolume inside(double margin) {
        Mat4 clip = frustum.clipFromWorld();
        Vec4 across = clip.w().times(Math.max(0.1, 1 - 2 * margin / width));
        Vec4 down = clip.w().times(Math.max(0.1, 1 - 2 * margin / height));
        Vec4 inFront = clip.w().minus(new Vec4(0, 0, 0, 1e-4));
        return new ConvexVolume(List.of(
                across.plus(clip.x()), across.minus(clip.x()), down.plus(clip.y()), down.minus(clip.y()), inFront));
    }
}
