package shadowlab.scene.parameter;

import java.util.OptionalDouble;
import java.util.Set;
import shadowlab.text.Numbers;

/** What a number measures, which decides how it is shown and may be typed. */
public enum Unit {
    LENGTH(Set.of("m", "u", "unit", "units")),
    DEGREES(Set.of("°", "º", "度", "deg", "degree", "degrees")),
    FACTOR(Set.of("×", "x")),
    /** Shown with a third decimal, so that dividing by what is on screen gives the result that is on screen. */
    DIVISOR(Set.of()),
    /** A depth from 0 to 1, or a small part of one. */
    DEPTH(Set.of()),
    COUNT(Set.of()),
    PERCENT(Set.of("%")),
    /** A percentage that is seldom more than a few. */
    SMALL_PERCENT(Set.of("%")),
    SECONDS(Set.of("s", "sec"));

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<String> spellings;

    Unit(Set<String> spellings) {
        this.spellings = spellings;
    }

    public String format(double value) {
        if (this == DEGREES) {
            return Numbers.fixed(value, 1).replaceFirst("\\.0$", "") + "°";
        }
        if (this == DEPTH) {
            return Numbers.fixed(value, 4);
        }
        if (this == SMALL_PERCENT) {
            return Numbers.fixed(value) + "%";
        }
        if (this == COUNT || this == PERCENT) {
            // A small share must not be rounded to none.
            return Numbers.fixed(this == PERCENT ? Math.ceil(value) : value, 0) + (this == PERCENT ? "%" : "");
        }
        return this == DIVISOR && Math.abs(value) < 9.9995 ? Numbers.fixed(value, 3) : Numbers.fixed(value);
    }

    /** Without trailing zeros, for an axis. */
    public String brief(double value) {
        return this == DEGREES ? format(value) : Numbers.brief(value);
    }

    public OptionalDouble parse(String typed) {
        return Numbers.parse(typed, spellings);
    }
}
