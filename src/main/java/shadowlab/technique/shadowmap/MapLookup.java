package shadowlab.technique.shadowmap;

import shadowlab.scene.Scene;

/**
 * The settings that each fragment's lookup goes by, read from the scene once.
 *
 * @param bias taken off a fragment's depth, which runs from 0 to 1
 * @param slope more bias, as a multiple of the most that a flat face's depth differs from that of a texel it reads
 * @param filter how many texels to each side of its own a fragment is compared with too (PCF)
 * @param grid whether the texels are shown on the scene
 * @param testZ whether what lies beyond the far plane is left lit
 * @param linear whether a fragment's depth is taken to grow evenly with distance
 */
record MapLookup(double bias, double slope, int filter, boolean grid, boolean testZ, boolean linear) {
    static MapLookup in(Scene scene) {
        return new MapLookup(
                scene.get(MapSettings.BIAS),
                scene.get(MapSettings.SLOPE),
                scene.get(MapSettings.FILTER),
                scene.get(MapSettings.GRID),
                scene.get(MapSettings.TEST_Z),
                scene.get(MapSettings.LINEAR));
    }
}
