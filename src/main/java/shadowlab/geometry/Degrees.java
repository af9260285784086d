package shadowlab.geometry;

/** Trigonometry in degrees. It is exact at right angles, so that a sun at 0° is exactly on the horizon. */
public final class Degrees {
    private Degrees() {}

    public static double sin(double degrees) {
        return degrees % 180 == 0 ? 0 : Math.sin(Math.toRadians(degrees % 360));
    }

    public static double cos(double degrees) {
        return Math.abs(degrees % 180) == 90 ? 0 : Math.cos(Math.toRadians(degrees % 360));
    }

    public static double tan(double degrees) {
        return sin(degrees) / cos(degrees);
    }

    public static double atan2(double y, double x) {
        return Math.toDegrees(Math.atan2(y, x));
    }

    /** From 0 to 180; 0 if either vector is zero. */
    public static double between(Vec3 a, Vec3 b) {
        return atan2(a.unit().cross(b.unit()).length(), a.unit().dot(b.unit()));
    }

    /** The same angle, from 0 up to 360. */
    public static double wrapped(double degrees) {
        return degrees >= 0 && degrees < 360 ? degrees : (degrees % 360 + 360) % 360;
    }
}
