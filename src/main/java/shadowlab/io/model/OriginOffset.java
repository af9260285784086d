package shadowlab.io.model;

import java.util.List;
import shadowlab.geometry.Vec3;

/** Survey and CAD files lie millions of units from the origin, where a float cannot tell one corner of a table from another. */
public final class OriginOffset {
    /** So many points are enough to tell. */
    public static final int SAMPLES = 101;

    private static final double FAR = 256;

    private OriginOffset() {}

    /** What to take off every point. It is the median, so that a stray vertex does not decide it. */
    public static Vec3 offsetOf(List<Vec3> samples) {
        return new Vec3(along(Vec3.X, samples), along(Vec3.Y, samples), along(Vec3.Z, samples));
    }

    private static double along(Vec3 axis, List<Vec3> samples) {
        double[] sorted = samples.stream()
                .filter(Vec3::isFinite)
                .mapToDouble(axis::dot)
                .sorted()
                .toArray();
        return sorted.length == 0 || Math.abs(sorted[sorted.length / 2]) < FAR ? 0 : sorted[sorted.length / 2];
    }
}
