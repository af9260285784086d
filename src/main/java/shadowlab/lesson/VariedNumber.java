package shadowlab.lesson;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Unit;

/**
 * A parameter that a numeric question draws at random, from round values that the screen shows in full.
 *
 * @param first the least value, in steps
 * @param count how many values there are
 * @param decimals those of one step
 */
public record VariedNumber(NumberParameter parameter, long first, long count, int decimals) {
    private static final int LEAST_STEPS = 10;

    /** The step is 1, 0.1, 0.01 and so on: the largest that fits the range ten times. A slider's own step could change. */
    static VariedNumber over(NumberParameter ranged) {
        BigDecimal min = BigDecimal.valueOf(ranged.range().min());
        BigDecimal max = BigDecimal.valueOf(ranged.range().max());
        int decimals = 0;
        while (decimals < mostDecimals(ranged.range().unit())
                && max.subtract(min).movePointRight(decimals).doubleValue() < LEAST_STEPS) {
            decimals++;
        }
        long first =
                min.movePointRight(decimals).setScale(0, RoundingMode.CEILING).longValue();
        long last = max.movePointRight(decimals).setScale(0, RoundingMode.FLOOR).longValue();
        return new VariedNumber(ranged, first, last - first + 1, decimals);
    }

    private static int mostDecimals(Unit unit) {
        return switch (unit) {
            case COUNT, PERCENT -> 0;
            case DEGREES -> 1;
            case DIVISOR -> 3;
            case DEPTH -> 4;
            default -> 2;
        };
    }

    /** By SHA-256 of the seed and the parameter's name, so that it depends on no other number and on no library. */
    double draw(String seed) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest((seed + "\n" + parameter.name()).getBytes(StandardCharsets.UTF_8));
            long index =
                    new BigInteger(1, digest).mod(BigInteger.valueOf(count)).longValue();
            return BigDecimal.valueOf(first + index, decimals).doubleValue();
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }
}
