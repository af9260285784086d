package shadowlab.technique.shadowmap;

import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.raster.DepthMap;
import shadowlab.raster.Fragment;
import shadowlab.shading.LitShader;

/** {@link ShadowMapFace#compare} for an unfiltered map, which works the slope out only where the answer hangs on it. */
record UnfilteredLookup(ShadowMapFace face) implements LitShader.Visibility {
    @Override
    public double lit(Vec3 point, Vec3 normal, Fragment fragment) {
        double facing = normal.dot(face.frustum().towardsLens(point));
        if (facing <= ShadowMapFace.GRAZING) {
            return 0;
        }
        boolean edgeOn = facing < ShadowMapFace.EDGE_ON;
        double lift = edgeOn ? face.liftAt(point) : 0;
        double x = point.x() + lift * normal.x();
        double y = point.y() + lift * normal.y();
        double z = point.z() + lift * normal.z();
        Mat4 m = face.textureFromWorld();
        LookupSettings lookup = face.lookup();
        double behind =
                behindStored(face.map(), m.x().dot(x, y, z), m.y().dot(x, y, z), m.z().dot(x, y, z), m.w().dot(x, y, z))
                        - lookup.bias();
        return behind <= 0 || (!edgeOn && behind <= lookup.slope() * face.depthSlope(point, normal)) ? 1 : 0;
    }

    /** How much deeper than the map a place is, from before the divide by w. Outside the map, no depth is. */
    static double behindStored(DepthMap map, double x, double y, double z, double w) {
        if (w > 0 && x >= 0 && x <= w && y >= 0 && y <= w && z <= w) {
            double inverse = 1 / w;
            return z * inverse - map.storedAt(x * inverse, y * inverse);
        }
        return Double.NEGATIVE_INFINITY;
    }
}
