package shadowlab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {

    @ParameterizedTest
    @CsvSource({
        "3.1114, 3.11",
        "-0.001, 0.00",
        "-0.0, 0.00",
        "-2.5, −2.50",
        "99.996, 100.0",
        "114.59, 114.6",
        "12345.6, 12346",
        "3e9, 3.0e9"
    })
    void keepsItsWidthAndNeverWritesMinusZero(double value, String written) {
        assertThat(Numbers.fixed(value)).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "0.5, 0.5", "100, 100", "0, 0", "1000, 1000"})
    void dropsOnlyTheZerosAfterThePoint(double value, String written) {
        assertThat(Numbers.brief(value)).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,5|1.5", "30°|30", "30 Deg|30", "−2|-2", ".5|0.5", "+1e2|100"})
    void readsWhatPeopleType(String typed, double value) {
        assertThat(Numbers.parse(typed, Set.of("°", "deg"))).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "NaN", "Infinity", "1e999", "1.2.3", "3 kg", "1 2"})
    void refusesTheRest(String typed) {
        assertThat(Numbers.parse(typed, Set.of("°"))).isEmpty();
    }
}
