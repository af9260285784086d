package shadowlab.scene.parameter;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import shadowlab.text.Text;

/** The values that make sense for a number, whatever its slider's range. */
public record Constraint(DoublePredicate test, Supplier<String> wording) {
    /** Beyond this, the products in a formula lose all their decimals. */
    public static final double LARGEST = 1e12;

    public static final Constraint ANY = new Constraint(value -> true, () -> "");
    public static final Constraint POSITIVE =
            new Constraint(value -> value >= 1 / LARGEST, () -> Text.of("number.positive"));
    public static final Constraint NOT_ZERO =
            new Constraint(value -> Math.abs(value) >= 1 / LARGEST, () -> Text.of("number.notZero"));
    public static final Constraint FIELD_OF_VIEW =
            new Constraint(value -> value >= 1e-6 && value < 180, () -> Text.of("number.fieldOfView"));
    public static final Constraint HALF_TURN = between(0, 180);

    public static final Constraint NOT_NEGATIVE =
            new Constraint(value -> value >= 0, () -> Text.of("number.notNegative"));
    public static final Constraint SHARE = between(0, 1);

    public static Constraint between(double least, double most) {
        return new Constraint(
                value -> value >= least && value <= most, () -> Text.of("number.between", plain(least), plain(most)));
    }

    public static Constraint whole(int least, int most) {
        return new Constraint(
                value -> value >= least && value <= most && value % 1 == 0, () -> Text.of("number.whole", least, most));
    }

    /** Such as: must not be 0. Empty if any number will do. */
    public String demand() {
        return wording.get();
    }

    /** What is wrong with a value, if anything. */
    public Optional<String> complaint(double value) {
        if (!(Math.abs(value) <= LARGEST)) {
            return Optional.of(Text.of("number.tooLarge"));
        }
        return test.test(value) ? Optional.empty() : Optional.of(demand());
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
