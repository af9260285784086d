package shadowlab.glsl;

import java.util.List;

/** The values of a program's uniforms for one draw, by name. */
public interface Bindings {
    /** The array is an int[] or a float[], as its {@link Sampling.Format} says. */
    record Texels(int width, int height, Object array) {}

    /** As many as the uniform's type has. A matrix's come column by column. */
    List<Double> numbers(String name);

    Texels texture(String name);
}
