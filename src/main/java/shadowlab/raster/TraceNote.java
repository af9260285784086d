package shadowlab.raster;

import java.util.List;

/** Something that a shader worked out on the way to a fragment's colour. Its name is a keyword. */
public sealed interface TraceNote {
    String name();

    /** A number, or a vector's. */
    record Numbers(String name, List<Double> values) implements TraceNote {}

    record Colour(String name, Rgba value) implements TraceNote {}

    record Test(String name, boolean passed) implements TraceNote {}
}
