package shadowlab.scene;

/**
 * A second technique, shown on the same scene.
 *
 * @param wiper how far across the view the second one begins, from 0 to 1
 * @param errors whether each is marked where it differs from the ray cast
 */
public record Comparison(Layout layout, Technique rival, double wiper, boolean errors) {
    public static final Comparison OFF = new Comparison(Layout.OFF, Technique.RAY_CAST, 0.5, false);

    public enum Layout {
        OFF,
        SIDE_BY_SIDE,
        WIPER
    }

    public Comparison withLayout(Layout to) {
        return new Comparison(to, rival, wiper, errors);
    }

    public Comparison withRival(Technique to) {
        return new Comparison(layout, to, wiper, errors);
    }

    public Comparison withWiper(double to) {
        return new Comparison(layout, rival, to, errors);
    }

    public Comparison withErrors(boolean to) {
        return new Comparison(layout, rival, wiper, to);
    }
}
