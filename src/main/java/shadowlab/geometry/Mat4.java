package shadowlab.geometry;

import java.util.List;
import java.util.function.UnaryOperator;

/** A 4×4 matrix that multiplies column vectors, held as the rows that give x, y, z and w. */
public record Mat4(Vec4 x, Vec4 y, Vec4 z, Vec4 w) {
    public static final Mat4 IDENTITY = scaling(1);

    public static Mat4 translation(Vec3 by) {
        return placing(Vec3.X, Vec3.Y, Vec3.Z, by);
    }

    public static Mat4 scaling(double factor) {
        return scaling(new Vec3(factor, factor, factor));
    }

    public static Mat4 scaling(Vec3 factors) {
        return placing(Vec3.X.times(factors.x()), Vec3.Y.times(factors.y()), Vec3.Z.times(factors.z()), Vec3.ZERO);
    }

    /** Turns anticlockwise, as seen from the tip of a unit axis. */
    public static Mat4 rotation(Vec3 axis, double degrees) {
        UnaryOperator<Vec3> turn = v -> axis.times(v.dot(axis))
                .plus(v.across(axis).times(Degrees.cos(degrees)))
                .plus(axis.cross(v).times(Degrees.sin(degrees)));
        return placing(turn.apply(Vec3.X), turn.apply(Vec3.Y), turn.apply(Vec3.Z), Vec3.ZERO);
    }

    /** The matrix that sends the three axes and the origin to these. */
    public static Mat4 placing(Vec3 xAxis, Vec3 yAxis, Vec3 zAxis, Vec3 origin) {
        return new Mat4(xAxis.asDirection(), yAxis.asDirection(), zAxis.asDirection(), origin.asPoint()).transposed();
    }

    /** The product a bᵀ. */
    public static Mat4 outer(Vec4 a, Vec4 b) {
        return new Mat4(b.times(a.x()), b.times(a.y()), b.times(a.z()), b.times(a.w()));
    }

    public List<Vec4> rows() {
        return List.of(x, y, z, w);
    }

    public Mat4 transposed() {
        return new Mat4(
                new Vec4(x.x(), y.x(), z.x(), w.x()),
                new Vec4(x.y(), y.y(), z.y(), w.y()),
                new Vec4(x.z(), y.z(), z.z(), w.z()),
                new Vec4(x.w(), y.w(), z.w(), w.w()));
    }

    public Mat4 minus(Mat4 other) {
        return new Mat4(x.minus(other.x), y.minus(other.y), z.minus(other.z), w.minus(other.w));
    }

    public Mat4 times(double factor) {
        return new Mat4(x.times(factor), y.times(factor), z.times(factor), w.times(factor));
    }

    public Vec4 times(Vec4 column) {
        return new Vec4(x.dot(column), y.dot(column), z.dot(column), w.dot(column));
    }

    public Mat4 times(Mat4 other) {
        Mat4 columns = other.transposed();
        return new Mat4(columns.times(x), columns.times(y), columns.times(z), columns.times(w));
    }

    /** Where a point lands, after the divide by w. */
    public Vec3 move(Vec3 point) {
        return times(point.asPoint()).divided();
    }

    /** Of the top left 3×3. It is negative for a matrix that mirrors. */
    public double determinant() {
        return x.xyz().dot(y.xyz().cross(z.xyz()));
    }

    /** The inverse transpose of the top left 3×3, which keeps normals at right angles to a stretched surface. */
    public Mat4 forNormals() {
        return placing(x.xyz(), y.xyz(), z.xyz(), Vec3.ZERO).inverse();
    }

    /** By cofactors. The matrix must have an inverse. */
    public Mat4 inverse() {
        Mat4 cofactors = new Mat4(cross(y, z, w), cross(z, x, w), cross(x, y, w), cross(y, x, z));
        return cofactors.transposed().times(1 / x.dot(cofactors.x));
    }

    /** The vector whose dot product with any row is the determinant of that row and these three. */
    private static Vec4 cross(Vec4 a, Vec4 b, Vec4 c) {
        Vec3 xyz = b.xyz()
                .cross(c.xyz())
                .times(a.w())
                .plus(c.xyz().cross(a.xyz()).times(b.w()))
                .plus(a.xyz().cross(b.xyz()).times(c.w()));
        return new Vec4(xyz.x(), xyz.y(), xyz.z(), -a.xyz().dot(b.xyz().cross(c.xyz())));
    }
}
