package shadowlab.geometry;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Finds where a function changes sign. */
public final class Bisection {
    private static final int HALVINGS = 60;

    private Bisection() {}

    /** The place between two others where the function crosses zero or leaps across it, if its ends differ in sign. */
    public static OptionalDouble signChange(DoubleUnaryOperator function, double from, double to) {
        double startSign = Math.signum(function.applyAsDouble(from));
        if (!(startSign * function.applyAsDouble(to) < 0)) {
            return OptionalDouble.empty();
        }
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            double value = startSign * function.applyAsDouble(middle);
            if (value == 0 || Double.isNaN(value)) {
                return OptionalDouble.of(middle);
            }
            low = value > 0 ? middle : low;
            high = value > 0 ? high : middle;
        }
        return OptionalDouble.of(low);
    }
}
