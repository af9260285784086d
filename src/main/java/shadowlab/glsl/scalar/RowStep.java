package shadowlab.glsl.scalar;

/**
 * One piece of arithmetic on a whole row of fragments. Each loop is so plain that HotSpot turns it into vector
 * instructions, and it is compiled once for all shaders.
 *
 * @param result with a, b and c, the number of a row; or for an operand that is one number, its place among the scalars
 */
public record RowStep(Kind kind, int result, int a, int b, int c) {
    /** Each says which of its operands are rows. */
    enum Kind {
        ROW_TIMES_SCALAR_PLUS_SCALAR,
        ROW_TIMES_SCALAR_PLUS_ROW,
        ROW_TIMES_ROW,
        ROW_TIMES_ROW_PLUS_ROW,
        ROW_OVER_ROW,
        ROW_OVER_SCALAR,
        SCALAR_OVER_ROW,
        SQRT,
        ABS,
        LEVEL
    }

    public void run(float[][] rows, float[] scalars, int count) {
        float[] to = rows[result];
        switch (kind) {
            case ROW_TIMES_SCALAR_PLUS_SCALAR -> multiplyAdd(to, rows[a], scalars[b], scalars[c], count);
            case ROW_TIMES_SCALAR_PLUS_ROW -> multiplyAdd(to, rows[a], scalars[b], rows[c], count);
            case ROW_TIMES_ROW -> multiply(to, rows[a], rows[b], count);
            case ROW_TIMES_ROW_PLUS_ROW -> multiplyAdd(to, rows[a], rows[b], rows[c], count);
            case ROW_OVER_ROW -> divide(to, rows[a], rows[b], count);
            case ROW_OVER_SCALAR -> divide(to, rows[a], scalars[b], count);
            case SCALAR_OVER_ROW -> divide(to, scalars[a], rows[b], count);
            case SQRT -> sqrt(to, rows[a], count);
            case ABS -> abs(to, rows[a], count);
            case LEVEL -> level(to, rows[a], count);
        }
    }

    private static void multiplyAdd(float[] to, float[] a, float b, float c, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = a[i] * b + c;
        }
    }

    private static void multiplyAdd(float[] to, float[] a, float b, float[] c, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = a[i] * b + c[i];
        }
    }

    private static void multiplyAdd(float[] to, float[] a, float[] b, float[] c, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = a[i] * b[i] + c[i];
        }
    }

    private static void multiply(float[] to, float[] a, float[] b, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = a[i] * b[i];
        }
    }

    private static void divide(float[] to, float[] a, float[] b, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = a[i] / b[i];
        }
    }

    private static void divide(float[] to, float[] a, float b, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = a[i] / b;
        }
    }

    private static void divide(float[] to, float a, float[] b, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = a / b[i];
        }
    }

    private static void sqrt(float[] to, float[] a, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = (float) Math.sqrt(a[i]);
        }
    }

    /** As {@link Scalars#level}, in a form that Java has vector instructions for. */
    private static void level(float[] to, float[] a, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = Math.min(Math.max(a[i], 0), 1) * 255 + 0x1p23f;
        }
    }

    private static void abs(float[] to, float[] a, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = Math.abs(a[i]);
        }
    }
}
