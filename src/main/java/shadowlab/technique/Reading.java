package shadowlab.technique;

import java.util.List;
import java.util.stream.Stream;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.scene.parameter.Unit;

/** The value of a readout. No number in one is ever NaN or infinite. */
public sealed interface Reading {

    /** Stands for a value that the learner is to work out. */
    static Reading hidden() {
        return new Word("?");
    }

    record Scalar(double value, Unit unit) implements Reading {}

    /** A vector, or the entries of a matrix row by row. */
    record Tuple(List<Double> values) implements Reading {}

    /** One of a few keywords, such as {@code parallel} or {@code true}. */
    record Word(String keyword) implements Reading {}

    /** There is no value, for a reason that is a key of the text bundle. */
    record Undefined(String reason) implements Reading {}

    static Reading of(double value) {
        return of(value, Unit.LENGTH);
    }

    static Reading of(double value, Unit unit) {
        return Double.isFinite(value) ? new Scalar(value, unit) : tooLarge();
    }

    static Reading count(long count) {
        return new Scalar((double) count, Unit.COUNT);
    }

    static Reading of(Vec2 vector) {
        return tuple(List.of(vector.x(), vector.y()));
    }

    static Reading of(boolean truth) {
        return new Word(String.valueOf(truth));
    }

    static Reading of(Vec3 vector) {
        return tuple(List.of(vector.x(), vector.y(), vector.z()));
    }

    static Reading of(Vec4 vector) {
        return tuple(List.of(vector.x(), vector.y(), vector.z(), vector.w()));
    }

    static Reading of(Mat4 matrix) {
        return tuple(matrix.rows().stream()
                .flatMap(row -> Stream.of(row.x(), row.y(), row.z(), row.w()))
                .toList());
    }

    static Reading tuple(List<Double> values) {
        return values.stream().allMatch(Double::isFinite) ? new Tuple(values) : tooLarge();
    }

    private static Reading tooLarge() {
        return new Undefined("undefined.tooLarge");
    }

    /** The number, or NaN where there is none, for charts and searches. */
    default double numberOrNaN() {
        return this instanceof Scalar scalar ? scalar.value() : Double.NaN;
    }
}
