package shadowlab.technique.projector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shadowlab.geometry.Edge;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.MeshClipper;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.scene.Projector;

/**
 * The part of a mesh that a projector reaches, with the picture's coordinates at its vertices. A renderer without
 * shaders cannot divide by w at each pixel, so long edges are halved until a straight blend of uv is as good.
 */
final class ProjectedMesh {
    /** The error allowed in u or v at an edge's middle: half a pixel, where the picture is 1,000 pixels wide. */
    static final double TOLERANCE = 0.0005;

    private static final int MOST_HALVINGS = 22;

    private final Projector projector;
    private final Mat4 textureFromWorld;
    private final MeshBuilder pieces;
    private final Map<Edge, Integer> middles = new HashMap<>();
    private final List<Vec4> coordinates = new ArrayList<>();

    private ProjectedMesh(Projector projector, Mesh clipped) {
        this.projector = projector;
        this.textureFromWorld = Projection.textureFromWorld(projector.frustum());
        this.pieces = new MeshBuilder(clipped);
        clipped.vertices().forEach(vertex -> coordinates.add(textureFromWorld.times(vertex.asPoint())));
    }

    static Mesh of(Mesh inWorld, Projector projector) {
        Mesh clipped = MeshClipper.clip(inWorld, projector.frustum().volume());
        ProjectedMesh result = new ProjectedMesh(projector, clipped);
        int[] corners = clipped.triangles();
        for (int i = 0; i < corners.length; i += 3) {
            result.refine(corners[i], corners[i + 1], corners[i + 2], 0);
        }
        return result.pieces.build().textured(result.textureFromWorld);
    }

    /** Whether an edge is halved depends on that edge alone, so neighbours agree and no crack opens between them. */
    private void refine(int a, int b, int c, int depth) {
        double ab = error(a, b);
        double bc = error(b, c);
        double ca = error(c, a);
        if (depth >= MOST_HALVINGS || Math.max(ab, Math.max(bc, ca)) <= TOLERANCE) {
            if (facesProjector(a, b, c)) {
                pieces.triangle(a, b, c);
            }
        } else if (ab >= bc && ab >= ca) {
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

    private boolean facesProjector(int a, int b, int c) {
        if (projector.maxAngle() >= 180) {
            return true;
        }
        Vec3 first = pieces.position(a);
        Vec3 normal = pieces.position(b).minus(first).cross(pieces.position(c).minus(first));
        Vec3 centre = first.plus(pieces.position(b)).plus(pieces.position(c)).over(3);
        return projector.reaches(normal, centre);
    }
}
