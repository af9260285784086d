package shadowlab.scene;

/**
 * What a shadow map's shader does. Each fault that real ones have is one of these set wrong.
 *
 * @param bias taken off a fragment's depth, which runs from 0 to 1
 * @param slope more bias, as a multiple of the most that a flat face's depth differs from that of a texel it reads
 * @param fromCamera whether the map is drawn from the camera's side, in place of the light's
 * @param testZ whether what lies beyond the far plane is let off
 * @param linear whether a fragment's depth is taken to grow evenly with distance
 * @param inverseTranspose whether normals have a matrix of their own
 */
public record MapLookup(
        double bias, double slope, boolean fromCamera, boolean testZ, boolean linear, boolean inverseTranspose) {
    public static final MapLookup RIGHT = new MapLookup(0.0002, 1.2, false, true, false, true);

    public MapLookup withBias(double to) {
        return new MapLookup(to, slope, fromCamera, testZ, linear, inverseTranspose);
    }

    public MapLookup withSlope(double to) {
        return new MapLookup(bias, to, fromCamera, testZ, linear, inverseTranspose);
    }

    public MapLookup withFromCamera(boolean to) {
        return new MapLookup(bias, slope, to, testZ, linear, inverseTranspose);
    }

    public MapLookup withTestZ(boolean to) {
        return new MapLookup(bias, slope, fromCamera, to, linear, inverseTranspose);
    }

    public MapLookup withLinear(boolean to) {
        return new MapLookup(bias, slope, fromCamera, testZ, to, inverseTranspose);
    }

    public MapLookup withInverseTranspose(boolean to) {
        return new MapLookup(bias, slope, fromCamera, testZ, linear, to);
    }
}
