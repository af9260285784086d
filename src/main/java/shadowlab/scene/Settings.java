package shadowlab.scene;

/**
 * How a scene is drawn, and at what moment.
 *
 * @param time seconds into the objects' animations
 */
public record Settings(ShadowLook look, ShadowPass pass, Screen screen, Pair pair, int shadowMapSize, double time) {
    public static final Settings DEFAULT =
            new Settings(ShadowLook.DEFAULT, ShadowPass.RIGHT, Screen.DEFAULT, Pair.DEFAULT, 1024, 0);

    public Settings withLook(ShadowLook to) {
        return new Settings(to, pass, screen, pair, shadowMapSize, time);
    }

    public Settings withPass(ShadowPass to) {
        return new Settings(look, to, screen, pair, shadowMapSize, time);
    }

    public Settings withScreen(Screen to) {
        return new Settings(look, pass, to, pair, shadowMapSize, time);
    }

    public Settings withPair(Pair to) {
        return new Settings(look, pass, screen, to, shadowMapSize, time);
    }

    public Settings withShadowMapSize(int to) {
        return new Settings(look, pass, screen, pair, to, time);
    }

    public Settings withTime(double to) {
        return new Settings(look, pass, screen, pair, shadowMapSize, to);
    }
}
