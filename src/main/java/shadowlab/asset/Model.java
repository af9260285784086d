package shadowlab.asset;

import java.util.List;
import java.util.stream.Stream;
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
     * A piece of one colour.
     *
     * @param shape with one vertex a position, for shadows and sections
     * @param surface the same triangles with normals, for drawing
     */
    public record Part(Mesh shape, Mesh surface, int rgb) {
        public static Part of(Mesh mesh, int rgb) {
            Mesh shape = Smoothing.welded(mesh);
            return new Part(shape, Smoothing.shaded(shape), rgb);
        }
    }

    private final String name;
    private final List<Part> parts;
    private final Bounds bounds;

    /** A model has at least one part. */
    public Model(String name, List<Part> parts) {
        this.name = name;
        this.parts = List.copyOf(parts);
        this.bounds = parts.stream()
                .map(part -> part.shape().bounds())
                .reduce(Bounds::including)
                .orElseThrow();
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
