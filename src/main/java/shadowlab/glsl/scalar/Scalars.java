package shadowlab.glsl.scalar;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The functions that scalar code calls, by name. Where GLSL leaves a result undefined, they give what most GPUs do. */
public final class Scalars {
    private static final double LN_2 = Math.log(2);
    private static final Map<String, Method> BY_NAME = Stream.of(Scalars.class.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .collect(Collectors.toUnmodifiableMap(Method::getName, method -> method));

    private Scalars() {}

    static Method named(String name) {
        return Objects.requireNonNull(BY_NAME.get(name), name);
    }

    public static float abs(float x) {
        return Math.abs(x);
    }

    public static float floor(float x) {
        return (float) Math.floor(x);
    }

    public static float ceil(float x) {
        return (float) Math.ceil(x);
    }

    public static float roundEven(float x) {
        return (float) Math.rint(x);
    }

    public static float sqrt(float x) {
        return (float) Math.sqrt(x);
    }

    public static float sin(float x) {
        return (float) Math.sin(x);
    }

    public static float cos(float x) {
        return (float) Math.cos(x);
    }

    public static float tan(float x) {
        return (float) Math.tan(x);
    }

    public static float asin(float x) {
        return (float) Math.asin(x);
    }

    public static float acos(float x) {
        return (float) Math.acos(x);
    }

    public static float atan(float y, float x) {
        return (float) Math.atan2(y, x);
    }

    public static float sinh(float x) {
        return (float) Math.sinh(x);
    }

    public static float cosh(float x) {
        return (float) Math.cosh(x);
    }

    public static float tanh(float x) {
        return (float) Math.tanh(x);
    }

    public static float asinh(float x) {
        return (float) Math.copySign(Math.log(Math.abs(x) + Math.hypot(x, 1)), x);
    }

    public static float acosh(float x) {
        return (float) Math.log(x + Math.sqrt((double) x * x - 1));
    }

    public static float atanh(float x) {
        return (float) (0.5 * Math.log((1.0 + x) / (1.0 - x)));
    }

    public static float exp(float x) {
        return (float) Math.exp(x);
    }

    public static float log(float x) {
        return (float) Math.log(x);
    }

    public static float exp2(float x) {
        return (float) Math.exp(x * LN_2);
    }

    public static float log2(float x) {
        return (float) (Math.log(x) / LN_2);
    }

    /** By way of a logarithm, so a negative x gives NaN. */
    public static float pow(float x, float y) {
        return (float) Math.exp(y * Math.log(x));
    }

    /** A float whose lowest byte is a colour channel's level, from 0 to 255. NaN gives 0, as on a GPU. */
    public static float level(float x) {
        // Outside a loop of vector instructions, Math.min and Math.max are several times slower than this.
        return (x > 0 ? (x < 1 ? x : 1) : 0) * 255 + 0x1p23f;
    }

    public static int min(int a, int b) {
        return Math.min(a, b);
    }

    public static int max(int a, int b) {
        return Math.max(a, b);
    }

    public static int divide(int a, int b) {
        return b == 0 ? 0 : a / b;
    }

    public static int remainder(int a, int b) {
        return b == 0 ? -1 : a % b;
    }

    /** For a positive b. */
    public static int modulo(int a, int b) {
        return a >= 0 && a < b ? a : Math.floorMod(a, b);
    }

    public static int divideUnsigned(int a, int b) {
        return b == 0 ? -1 : Integer.divideUnsigned(a, b);
    }

    public static int remainderUnsigned(int a, int b) {
        return b == 0 ? -1 : Integer.remainderUnsigned(a, b);
    }

    /** In an array whose rows run from the top; or −1 for a place outside it. */
    public static int texelIndex(int x, int y, int width, int height) {
        return (x | y) >= 0 && x < width && y < height ? (height - 1 - y) * width + x : -1;
    }

    public static int toUnsigned(float x) {
        return (int) (long) x;
    }

    public static float fromUnsigned(int a) {
        return (float) Integer.toUnsignedLong(a);
    }

    public static int toBits(float x) {
        return Float.floatToRawIntBits(x);
    }

    public static float fromBits(int bits) {
        return Float.intBitsToFloat(bits);
    }
}
