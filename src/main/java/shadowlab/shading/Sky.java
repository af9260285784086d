package shadowlab.shading;

import shadowlab.figure.Theme;
import shadowlab.raster.Rgba;

/** The colours at the top and the bottom of a view in which nothing has been drawn. */
public record Sky(Rgba top, Rgba bottom) {
    public static Sky of(Theme theme) {
        return new Sky(
                Rgba.opaque(theme.skyTop().getRGB()),
                Rgba.opaque(theme.skyBottom().getRGB()));
    }
}
