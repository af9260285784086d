package shadowlab.geometry;

import java.util.List;
import java.util.stream.Stream;

/** A square in space. Its two axes and its normal are unit vectors at right angles. */
public record Square(Vec3 centre, Vec3 xAxis, Vec3 normal, Vec3 zAxis, double side) {

    /** The x–z square, turned the shortest way from +y to a normal. A zero normal leaves it level. */
    public static Square facing(Vec3 normal, Vec3 centre, double side) {
        Vec3 hinge = Vec3.Y.cross(normal.unit());
        Mat4 turn = Mat4.rotation(hinge.isZero() ? Vec3.X : hinge.unit(), Degrees.between(Vec3.Y, normal));
        return new Square(centre, turn.move(Vec3.X), turn.move(Vec3.Y), turn.move(Vec3.Z), side);
    }

    /** The point at these distances from the centre, along the two axes. */
    public Vec3 at(double x, double z) {
        return centre.plus(xAxis.times(x)).plus(zAxis.times(z));
    }

    /** Anticlockwise, seen from the normal's side. */
    public List<Vec3> corners() {
        double half = side / 2;
        return List.of(at(-half, -half), at(-half, half), at(half, half), at(half, -half));
    }

    /** The endless column of which the square is a slice. */
    public ConvexVolume column() {
        return new ConvexVolume(Stream.of(xAxis, xAxis.negated(), zAxis, zAxis.negated())
                .map(inward -> new Plane(centre.minus(inward.times(side / 2)), inward).coefficients())
                .toList());
    }

    public Mesh mesh() {
        MeshBuilder mesh = new MeshBuilder();
        mesh.polygon(
                corners().stream().map(corner -> mesh.vertex(corner, normal)).toList());
        return mesh.build();
    }
}
