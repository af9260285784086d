package shadowlab.technique.raycast;

import java.util.Arrays;
import java.util.stream.IntStream;
import shadowlab.geometry.Line;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;

/**
 * A bounding volume hierarchy: boxes within boxes round a mesh's triangles, so that a ray tests only the few near it.
 * Each box is stored before those inside it, with the number of the first that is not, so a walk needs no stack.
 */
final class Bvh {
    private static final int LEAF_SIZE = 4;

    /** Rounding must not let a ray slip between two triangles, or past the box of a flat one. */
    private static final double SLACK = 1e-9;

    /** Whether a triangle is solid where a ray meets it, given the shares of its second and third corners there. */
    interface AlphaTest {
        boolean isSolid(int triangle, double second, double third);
    }

    private final float[] positions;
    private final int[] corners;

    /** The triangles' numbers, sorted so that each box holds one run of them. */
    private final int[] order;

    /** Six numbers a box: the least x, y and z, then the most. */
    private float[] boxes = new float[6];

    /** Three a box: the start and end of its run, and the box to go on to if a ray misses it. */
    private int[] links = new int[3];

    private int count;

    Bvh(Mesh mesh) {
        positions = mesh.positions();
        corners = mesh.triangles();
        order = IntStream.range(0, mesh.triangleCount()).toArray();
        build(0, order.length, 0);
    }

    /** Whether a solid triangle lies on the ray, between d = 0 and the limit. */
    boolean blocks(Line ray, double limit, AlphaTest alphaTest) {
        Vec3 direction = ray.direction();
        Vec3 inverse = new Vec3(inverse(direction.x()), inverse(direction.y()), inverse(direction.z()));
        int box = 0;
        while (box < count) {
            if (!enters(box, ray.origin(), inverse, limit)) {
                box = links[3 * box + 2];
                continue;
            }
            boolean isLeaf = links[3 * box + 2] == box + 1;
            for (int i = links[3 * box]; isLeaf && i < links[3 * box + 1]; i++) {
                if (meets(order[i], ray, limit, alphaTest)) {
                    return true;
                }
            }
            box++;
        }
        return false;
    }

    /** Finite, since infinity times zero would not be a number. */
    private static double inverse(double value) {
        return Math.abs(value) < 1e-200 ? 1e200 : 1 / value;
    }

    /** The slab test (Kay and Kajiya, 1986). */
    private boolean enters(int box, Vec3 origin, Vec3 inverse, double limit) {
        double enter = 0;
        double leave = limit;
        for (int axis = 0; axis < 3; axis++) {
            double low = (boxes[6 * box + axis] - origin.get(axis)) * inverse.get(axis);
            double high = (boxes[6 * box + 3 + axis] - origin.get(axis)) * inverse.get(axis);
            enter = Math.max(enter, Math.min(low, high));
            leave = Math.min(leave, Math.max(low, high));
        }
        return enter <= leave * (1 + SLACK);
    }

    /** Möller–Trumbore (1997): origin + d · direction = a + second · (b − a) + third · (c − a), by Cramer's rule. */
    private boolean meets(int triangle, Line ray, double limit, AlphaTest alphaTest) {
        Vec3 a = corner(triangle, 0);
        Vec3 toB = corner(triangle, 1).minus(a);
        Vec3 toC = corner(triangle, 2).minus(a);
        Vec3 fromA = ray.origin().minus(a);
        Vec3 p = ray.direction().cross(toC);
        Vec3 q = fromA.cross(toB);
        double determinant = toB.dot(p);
        double second = fromA.dot(p) / determinant;
        double third = ray.direction().dot(q) / determinant;
        double d = toC.dot(q) / determinant;
        boolean inside = second >= -SLACK && third >= -SLACK && second + third <= 1 + SLACK;
        return inside && d > 0 && d < limit && alphaTest.isSolid(triangle, second, third);
    }

    private Vec3 corner(int triangle, int corner) {
        int at = 3 * corners[3 * triangle + corner];
        return new Vec3(positions[at], positions[at + 1], positions[at + 2]);
    }

    private void build(int start, int end, int depth) {
        int box = addBox(start, end);
        if (end - start > LEAF_SIZE) {
            int middle = split(box, start, end);
            // Triangles that will not be parted, or only one by one, are halved as they lie.
            middle = middle == start || middle == end || depth > 48 ? (start + end) >>> 1 : middle;
            build(start, middle, depth + 1);
            build(middle, end, depth + 1);
        }
        links[3 * box + 2] = count;
    }

    private int addBox(int start, int end) {
        if (3 * count == links.length) {
            links = Arrays.copyOf(links, 2 * links.length);
            boxes = Arrays.copyOf(boxes, 2 * boxes.length);
        }
        for (int axis = 0; axis < 3; axis++) {
            float least = Float.MAX_VALUE;
            float most = -Float.MAX_VALUE;
            for (int i = 3 * start; i < 3 * end; i++) {
                float value = positions[3 * corners[3 * order[i / 3] + i % 3] + axis];
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
            boxes[6 * count + axis] = Math.nextDown(least);
            boxes[6 * count + 3 + axis] = Math.nextUp(most);
        }
        links[3 * count] = start;
        links[3 * count + 1] = end;
        return count++;
    }

    /** Puts first the triangles that lie below the mean along the box's longest side, and returns where the others begin. */
    private int split(int box, int start, int end) {
        int longest = 0;
        for (int axis = 1; axis < 3; axis++) {
            longest = side(box, axis) > side(box, longest) ? axis : longest;
        }
        double sum = 0;
        for (int i = start; i < end; i++) {
            sum += centre(order[i], longest);
        }
        int middle = start;
        for (int i = start; i < end; i++) {
            int triangle = order[i];
            if (centre(triangle, longest) < sum / (end - start)) {
                order[i] = order[middle];
                order[middle++] = triangle;
            }
        }
        return middle;
    }

    private double side(int box, int axis) {
        return (double) boxes[6 * box + 3 + axis] - boxes[6 * box + axis];
    }

    private double centre(int triangle, int axis) {
        return (corner(triangle, 0).get(axis)
                        + corner(triangle, 1).get(axis)
                        + corner(triangle, 2).get(axis))
                / 3;
    }
}
