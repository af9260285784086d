package shadowlab.asset;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadowlab.geometry.Bounds;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Smoothing;
import shadowlab.geometry.Vec3;

/** A shape in its own coordinates, made of coloured parts. Two models are the same only if they are one object. */
public final class Model {
    /** The longest side of a fitted model. */
    private static final double FITTED_SIZE = 2.5;

    /**
     * A piece of one colour, or with one picture.
     *
     * @param shape with one vertex a position, for shadows and sections
     * @param surface the same triangles with normals, for drawing
     */
    public record Part(
            Mesh shape, Mesh surface, int rgb, @Nullable Cutout cutout) {
        public static Part of(Mesh mesh, int rgb) {
            Mesh shape = Smoothing.welded(mesh);
            return new Part(shape, Smoothing.shaded(shape), rgb, null);
        }

        Part placed(Mat4 matrix) {
            return new Part(shape.placed(matrix), surface.placed(matrix), rgb, cutout);
        }
    }

    /** A picture whose clear texels are holes. A sprite's is drawn unlit, with hard texels. */
    public record Cutout(Picture picture, boolean sprite) {}

    private record Pose(double seconds, Model model) {}

    private final String name;
    private final List<Part> parts;
    private final Bounds bounds;
    private final @Nullable DoubleFunction<List<Part>> animation;

    /** Every pane asks for the same moment, and must get the same meshes for it. */
    private volatile @Nullable Pose lastPose;

    /** A model has at least one part. */
    public Model(String name, List<Part> parts) {
        this(name, parts, boundsOf(parts), null);
    }

    private Model(String name, List<Part> parts, Bounds bounds, @Nullable DoubleFunction<List<Part>> animation) {
        this.name = name;
        this.parts = List.copyOf(parts);
        this.bounds = bounds;
        this.animation = animation;
    }

    /** The animation gives the parts at so many seconds. Until it is posed, the model is as at 0. */
    static Model animated(String name, DoubleFunction<List<Part>> animation) {
        List<Part> first = animation.apply(0);
        return new Model(name, first, boundsOf(first), animation);
    }

    private static Bounds boundsOf(List<Part> parts) {
        return parts.stream()
                .map(part -> part.shape().bounds())
                .reduce(Bounds::including)
                .orElseThrow();
    }

    public boolean isAnimated() {
        return animation != null;
    }

    /** A pose keeps this model's bounds, so that a fitted one does not change size as it moves. */
    public Model at(double seconds) {
        if (animation == null) {
            return this;
        }
        Pose pose = lastPose;
        if (pose == null || pose.seconds() != seconds) {
            pose = new Pose(seconds, new Model(name, animation.apply(seconds), bounds, null));
            lastPose = pose;
        }
        return pose.model();
    }

    /** A built-in name, or the name of the file. */
    public String name() {
        return name;
    }

    public List<Part> parts() {
        return parts;
    }

    public Bounds bounds() {
        return bounds;
    }

    public int triangleCount() {
        return parts.stream().mapToInt(part -> part.shape().triangleCount()).sum();
    }

    public Stream<Vec3> vertices() {
        return parts.stream().flatMap(part -> part.shape().vertices());
    }

    /** Scales the model to a size that suits the stage, and stands it on the origin. */
    public Mat4 fitting() {
        Vec3 size = bounds.size();
        double longest = Math.max(size.x(), Math.max(size.y(), size.z()));
        Vec3 foot = bounds.centre().with(1, bounds.min().y());
        return Mat4.scaling(longest > 0 ? FITTED_SIZE / longest : 1).times(Mat4.translation(foot.negated()));
    }

    @Override
    public String toString() {
        return name;
    }
}
