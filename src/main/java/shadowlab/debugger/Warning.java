package shadowlab.debugger;

import java.util.Optional;
import shadowlab.raster.Pixel;

/**
 * Something that compiles, and is most likely a mistake.
 *
 * @param pixel one of the view that shows it
 * @param passLine where the pass that it happened in begins
 */
public record Warning(int line, String cause, Optional<Pixel> pixel, int passLine, boolean isOfVertex) {}
