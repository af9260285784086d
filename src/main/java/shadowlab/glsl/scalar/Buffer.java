package shadowlab.glsl.scalar;

/**
 * An array of floats or of ints that code can reach.
 *
 * @param isUniform whether it stays the same throughout a draw
 */
public record Buffer(int number, boolean isFloat, boolean isUniform) {}
