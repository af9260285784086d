package shadowlab.technique.meshdecal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import shadowlab.geometry.ConvexVolume;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Triangle;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.projection.ProjectedPoint;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;

/**
 * The triangle under the probe, part of the way through its clipping to the first projector's six planes.
 *
 * @param planes how many it has been clipped to
 */
record TriangleClipping(Triangle triangle, Frustum frustum, int planes) {
    /** In the order of {@link Frustum#volume}. */
    static final List<String> PLANES = List.of("left", "right", "bottom", "top", "near", "far");

    /** An edge that the latest plane cut, how far inside that plane its ends are, and the share t of the way to the cut. */
    record Crossing(Vec3 inner, Vec3 outer, double a, double b, double t) {}

    static Optional<TriangleClipping> of(Scene scene) {
        return scene.projector()
                .flatMap(projector -> Drawable.triangleNearest(scene.probe(), scene)
                        .map(triangle -> new TriangleClipping(
                                triangle, projector.frustum(), scene.get(MeshDecalSettings.PLANES))));
    }

    /** To the texture pane's (u, v, 0). */
    static Mat4 pictureFromWorld(Frustum frustum) {
        Mat4 texture = ProjectedPoint.textureFromWorld(frustum);
        return new Mat4(texture.x(), texture.y(), new Vec4(0, 0, 0, 0), texture.w());
    }

    List<Vec3> kept() {
        return after(planes);
    }

    /** What the latest plane took away. */
    List<Vec3> cutOff() {
        return planes == 0
                ? List.of()
                : new ConvexVolume(
                                List.of(frustum.volume().walls().get(planes - 1).times(-1)))
                        .clip(after(planes - 1));
    }

    /** The first that the clipper came to. */
    Optional<Crossing> crossing() {
        List<Crossing> crossings = new ArrayList<>();
        if (planes > 0) {
            Vec4 wall = frustum.volume().walls().get(planes - 1);
            ToDoubleFunction<Vec3> inside =
                    corner -> wall.dot(corner.asPoint()) / wall.xyz().length();
            ConvexVolume.clipToWall(after(planes - 1), inside, (from, to, t) -> {
                crossings.add(new Crossing(from, to, inside.applyAsDouble(from), inside.applyAsDouble(to), t));
                return from.towards(to, t);
            });
        }
        return crossings.stream().findFirst();
    }

    double area() {
        List<Vec3> kept = kept();
        return IntStream.range(2, kept.size())
                .mapToDouble(i -> new Triangle(kept.get(0), kept.get(i - 1), kept.get(i)).area())
                .sum();
    }

    private List<Vec3> after(int count) {
        return new ConvexVolume(frustum.volume().walls().subList(0, count)).clip(triangle.corners());
    }
}
