package shadowlab.glsl.spirv;

/**
 * GLSL has no recursion, so even a function's own variable exists only once.
 *
 * @param initial the id of its initial value, or 0
 * @param line where a function's own variable is declared
 */
public record Variable(int id, String name, Type type, Storage storage, int initial, int line) {
    public enum Storage {
        UNIFORM,
        INPUT,
        OUTPUT,
        GLOBAL,
        LOCAL
    }
}
