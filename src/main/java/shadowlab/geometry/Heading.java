package shadowlab.geometry;

/**
 * A vector together with the angles that it was given by. A vector that points straight up has no azimuth of its
 * own, so this remembers the last one.
 *
 * @param elevation degrees above the x–z plane
 * @param azimuth degrees from +z towards +x
 */
public record Heading(Vec3 vector, double elevation, double azimuth) {
    public static final Heading UP = new Heading(Vec3.Y, 90, 0);

    public static Heading of(Vec3 vector) {
        return UP.withVector(vector);
    }

    /** The unit vector at these angles. */
    public static Vec3 direction(double elevation, double azimuth) {
        double level = Degrees.cos(elevation);
        return new Vec3(level * Degrees.sin(azimuth), Degrees.sin(elevation), level * Degrees.cos(azimuth));
    }

    public Heading withVector(Vec3 to) {
        double level = Math.hypot(to.x(), to.z());
        return new Heading(
                to,
                to.isZero() ? elevation : Degrees.atan2(to.y(), level),
                level == 0 ? azimuth : Degrees.wrapped(Degrees.atan2(to.x(), to.z())));
    }

    public Heading withElevation(double to) {
        return at(to, azimuth, lengthOrOne());
    }

    public Heading withAzimuth(double to) {
        return at(elevation, to, lengthOrOne());
    }

    public Heading withLength(double to) {
        return at(elevation, azimuth, to);
    }

    private double lengthOrOne() {
        double length = vector.length();
        // Rounding must not build up over the thousands of turns in a drag.
        return length == 0 || Math.abs(length - 1) < 1e-12 ? 1 : length;
    }

    private static Heading at(double elevation, double azimuth, double length) {
        return new Heading(direction(tidied(elevation), azimuth).times(tidied(length)), tidied(elevation), azimuth);
    }

    /** Without the last few digits, which a sum such as 90 − tilt spoils, so that a saved heading reads back exactly. */
    public static double tidied(double value) {
        return Math.abs(value) >= 1e-3 && Math.abs(value) < 1000 ? Math.rint(value * 1e12) / 1e12 : value;
    }
}
