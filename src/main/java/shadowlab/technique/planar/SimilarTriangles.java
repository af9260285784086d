package shadowlab.technique.planar;

import shadowlab.geometry.Tolerance;
import shadowlab.geometry.Vec3;

/**
 * The shadow of a point on level ground, by school geometry alone. Seen along z, the triangle with legs (−Ly, Lx) is
 * similar to the one with legs (L0y − h, Px − L0x); seen along x, the same holds for z.
 */
public record SimilarTriangles(Vec3 probe, Vec3 light, double h) {

    /** The large triangle's upright leg. */
    public double drop() {
        return probe.y() - h;
    }

    /** Level light makes no triangle. */
    public boolean exist() {
        return !Tolerance.isZero(light.y(), light.length());
    }

    /** How many times larger the large triangle is. */
    public double factor() {
        return drop() / -light.y();
    }

    public Vec3 shadow() {
        return new Vec3(
                probe.x() - light.x() * (probe.y() - h) / light.y(),
                h,
                probe.z() - light.z() * (probe.y() - h) / light.y());
    }
}
