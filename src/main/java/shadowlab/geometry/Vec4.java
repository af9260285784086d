package shadowlab.geometry;

/** Homogeneous coordinates: the point (x/w, y/w, z/w), or a direction where w = 0. */
public record Vec4(double x, double y, double z, double w) {

    public Vec4 plus(Vec4 other) {
        return new Vec4(x + other.x, y + other.y, z + other.z, w + other.w);
    }

    public Vec4 minus(Vec4 other) {
        return plus(other.times(-1));
    }

    public Vec4 times(double factor) {
        return new Vec4(x * factor, y * factor, z * factor, w * factor);
    }

    public double dot(Vec4 other) {
        return x * other.x + y * other.y + z * other.z + w * other.w;
    }

    /** The dot product with the point (x, y, z, 1), for loops that must not allocate. */
    public double dot(double pointX, double pointY, double pointZ) {
        return x * pointX + y * pointY + z * pointZ + w;
    }

    public Vec3 xyz() {
        return new Vec3(x, y, z);
    }

    public Vec3 divided() {
        return xyz().over(w);
    }
}
