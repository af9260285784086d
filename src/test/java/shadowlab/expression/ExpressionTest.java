package shadowlab.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final List<Expression.Variable> VARIABLES = List.of(
            new Expression.Variable("a", Type.VEC3),
            new Expression.Variable("b", Type.VEC3),
            new Expression.Variable("t", Type.FLOAT));
    private static final double[][] VALUES = {{1, 2, 2}, {0, -3, 4}, {0.25}};

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            1.0 + 2 * 3 - 4.0 / 8            # 6.5
            8.0 / 4.0 / 2.0 - 1 - 1          # -1
            -t * -.5e1f                      # 1.25
            dot(a, b)                        # 2
            length(a) + distance(b, vec3(0)) # 8
            normalize(b)                     # 0 -0.6 0.8
            cross(a, b)                      # 14 -4 -3
            a.zx * b.gb + t                  # -5.75 4.25
            float3(a.xy, t).zzx              # 0.25 0.25 1
            vec2(b) − 1.0                    # -1 -4
            dot（a，b） – 1                    # 1
            lerp(a, b, t) - mix(a, b, 0.0)   # -0.25 -1.25 0.5
            saturate(b) + clamp(b, -1, 2)    # 0 -1 3
            step(2.0, a)                     # 0 1 1
            frac(-t) + pow(4.0, 0.5)         # 2.75
            t > 1 ? 1 : t < 0 ? 2 : 3        # 3
            t > 1 && t > 2 || !(a == b)      # 1
            a * 0 == b * 0                   # 1
            float d = abs(b.y); // Why not.  # 3
            """)
    void givesWhatAShaderWould(String text, String numbers) {
        double[] expected =
                Stream.of(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray();

        assertThat(Expression.parse(text, VARIABLES, Type.ofSize(expected.length))
                        .valueOf(VALUES))
                .containsExactly(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            a - b            # Column 1: a vec3 stands where a float is needed; dot(a, b) and a.y give floats
            t < a ? 1 : 0    # Column 5: a vec3 stands where a float is needed; dot(a, b) and a.y give floats
            dot(a, b.xy)     # Column 8: a vec2 stands where a vec3 is needed
            t ? 1 : 0        # Column 1: a float stands where a bool is needed
            dot(a, b         # Column 9: the line ends where ')' is needed
            t t              # Column 3: 't' stands where an operator such as * or + is needed
            t(a)             # Column 2: '(' stands where an operator such as * or + is needed
            a.w              # Column 3: a vec3 has no .w
            a · b            # Column 3: write a dot product as dot(a, b)
            t + A.x          # Column 5: there is no 'A' here; you have a, b, t
            lenght(a)        # Column 1: unknown function 'lenght'; did you mean 'length'?
            dot(a)           # Column 1: dot takes 2 in its brackets, and not 1
            vec3(t, t).x     # Column 1: vec3 is made of 3 numbers, and not 2
            t + 1/2          # Column 5: a shader rounds this down, since both are whole numbers; give one a decimal point
            ""               # Column 1: the line ends where a number, a name or '(' is needed
            """)
    void aFaultIsNamedAtItsColumn(String text, String message) {
        assertThat(outcome(text)).isEqualTo(message);
    }

    @Test
    void longAndDeepTextIsRefusedOrWorkedOut() {
        assertThat(outcome("t+".repeat(500_000))).contains("longer than 500");
        assertThat(List.of("(", "-", "!", "abs(", "t>0?"))
                .allMatch(opening -> outcome(opening.repeat(100) + "t").contains("nested more than 40"));
        assertThat(outcome("t+".repeat(249) + "t")).isEqualTo("62.5");
        assertThat(outcome("normalize(".repeat(39) + "t" + ")".repeat(39))).isEqualTo("1.0");
    }

    @Test
    void randomTextGivesOnlyAValueOrAnErrorWithinIt() {
        List<String> pieces = List.of(
                "a", "b", "t", "t", ".x", ".zy", "(", ")", ")", "+", "-", "*", "/", "<", "==", "?", ":", ",", "0",
                "1.5", "1e999", "dot(", "vec3(", "float(", "mix(", "&&", "!", "=", ";", ".", " ", "\n", "\0", "é",
                "😀");
        Random random = new Random(8);
        int values = 0;
        for (int i = 0; i < 30_000; i++) {
            String text = random.ints(random.nextInt(9), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                assertThat(Expression.parse(text, VARIABLES, Type.FLOAT).valueOf(VALUES))
                        .hasSize(1);
                values++;
            } catch (BadExpression bad) {
                assertThat(bad.column()).as(text).isBetween(1, text.length() + 1);
            }
        }
        assertThat(values).isGreaterThan(300);
    }

    private static String outcome(String text) {
        try {
            return String.valueOf(Expression.parse(text, VARIABLES, Type.FLOAT).valueOf(VALUES)[0]);
        } catch (BadExpression bad) {
            return bad.text();
        }
    }
}
