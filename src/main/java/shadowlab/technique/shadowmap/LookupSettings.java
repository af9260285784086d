package shadowlab.technique.shadowmap;

import shadowlab.scene.Scene;

/**
 * The settings that the probe's lookup goes by, read from the scene once.
 *
 * @param bias taken off a fragment's depth, which runs from 0 to 1
 * @param slope more bias, as a multiple of the most that a flat face's depth differs from that of a texel it reads
 * @param filter how many texels to each side of its own a fragment is compared with too (PCF)
 * @param testZ whether what lies beyond the far plane is left lit
 * @param linear whether a fragment's depth is taken to grow evenly with distance
 */
record LookupSettings(double bias, double slope, int filter, boolean testZ, boolean linear) {
    static LookupSettings in(Scene scene) {
        return new LookupSettings(
                scene.get(ShadowMapSettings.BIAS),
                scene.get(ShadowMapSettings.SLOPE),
                scene.get(ShadowMapSettings.FILTER),
                scene.get(ShadowMapSettings.TEST_Z),
                scene.get(ShadowMapSettings.LINEAR));
    }
}
