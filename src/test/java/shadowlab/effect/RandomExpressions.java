package shadowlab.effect;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes expressions that use each of GLSL 3.30's operators and built-in functions, but for those of textures and
 * derivatives. Their operands are small multiples of 1/16, and are combined only in exact ways, so that no result
 * depends on which way something was rounded before it.
 */
final class RandomExpressions {
    /** For each kind of value, one that differs from pixel to pixel, one that is uniform, and one that is constant. */
    static final String OPERANDS = """
            uniform vec4 given = vec4(0.75, -1.5, 2.25, -0.125);
            vec4 f0, f1, f2, f3; ivec4 i0, i1, i2, i3;
            void prepare() {
                i0 = (int(gl_FragCoord.x) * ivec4(7, 11, 17, 29) + ivec4(3, 1, 4, 5)) % 41 - 20;
                i1 = ivec4(given * 4);
                i2 = ivec4(3, -7, 0, 12);
                i3 = i0.wxyz / 3;
                f0 = vec4(i0) / 8;
                f1 = given;
                f2 = vec4(0.5, 2, -1.25, 0);
                f3 = (gl_FragCoord.x - vec4(40.5, 8.5, 70.5, 31.5)) / vec4(16, -32, 32, -16);
            }
            """;

    /**
     * A result's kind, and then its expression. F, I, U and B are vectors of floats, ints, uints and bools, all of one
     * size, and f, i, u and b are single ones. P is positive, S is between −1 and 1, and M is a matrix. Those marked with
     * ! are exact, and also serve as operands.
     */
    private static final List<String> FORMS = List.of("""
            F!$F + $F; F!$F - $F; F!$F * $f; F!-$F; F!+$F; F$F * $F; F$F / $P; F$f / $P; F!$f - $F; F!$b ? $F : $F; F($F, $F)
            Fradians($F); Fdegrees($F); Fsin($F); Fcos($F); Ftan($S); Fasin($S); Facos($S); Fatan($F); Fatan($F, $P)
            Fatan($P, -$P); Fatan(-$P, $F); Fsinh($S); Fcosh($S); Ftanh($F); Fasinh($S); Facosh($P + 1); Fatanh($S)
            Fpow($P, $S * 3); Fexp($S * 3); Flog($P); Fexp2($S * 3); Flog2($P); Fsqrt($P); Finversesqrt($P)
            F!abs($F); F!sign($F); F!floor($F); F!trunc($F); Fround($F + 0.001); F!roundEven($F); F!ceil($F); F!fract($F)
            Fmod($F, $P + 0.013); Fmod($F, -2.0); Fmodf($F, whole@); F(modf($F, whole@), whole@); F!min($F, $F); F!min($F, $f)
            F!max($F, $F); F!max($F, $f); F!clamp($F, -1.0, 0.5); Fclamp($F, -$P, $P); Fmix($F, $F, $F); Fmix($F, $F, $f)
            F!mix($F, $F, $B); F!step($F, $F); F!step($f, $F); Fsmoothstep(-$P, $P, $F); Fsmoothstep(-1.0, 2.0, $F)
            Bisnan(intBitsToFloat($I | 0x7fc00000)); Bisnan($F); Bisinf(intBitsToFloat(($I & 1) << 23 | 0x7f000000))
            IfloatBitsToInt($P) >> 16; UfloatBitsToUint(-$P) >> 16u; FintBitsToFloat(0x3f000000 + $I * 4096)
            FuintBitsToFloat(0x40000000u + $U % 99u * 4096u); flength($F); fdistance($F, $F); fdot($F, $F)
            Fvec@(cross(vec3($f, $f, $f), vec3($f, $f, $f)).xyzx); Fnormalize($P * sign($F + 0.01)); Ffaceforward($F, $F, $F)
            Freflect($F, $S); Frefract(normalize($P), normalize(-$P), 1.3); Frefract(normalize($P), normalize($S + 0.01), 0.7)
            F$M * $F; F$F * $M; F($M * $M)[1]; F($M + $M)[0]; F($M - $f)[1]; F(-$M / 4.0)[0]; F($f * $M)[1]; F($M / mat@($P, @P))[0]
            FmatrixCompMult($M, $M)[1]; Ftranspose($M)[1]; FouterProduct($F, vec3($f, $f, $f))[2]; fdeterminant($M)
            Finverse($M + mat@(40.0))[1] * 40.0; Fmat2x@($F, $F) * vec2($f, $f); Fvec2($f, $f) * transpose(mat2x@($F, $F))
            F(mat2x@($F, $F) * mat3x2(vec3($f), vec3($f)))[2]; Fmat@(mat2($f, $f, $f, $f))[1]; b$M == $M; b$M != mat@($f)
            BlessThan($F, $F); BlessThanEqual($F, $F); BgreaterThan($F, $F); BgreaterThanEqual($F, $F); B!equal($F, $F); BnotEqual($F, $F)
            B!lessThan($I, $I); BlessThanEqual($I, $I); BgreaterThan($I, $I); BgreaterThanEqual($I, $I); Bequal($I, $I); BnotEqual($I, $I)
            BlessThan($U, $U); BlessThanEqual($U, $U); BgreaterThan($U, $U); BgreaterThanEqual($U, $U); Bequal($B, $B); BnotEqual($B, $B)
            b!any($B); b!all($B); B!not($B); b!!$b; b!$b && $b; b!$b || $b; b!$b ^^ $b; b!$f < $f; b$f <= $f; b$i > $i; b$u >= $u
            b$F == $F; b$I != $I; b$b == $b; I!$I + $I; I!$I - $i; I$I * $I; Iabs($I) / (abs($I) + 1); Iabs($I) % (abs($i) + 1); I!-$I
            I!~$I; I!$I & $I; I!$I | $I; I!$I ^ $i; I$I << ($I & 7); I!$I >> ($i & 3); I!abs($I); I!sign($I); I!min($I, $I)
            I!max($I, $i); I!clamp($I, -3, 5); U!$U + $U; U!$U - $U; U$U * $U; U$U / ($U | 1u); U$U % ($u | 1u); U-$U; U!~$U
            U$U & $U; U$U | $U; U!$U ^ $U; U$U << ($u & 31u); U$U >> ($U & 31u); Umin($U, $U); Umax($U, $u); Uclamp($U, 5u, 0x80000009u)
            F!vec@($I); Fvec@($U); F!vec@($B); I!ivec@($F); Iivec@($U); Iivec@($B); Uuvec@($P); Uuvec@($B); B!bvec@($F)
            Bbvec@($I); Bbvec@($U); f($F)[$i & 1]; f($F).yx[$i & 1]; f($M)[$i & 1][$u % 2u]; Uuvec@(vec@(3e9) + floor($P) * 256.0)
            """.strip().split("; |\n"));

    private final Random random;

    RandomExpressions(long seed) {
        random = new Random(seed);
    }

    /** One for each form, each giving a vec4. */
    List<String> oneOfEach() {
        return FORMS.stream()
                .map(form -> {
                    int size = 2 + random.nextInt(3);
                    String expression = expand(form, size, 2);
                    // A float cannot hold a uint whole. The remainder by a prime depends on all its bits.
                    String whole = "Uu".indexOf(form.charAt(0)) >= 0 ? "(" + expression + ") % 65521u" : expression;
                    int given = Character.isUpperCase(form.charAt(0)) ? size : 1;
                    return "vec4(" + whole + ", 0".repeat(4 - given) + ")";
                })
                .toList();
    }

    private String expand(String form, int size, int depth) {
        String text = form.substring(1)
                .replaceFirst("^!", "")
                .replace("@P", String.join(", ", Collections.nCopies(size - 1, "$P")))
                .replace("@", "" + size);
        return Pattern.compile("\\$(.)")
                .matcher("(" + text + ")")
                .replaceAll(it -> operand(it.group(1).charAt(0), size, depth - 1));
    }

    private String operand(char kind, int size, int depth) {
        List<String> exact =
                FORMS.stream().filter(form -> form.startsWith(kind + "!")).toList();
        if (depth > 0 && !exact.isEmpty() && random.nextBoolean()) {
            return expand(exact.get(random.nextInt(exact.size())), size, depth);
        }
        int count = Character.isUpperCase(kind) ? size : 1;
        return switch (Character.toUpperCase(kind)) {
            case 'F' -> leaf("f", count);
            case 'I' -> leaf("i", count);
            case 'U' -> (count == 1 ? "uint" : "uvec" + count) + "(" + leaf("i", count) + ")";
            case 'B' -> (count == 1 ? "bool" : "bvec" + count) + "(" + leaf("i", count) + " & 1)";
            case 'P' -> "(abs(" + operand('F', size, depth) + ") + 0.25)";
            case 'S' -> "(fract(" + operand('F', size, depth) + ") * 1.75 - 0.875)";
            default ->
                Stream.generate(() -> leaf("f", size))
                        .limit(size)
                        .collect(Collectors.joining(", ", "mat" + size + "(", ")"));
        };
    }

    private String leaf(String kind, int count) {
        return kind + random.nextInt(4) + "."
                + random.ints(count, 0, 4)
                        .mapToObj(i -> "xyzw".substring(i, i + 1))
                        .collect(Collectors.joining());
    }
}
