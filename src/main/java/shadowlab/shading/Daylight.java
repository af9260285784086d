package shadowlab.shading;

import java.awt.Color;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import shadowlab.figure.Theme;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Rgba;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;

/**
 * The colours of the sky and of the light. Each is red, green and blue, and a tint of 1 changes nothing.
 *
 * @param keyTint for the light that comes straight from the sun or the lamp
 * @param ambientTint for all other light
 */
public record Daylight(Vec3 skyTop, Vec3 skyBottom, Vec3 keyTint, Vec3 ambientTint) {
    /** The part of the floor's light that is taken to be direct. */
    private static final double FLOOR_KEY = 0.3;

    private static final Vec3 WHITE = new Vec3(1, 1, 1);

    private static final Daylight NIGHT = of(0x141b3d, 0x46497f, new Vec3(1.9, 1.5, 0.8), new Vec3(0.48, 0.52, 0.74));

    /** By the sun's elevation, in degrees. */
    private static final NavigableMap<Double, Daylight> BY_ELEVATION = new TreeMap<>(Map.of(
            -10.0,
            of(0x141b3d, 0x46497f, Vec3.ZERO, NIGHT.ambientTint),
            0.0,
            of(0x4a4388, 0xf58a66, new Vec3(1.7, 0.75, 0.4), new Vec3(0.7, 0.6, 0.76)),
            13.0,
            of(0x7d82d6, 0xffb877, new Vec3(1.6, 1.05, 0.55), new Vec3(0.92, 0.8, 0.86)),
            24.0,
            of(0x79aef0, 0xffe2b8, new Vec3(1.3, 1.1, 0.8), new Vec3(1.04, 0.98, 0.98)),
            36.0,
            of(0x66b3f2, 0xdcf2ff, WHITE, new Vec3(1.12, 1.12, 1.12))));

    /** With no sky of its own, a scene has the theme's, and white light. Under a lamp, its own sky is the night's. */
    public static Daylight in(Scene scene, Theme theme) {
        if (!scene.get(Light.SKY)) {
            return of(theme.skyTop().getRGB(), theme.skyBottom().getRGB(), WHITE, WHITE);
        }
        return scene.light().isSun()
                ? at(Heading.of(scene.light().sun().vector()).elevation())
                : NIGHT;
    }

    /** No theme changes the tints. */
    public static Daylight in(Scene scene) {
        return in(scene, Theme.LIGHT);
    }

    /** For a floor that is lit evenly, as it is where a shadow is only painted on it. */
    public Vec3 floorTint() {
        Vec3 tint = ambientTint.towards(keyTint, FLOOR_KEY);
        return new Vec3(Math.min(1, tint.x()), Math.min(1, tint.y()), Math.min(1, tint.z()));
    }

    public Color topColour() {
        return new Color(Rgba.of(skyTop, 1).packed());
    }

    public Color bottomColour() {
        return new Color(Rgba.of(skyBottom, 1).packed());
    }

    private static Daylight at(double anyElevation) {
        double elevation = Math.max(BY_ELEVATION.firstKey(), Math.min(BY_ELEVATION.lastKey(), anyElevation));
        Map.Entry<Double, Daylight> below = Objects.requireNonNull(BY_ELEVATION.floorEntry(elevation));
        Map.Entry<Double, Daylight> above = Objects.requireNonNullElse(BY_ELEVATION.higherEntry(elevation), below);
        double span = above.getKey() - below.getKey();
        return below.getValue().towards(above.getValue(), span == 0 ? 0 : (elevation - below.getKey()) / span);
    }

    private Daylight towards(Daylight other, double t) {
        return new Daylight(
                skyTop.towards(other.skyTop, t),
                skyBottom.towards(other.skyBottom, t),
                keyTint.towards(other.keyTint, t),
                ambientTint.towards(other.ambientTint, t));
    }

    private static Daylight of(int top, int bottom, Vec3 keyTint, Vec3 ambientTint) {
        return new Daylight(Rgba.opaque(top).rgb(), Rgba.opaque(bottom).rgb(), keyTint, ambientTint);
    }
}
