package shadowlab.projection;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Triangle;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.projection.LookupOptions.Divide;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;

/** Where a projector's shader would look its picture up for the probe, with whatever faults it has. */
public record ProjectorLookup(double w, Vec2 uv, double depth) {
    /** What the vertex shader hands on. */
    static Vec4 fromVertex(Vec4 clip, LookupOptions options) {
        return options.divide() == Divide.PER_VERTEX
                ? new Vec4(clip.x() / clip.w(), clip.y() / clip.w(), clip.z(), clip.w())
                : clip;
    }

    /** From that, blended across the triangle. */
    static ProjectorLookup of(Vec4 clip, LookupOptions options) {
        double divisor = options.divide() == Divide.PER_FRAGMENT ? clip.w() : 1;
        double x = clip.x() / divisor;
        double y = clip.y() / divisor;
        Vec2 uv = options.remap() ? new Vec2(x * 0.5 + 0.5, y * 0.5 + 0.5) : new Vec2(x, y);
        return new ProjectorLookup(clip.w(), uv, clip.z() / clip.w() * 0.5 + 0.5);
    }

    /** For the probe. Dividing at the vertices, the answer depends on the triangle that it lies in. */
    public static ProjectorLookup ofProbe(Scene scene, Frustum projector, LookupOptions options) {
        Function<Vec3, Vec4> handedOn =
                point -> fromVertex(projector.clipFromWorld().times(point.asPoint()), options);
        Optional<Triangle> under = options.divide() == Divide.PER_VERTEX
                ? Drawable.triangleNearest(scene.probe(), scene)
                : Optional.empty();
        Vec4 blended = under.map(triangle -> IntStream.range(0, 3)
                        .mapToObj(i -> handedOn.apply(triangle.corners().get(i))
                                .times(triangle.weights(scene.probe()).get(i)))
                        .reduce(Vec4::plus)
                        .orElseThrow())
                .orElseGet(() -> handedOn.apply(scene.probe()));
        return reader(scene, options).apply(blended);
    }

    /** The shader's way from clip coordinates to the picture, which may be the learner's own. */
    static Function<Vec4, ProjectorLookup> reader(Scene scene, LookupOptions options) {
        return scene.learnerCode()
                .flatMap(code -> code.inShader("uv", "clip", "w"))
                .<Function<Vec4, ProjectorLookup>>map(line -> clip -> {
                    double[] uv = line.apply(new double[][] {{clip.x(), clip.y(), clip.z(), clip.w()}, {clip.w()}});
                    return new ProjectorLookup(
                            clip.w(), new Vec2(uv[0], uv[1]), of(clip, options).depth());
                })
                .orElse(clip -> of(clip, options));
    }

    public boolean isFinite() {
        return Double.isFinite(uv.x() + uv.y());
    }
}
