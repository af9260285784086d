package shadowlab.raster;

import java.util.List;
import shadowlab.glsl.Tracer;

/** Something that a shader worked out on the way to a fragment's colour. A shader in Java names it by a keyword. */
public sealed interface TraceNote {
    String name();

    /** A number, or a vector's. */
    record Numbers(String name, List<Double> values) implements TraceNote {}

    record Colour(String name, Rgba value) implements TraceNote {}

    /** An assignment in a GLSL shader. Its name is the variable's. */
    record Assigned(Tracer.Assignment assignment) implements TraceNote {
        @Override
        public String name() {
            return assignment.name();
        }
    }

    record Test(String name, boolean passed) implements TraceNote {}
}
