package shadowlab.scene.parameter;

/** How far a slider or a drag goes, and in what steps. It does not limit files or typed values. */
public record Range(double min, double max, double step, Unit unit) {
    public static final Range COMPASS = degrees(0, 360);

    public static final Range SHARE = factors(0, 1);

    public static Range lengths(double min, double max) {
        return new Range(min, max, 0.05, Unit.LENGTH);
    }

    public static Range degrees(double min, double max) {
        return new Range(min, max, 1, Unit.DEGREES);
    }

    public static Range factors(double min, double max) {
        return new Range(min, max, 0.05, Unit.FACTOR);
    }

    public static Range counts(int min, int max) {
        return new Range(min, max, 1, Unit.COUNT);
    }

    public double span() {
        return max - min;
    }

    /** The minimum at 0, the maximum at 1. */
    public double at(double fraction) {
        return min + fraction * span();
    }

    /** The nearest whole step within the range. */
    public double nearest(double value) {
        // Dividing gives the double nearest to a round decimal; multiplying by 0.05 would not.
        double perUnit = 1 / step;
        return Math.max(min, Math.min(max, Math.rint(value * perUnit) / perUnit)) + 0.0;
    }

    public Range from(double newMin, double newMax) {
        return new Range(newMin, newMax, step, unit);
    }
}
