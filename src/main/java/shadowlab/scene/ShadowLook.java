package shadowlab.scene;

import shadowlab.geometry.Vec3;

/**
 * What a planar shadow is meant to look like.
 *
 * @param falloff how much of its alpha it loses for each unit from the object's pivot
 * @param flatten how far each vertex has gone towards the plane, from 0 to 1
 */
public record ShadowLook(Vec3 colour, double alpha, double falloff, double flatten) {
    public static final ShadowLook DEFAULT = new ShadowLook(new Vec3(0.11, 0.17, 0.3), 0.5, 0, 1);

    /** The share of the shadow's alpha that is left at a distance from the pivot. */
    public double fadeAt(double distance) {
        return 1 - Math.max(0, Math.min(1, falloff * distance));
    }

    public ShadowLook withColour(Vec3 to) {
        return new ShadowLook(to, alpha, falloff, flatten);
    }

    public ShadowLook withAlpha(double to) {
        return new ShadowLook(colour, to, falloff, flatten);
    }

    public ShadowLook withFalloff(double to) {
        return new ShadowLook(colour, alpha, to, flatten);
    }

    public ShadowLook withFlatten(double to) {
        return new ShadowLook(colour, alpha, falloff, to);
    }
}
