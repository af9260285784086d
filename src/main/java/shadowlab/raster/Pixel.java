package shadowlab.raster;

/** Column and row, from the top left. */
public record Pixel(int x, int y) {}
