package shadowlab.technique.shadowmap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.projection.ProjectedPoint;
import shadowlab.raster.DepthMap;
import shadowlab.raster.Pixel;
import shadowlab.raster.Rgba;
import shadowlab.scene.Scene;

/** One map of depths, and what the shader would find in it for the probe, with percentage-closer filtering (Reeves, Salesin and Cook, 1987). */
public record ShadowMapFace(
        DepthMap map,
        Frustum frustum,
        Mat4 textureFromWorld,
        Mat4 forPlanes,
        LookupSettings lookup,
        DepthTest depthTest) {
    /** Light at less than about this many radians only grazes a face. */
    static final double GRAZING = 1e-6;

    /** The sine of about 6°. */
    static final double EDGE_ON = 0.1;

    /** Gives 1 for lit and 0 for shadow. It may be the learner's own. */
    interface DepthTest {
        DepthTest USUAL = (depth, bias, stored) -> depth - bias > stored ? 0 : 1;

        double lit(double depth, double bias, double stored);

        static DepthTest of(Scene scene) {
            return scene.learnerCode()
                    .flatMap(code -> code.inShader("lit", "mapDepth", "bias", "stored"))
                    .<DepthTest>map(line -> (depth, bias, stored) -> {
                        double lit = line.apply(new double[][] {{depth}, {bias}, {stored}})[0];
                        return Double.isNaN(lit) ? 0 : Rgba.saturate(lit);
                    })
                    .orElse(USUAL);
        }
    }

    /**
     * What a point finds in the map.
     *
     * @param stored in the point's own texel
     * @param lit the share of the filter's texels that let the light through
     */
    record Sample(Vec2 uv, double depth, double bias, double stored, boolean faces, boolean covered, double lit) {}

    /** The frustum is the one that lookups go through. Only by a fault was the map drawn through another. */
    static ShadowMapFace of(DepthMap map, Frustum frustum, Scene scene) {
        Mat4 textureFromWorld = ProjectedPoint.textureFromWorld(frustum);
        Mat4 forPlanes = textureFromWorld.inverse().transposed();
        return new ShadowMapFace(
                map, frustum, textureFromWorld, forPlanes, LookupSettings.in(scene), DepthTest.of(scene));
    }

    public int size() {
        return map.buffer().width();
    }

    /** Nothing, if the point is outside the map's sides. */
    public Optional<Pixel> texelOf(Vec3 point) {
        Vec4 place = textureFromWorld.times(point.asPoint());
        return isWithinSides(place)
                ? Optional.of(map.texelAt(new Vec2(place.x() / place.w(), place.y() / place.w())))
                : Optional.empty();
    }

    /** The point that a place in the map and a depth stand for. */
    Vec3 worldAt(Vec2 uv, double depth) {
        return forPlanes.transposed().move(new Vec3(uv.x(), uv.y(), depth));
    }

    /** Almost edge on, the depth slope is so large that light would leak, so the point is lifted off its face instead. */
    Sample compare(Vec3 point, Vec3 normal) {
        double facing = normal.dot(frustum.towardsLens(point));

        if (facing <= GRAZING) {
            return lookUp(point, 0, false);
        }
        if (facing < EDGE_ON) {
            return lookUp(point.plus(normal.times(liftAt(point))), 0, true);
        }
        return lookUp(point, lookup.slope() * depthSlope(point, normal), true);
    }

    double liftAt(Vec3 point) {
        return lookup.slope() * (lookup.filter() + 0.5) * Math.sqrt(2) * map.texelSizeAt(point);
    }

    private Sample lookUp(Vec3 point, double slopeBias, boolean faces) {
        Vec4 place = textureFromWorld.times(point.asPoint());
        Vec2 uv = new Vec2(place.x() / place.w(), place.y() / place.w());
        double depth = lookup.linear() ? frustum.evenDepthOf(point) : place.z() / place.w();

        boolean covered = isWithinSides(place) && (depth <= 1 || !lookup.testZ());
        double bias = lookup.bias() + slopeBias;
        double lit = faces && covered ? filtered(uv, depth, bias) : 1;
        return new Sample(uv, depth, bias, map.storedAt(uv), faces, covered, faces ? lit : 0);
    }

    private static boolean isWithinSides(Vec4 place) {
        return place.w() > 0 && Math.min(place.x(), place.y()) >= 0 && Math.max(place.x(), place.y()) <= place.w();
    }

    /**
     * The most that a flat face's depth changes from a point to the centre of a texel that it reads. The face is still a
     * plane in (u, v, depth), even for a lamp, so its slope there is exact.
     */
    double depthSlope(Vec3 point, Vec3 normal) {
        Vec4 plane = forPlanes.times(new Plane(point, normal).coefficients());
        return (lookup.filter() + 0.5) / size() * (Math.abs(plane.x()) + Math.abs(plane.y())) / Math.abs(plane.z());
    }

    /** Percentage-closer filtering averages the answers. An average of the depths would be a surface that is not there. */
    private double filtered(Vec2 uv, double depth, double bias) {
        return taps(uv, depth, bias).stream().mapToDouble(Tap::lit).average().orElse(1);
    }

    /** One texel's answer. */
    record Tap(Vec2 uv, double lit) {}

    List<Tap> taps(Vec2 uv, double depth, double bias) {
        int reach = lookup.filter();
        List<Tap> taps = new ArrayList<>();
        for (int up = -reach; up <= reach; up++) {
            for (int across = -reach; across <= reach; across++) {
                Vec2 place = new Vec2(uv.x() + (double) across / size(), uv.y() + (double) up / size());
                taps.add(new Tap(place, depthTest.lit(depth, bias, map.storedAt(place))));
            }
        }
        return taps;
    }
}
