package shadowlab.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import shadowlab.geometry.ConvexVolume;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Edge;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.MeshClipper;
import shadowlab.geometry.MeshJoiner;
import shadowlab.geometry.Triangle;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.scene.Projector;
import shadowlab.shading.Drawable;

/**
 * The part of a mesh that a projector reaches, with the picture's coordinates at its vertices. A renderer without
 * shaders cannot divide by w at each pixel, so long edges are halved until a straight blend of uv is as good.
 */
public final class ProjectedMesh {
    /** The error allowed in u or v at an edge's middle: half a pixel, where the picture is 1,000 pixels wide. */
    static final double TOLERANCE = 0.0005;

    /** In degrees: how closely the pieces follow the curve where a flat face passes the angle limit. */
    private static final double FINEST_ANGLE = 0.1;

    private static final int MOST_HALVINGS = 22;

    private final Projector projector;
    private final Mat4 textureFromWorld;
    private final MeshBuilder pieces;
    private final Map<Edge, Integer> middles = new HashMap<>();
    private final List<Vec4> coordinates = new ArrayList<>();

    private ProjectedMesh(Projector projector, Mesh clipped) {
        this.projector = projector;
        this.textureFromWorld = ProjectedPoint.textureFromWorld(projector.frustum());
        this.pieces = new MeshBuilder(clipped);
        clipped.vertices().forEach(vertex -> coordinates.add(textureFromWorld.times(vertex.asPoint())));
    }

    /** One mesh, in the world, for all the receivers. */
    public static Mesh on(List<Drawable> receivers, Projector projector) {
        ConvexVolume volume = projector.frustum().volume();
        Mesh clipped = MeshJoiner.joined(receivers.stream()
                .filter(drawable -> drawable.mayTouch(projector.frustum()))
                .map(drawable -> MeshClipper.clip(
                                drawable.solidSurface(),
                                volume.before(drawable.worldFromModel())
                                        .within(drawable.model().merged().bounds()))
                        .placed(drawable.worldFromModel()))
                .toList());
        // Parallel rays need no divide, so no edge has to be halved.
        if (!projector.optics().isPerspective() && !projector.limitsAngle()) {
            return clipped.textured(ProjectedPoint.textureFromWorld(projector.frustum()));
        }
        ProjectedMesh result = new ProjectedMesh(projector, clipped);
        int[] corners = clipped.triangles();
        for (int i = 0; i < corners.length; i += 3) {
            result.refine(corners[i], corners[i + 1], corners[i + 2], 0);
        }
        return result.pieces.build().textured(result.textureFromWorld);
    }

    /** Whether uv halves an edge depends on that edge alone, so neighbours agree and no crack opens between them. */
    private void refine(int a, int b, int c, int depth) {
        if (depth < MOST_HALVINGS && Math.max(error(a, b), Math.max(error(b, c), error(c, a))) > TOLERANCE) {
            halveWorst(a, b, c, this::error, depth);
        } else if (depth < MOST_HALVINGS && straddlesAngleLimit(a, b, c)) {
            halveWorst(a, b, c, (from, to) -> pieces.position(from).distanceTo(pieces.position(to)), depth);
        } else if (!projector.limitsAngle() || angleAtCentre(triangle(a, b, c)) <= projector.maxAngle()) {
            pieces.triangle(a, b, c);
        }
    }

    private void halveWorst(int a, int b, int c, ToDoubleBiFunction<Integer, Integer> measure, int depth) {
        double ab = measure.applyAsDouble(a, b);
        double bc = measure.applyAsDouble(b, c);
        double ca = measure.applyAsDouble(c, a);
        if (ab >= bc && ab >= ca) {
            halve(a, b, c, depth);
        } else if (bc >= ca) {
            halve(b, c, a, depth);
        } else {
            halve(c, a, b, depth);
        }
    }

    private void halve(int from, int to, int opposite, int depth) {
        int middle = middles.computeIfAbsent(Edge.of(from, to), edge -> {
            coordinates.add(coordinates.get(from).plus(coordinates.get(to)).times(0.5));
            return pieces.between(from, to, 0.5);
        });
        refine(from, middle, opposite, depth + 1);
        refine(middle, to, opposite, depth + 1);
    }

    /** How far the mean of the ends' uv is from the true uv at the edge's middle. */
    private double error(int from, int to) {
        Vec4 a = coordinates.get(from);
        Vec4 b = coordinates.get(to);
        double span = Math.max(Math.abs(a.x() / a.w() - b.x() / b.w()), Math.abs(a.y() / a.w() - b.y() / b.w()));
        return span * Math.abs(a.w() - b.w()) / (2 * (a.w() + b.w()));
    }

    /** Rays that fan out meet one flat face at many angles. */
    private boolean straddlesAngleLimit(int a, int b, int c) {
        if (!projector.limitsAngle() || !projector.optics().isPerspective()) {
            return false;
        }
        Triangle triangle = triangle(a, b, c);
        Vec3 ray = triangle.centre().minus(projector.position());
        double spread = triangle.corners().stream()
                .mapToDouble(corner -> Degrees.between(ray, corner.minus(projector.position())))
                .max()
                .orElse(0);
        return spread > FINEST_ANGLE && Math.abs(angleAtCentre(triangle) - projector.maxAngle()) < spread;
    }

    private double angleAtCentre(Triangle triangle) {
        return projector.angleTo(triangle.normal(), triangle.centre());
    }

    private Triangle triangle(int a, int b, int c) {
        return new Triangle(pieces.position(a), pieces.position(b), pieces.position(c));
    }
}
