package shadowlab.expression;

import java.util.List;
import java.util.Locale;

/** The types of the small language. A truth is held as one number, 0 or 1. */
public enum Type {
    BOOL(1),
    FLOAT(1),
    VEC2(2),
    VEC3(3),
    VEC4(4);

    private final int size;

    Type(int size) {
        this.size = size;
    }

    /** The float or vector of so many numbers, from 1 to 4. */
    public static Type ofSize(int size) {
        return List.of(FLOAT, VEC2, VEC3, VEC4).get(size - 1);
    }

    public int size() {
        return size;
    }

    /** As GLSL spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
