package shadowlab.scene;

/**
 * How a shadow map is made and read.
 *
 * @param size texels along a side
 * @param filter how many texels to each side of its own a fragment is compared with too (PCF)
 * @param grid whether the texels are shown on the scene
 * @param ruler a distance from the light, whose depth is read off
 */
public record MapPass(int size, MapFrame frame, MapLookup lookup, int filter, boolean grid, double ruler) {
    public static final MapPass DEFAULT = new MapPass(1024, MapFrame.DEFAULT, MapLookup.RIGHT, 0, false, 5);

    public MapPass withSize(int to) {
        return new MapPass(to, frame, lookup, filter, grid, ruler);
    }

    public MapPass withFrame(MapFrame to) {
        return new MapPass(size, to, lookup, filter, grid, ruler);
    }

    public MapPass withLookup(MapLookup to) {
        return new MapPass(size, frame, to, filter, grid, ruler);
    }

    public MapPass withFilter(int to) {
        return new MapPass(size, frame, lookup, to, grid, ruler);
    }

    public MapPass withGrid(boolean to) {
        return new MapPass(size, frame, lookup, filter, to, ruler);
    }

    public MapPass withRuler(double to) {
        return new MapPass(size, frame, lookup, filter, grid, to);
    }
}
