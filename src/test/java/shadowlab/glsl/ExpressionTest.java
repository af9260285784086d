package shadowlab.glsl;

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
    private static final List<Expression.Variable> VARIABLES =
            List.of(new Expression.Variable("a", 3), new Expression.Variable("b", 3), new Expression.Variable("t", 1));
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
            0.5 + (1)/2                      # 0.5
            mod(7.5, 2) + a[2]               # 3.5
            smoothstep(0.0, 1.0, t)          # 0.15625
            saturate(saturate(t) + (1)) * 2f # 2
            (mat2(2) * a.xy).y               # 4
            float d = abs(b.y); // Why not.  # 3
            """)
    void givesWhatAShaderWould(String text, String numbers) {
        double[] expected =
                Stream.of(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray();

        assertThat(new Expression(text, VARIABLES, expected.length).valueOf(VALUES))
                .containsExactly(expected, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            a - b            # Column 1: this is a vec3, but must be a float; dot(a, b) and a.y give floats
            t < a ? 1 : 0    # Column 3: GLSL has no < between the types float and vec3
            dot(a, b.xy)     # Column 1: GLSL has no function dot that takes these arguments; check its spelling, and their number and types
            t ? 1 : 0        # Column 3: boolean expression expected
            dot(a, b         # Column 4: this bracket is never closed
            t) + (t          # Column 2: this bracket was never opened
            t t              # Column 3: 't' cannot stand here; is an operator such as * missing, or is there one too many?
            t; } void f() {  # Column 2: ';' cannot stand here; is an operator such as * missing, or is there one too many?
            a.w              # Column 3: there is no .w here; a vector has .x, .y, .z and .w, as far as its size goes
            a.uv             # Column 3: there is no .uv here; a vector has .x, .y, .z and .w, as far as its size goes
            vec3(t, t).x     # Column 10: this vector is given too few numbers
            vec2(a, t).x     # Column 10: this vector is given too many numbers
            t * 0,5          # Column 6: a comma cannot stand here; write a decimal number with a point, as in 0.5
            t > 1 ? 0.0      # Column 7: write a choice as: condition ? ifTrue : ifFalse
            if (t > 1) 0.0   # Column 1: write a choice as: condition ? ifTrue : ifFalse
            gl_Position.x    # Column 1: there is no 'gl_Position' here; you have a, b, t
            a · b            # Column 3: write a dot product as dot(a, b)
            t ^ 2            # Column 3: write a power as pow(a, b)
            t + A.x          # Column 5: there is no 'A' here; you have a, b, t
            lenght(a)        # Column 1: GLSL has no function lenght that takes these arguments; check its spelling, and their number and types
            t +              # Column 4: the line ends where a number, a name or a bracket is needed
            ""               # Column 1: the line ends where a number, a name or a bracket is needed
            """)
    void aFaultIsNamedAtItsColumn(String text, String message) {
        assertThat(outcome(text)).isEqualTo(message);
    }

    @Test
    void aPowerOfANegativeNumberIsNoNumber() {
        assertThat(outcome("pow(b.y, -1.0)")).isEqualTo("NaN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        lerp(t, 1.0, t)   # mix(t, 1.0, t)         # lerp is HLSL. In GLSL, write mix.
        float3(t).x       # vec3(t).x              # float3 is HLSL. In GLSL, write vec3.
        frac(t);          # fract(t)               # frac is HLSL. In GLSL, write fract.
        saturate(t * (2)) # clamp(t * (2), 0.0, 1.0) # saturate(x) is HLSL. In GLSL, write clamp(x, 0.0, 1.0).
        t > 0.5           # float(t > 0.5)         # A comparison gives a bool. In GLSL, put float( ) around it.
        t + (1)/2         # t + (1)/2              # GLSL rounds 1 / 2 down, since both are whole numbers. For a fraction, write 1.0 / 2.0.
        (t + 1) / 2       # (t + 1) / 2            # ""
        t * 1 / 2         # t * 1 / 2              # ""
        """)
    void theLearnerIsToldHowGlslSaysIt(String text, String glsl, String remark) {
        Expression expression = new Expression(text, VARIABLES, 1);

        assertThat(expression.asFunction("f"))
                .isEqualTo("float f(vec3 a, vec3 b, float t) {\n  return " + glsl + ";\n}");
        assertThat(String.join(" ", expression.remarks())).isEqualTo(remark);
    }

    @Test
    void longAndDeepTextIsRefusedOrWorkedOut() {
        assertThat(outcome("t+".repeat(500_000))).contains("longer than 500");
        assertThat(outcome("(".repeat(240) + "t" + ")".repeat(240))).isEqualTo("0.25");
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
        for (int i = 0; i < 3000; i++) {
            String text = random.ints(random.nextInt(9), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                assertThat(new Expression(text, VARIABLES, 1).valueOf(VALUES)).hasSize(1);
                values++;
            } catch (BadExpression bad) {
                assertThat(bad.column()).as(text).isBetween(1, text.length() + 1);
            }
        }
        assertThat(values).isGreaterThan(30);
    }

    private static String outcome(String text) {
        try {
            return String.valueOf(new Expression(text, VARIABLES, 1).valueOf(VALUES)[0]);
        } catch (BadExpression bad) {
            return bad.text();
        }
    }
}
