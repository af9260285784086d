package shadowlab.geometry;

/** Tells a true zero from the dust that arithmetic leaves behind. */
public final class Tolerance {
    private static final double RELATIVE_ERROR = 1e-12;

    private Tolerance() {}

    /** Whether a value is zero, given the size of the numbers that it was worked out from. */
    public static boolean isZero(double value, double scale) {
        return Math.abs(value) <= RELATIVE_ERROR * scale;
    }
}
