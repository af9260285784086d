package shadowlab.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import shadowlab.collections.Lists;

/** The points p for which wall · (p, 1) ≥ 0, for every wall. */
public record ConvexVolume(List<Vec4> walls) {

    /** Makes the corner that lies the fraction t of the way along an edge. */
    @FunctionalInterface
    public interface Interpolator<C> {
        C between(C from, C to, double t);
    }

    public ConvexVolume and(Vec4 wall) {
        return new ConvexVolume(Lists.concat(walls, List.of(wall)));
    }

    /** The points that a matrix sends into this volume. */
    public ConvexVolume before(Mat4 matrix) {
        return new ConvexVolume(walls.stream().map(matrix.transposed()::times).toList());
    }

    public boolean contains(Vec3 point) {
        return walls.stream().allMatch(wall -> wall.dot(point.asPoint()) >= 0);
    }

    /** False only if one wall has the whole box outside it. So a box just off a corner may count as touching. */
    public boolean mayTouch(Bounds box) {
        return walls.stream().allMatch(wall -> box.most(wall) >= 0);
    }

    /** Without the walls that have a whole box inside them, and so cut nothing in it. */
    public ConvexVolume within(Bounds box) {
        return new ConvexVolume(
                walls.stream().filter(wall -> box.least(wall) < 0).toList());
    }

    /** The part of a polygon that is inside. */
    public List<Vec3> clip(List<Vec3> polygon) {
        return clip(polygon, Function.identity(), Vec3::towards);
    }

    /** Sutherland–Hodgman clipping, one wall at a time, for corners that carry more than a position. */
    public <C> List<C> clip(List<C> polygon, Function<C, Vec3> position, Interpolator<C> interpolator) {
        List<C> kept = polygon;
        for (Vec4 wall : walls) {
            kept = clipToWall(kept, corner -> wall.dot(position.apply(corner).asPoint()), interpolator);
        }
        return kept;
    }

    /** The part of a polygon where a depth, which changes evenly along each edge, is not negative. */
    public static <C> List<C> clipToWall(
            List<C> polygon, ToDoubleFunction<C> depthInside, Interpolator<C> interpolator) {
        List<C> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            C here = polygon.get(i);
            C next = polygon.get((i + 1) % polygon.size());
            double a = depthInside.applyAsDouble(here);
            double b = depthInside.applyAsDouble(next);
            if (a >= 0) {
                kept.add(here);
            }
            // Always from the inner end, so that two polygons which share an edge cut it at the very same point.
            if (a > 0 && b < 0) {
                kept.add(interpolator.between(here, next, a / (a - b)));
            } else if (a < 0 && b > 0) {
                kept.add(interpolator.between(next, here, b / (b - a)));
            }
        }
        return kept;
    }

    /** The two ends of the part of a segment that is inside, in the same order; or none. */
    public List<Vec3> clipSegment(Vec3 from, Vec3 to) {
        double enter = 0;
        double leave = 1;
        for (Vec4 wall : walls) {
            double a = wall.dot(from.asPoint());
            double b = wall.dot(to.asPoint());
            if (a < 0 && b < 0) {
                return List.of();
            }
            enter = a < 0 ? Math.max(enter, a / (a - b)) : enter;
            leave = b < 0 ? Math.min(leave, a / (a - b)) : leave;
        }
        return enter > leave ? List.of() : List.of(from.towards(to, enter), from.towards(to, leave));
    }
}
