package shadowlab.raster;

import java.util.List;
import shadowlab.geometry.ConvexVolume;
import shadowlab.geometry.Vec4;

/** Sutherland–Hodgman clipping (1974) of a triangle to −w ≤ x, y, z ≤ w. That also drops all with w below 0. */
final class Clipper {
    static final List<Vec4> WALLS = List.of(
            new Vec4(0, 0, 1, 1),
            new Vec4(0, 0, -1, 1),
            new Vec4(1, 0, 0, 1),
            new Vec4(-1, 0, 0, 1),
            new Vec4(0, 1, 0, 1),
            new Vec4(0, -1, 0, 1));

    /** Each wall adds two to the three, or a few more if rounding has dented the polygon. */
    private static final int MOST_VERTICES = 64;

    private final VertexBuffer whole;
    private final VertexBuffer pieces;
    private int count;

    Clipper(DrawCall draw, Framebuffer target) {
        whole = draw.vertices();
        pieces = new VertexBuffer(MOST_VERTICES)
                .prepared(draw.shaders().program().varyings(), target);
    }

    /** A bit for each wall, in order. A vertex that is not a number is outside them all. */
    static byte wallsPassed(Vec4 clip) {
        double w = clip.w();
        return (byte) (bits(clip.z(), w) | bits(clip.x(), w) << 2 | bits(clip.y(), w) << 4);
    }

    private static int bits(double coordinate, double w) {
        return (coordinate >= -w ? 0 : 1) | (coordinate <= w ? 0 : 2);
    }

    /** The corners of the last polygon are in here. */
    VertexBuffer pieces() {
        return pieces;
    }

    /** The corners of the convex polygon that is left, which may be none. */
    List<Integer> clip(int a, int b, int c) {
        pieces.copy(whole, a, 0);
        pieces.copy(whole, b, 1);
        pieces.copy(whole, c, 2);
        count = 3;
        List<Integer> polygon = List.of(0, 1, 2);
        for (Vec4 wall : WALLS) {
            polygon = ConvexVolume.clipToWall(polygon, vertex -> wall.dot(pieces.clip(vertex)), this::between);
        }
        polygon.forEach(pieces::project);
        return polygon;
    }

    private int between(int from, int to, double t) {
        pieces.blend(from, to, t, count);
        return count++;
    }
}
