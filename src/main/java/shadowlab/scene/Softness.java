package shadowlab.scene;

/**
 * The size of the light, which only the ray caster heeds.
 *
 * @param radius a lamp's, or a sun's as if it stood {@link #SUN_DISTANCE} away
 * @param rays from each fragment to a light that has a radius
 */
public record Softness(double radius, int rays) {
    public static final double SUN_DISTANCE = 10;

    public static final Softness HARD = new Softness(0, 8);

    public Softness withRadius(double to) {
        return new Softness(to, rays);
    }

    public Softness withRays(int to) {
        return new Softness(radius, to);
    }
}
