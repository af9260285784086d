package shadowlab.export;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes any character so that pdfLaTeX compiles it. */
final class TexEscaper {
    /** For letters that only XeLaTeX and LuaLaTeX can set. A document may define it otherwise. */
    static final String OTHER_SCRIPT = "\\otherscript";

    static final String OTHER_SCRIPT_DEFINITION =
            "% Some letters need XeLaTeX or LuaLaTeX, and a font that has them. pdfLaTeX shows a ? instead.\n"
                    + "\\providecommand{" + OTHER_SCRIPT + "}[1]{\\ifdefined\\Umathcode#1\\else?\\fi}\n";

    private static final Map<Integer, String> MATHS = table("""
α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu µ\\mu ν\\nu ξ\\xi
π\\pi ρ\\rho σ\\sigma τ\\tau υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi
Π\\Pi Σ\\Sigma Φ\\Phi Ψ\\Psi Ω\\Omega −- ≥\\ge ≤\\le ≠\\ne ≈\\approx ≡\\equiv ±\\pm ×\\times ÷\\div ·\\cdot ⋅\\cdot
→\\to ←\\leftarrow ↔\\leftrightarrow ⇒\\Rightarrow ⇔\\Leftrightarrow ∞\\infty √\\surd ∂\\partial ∇\\nabla ∈\\in
∠\\angle ⊥\\perp ∥\\parallel ∝\\propto ∑\\sum °{}^\\circ ′{}' ½\\tfrac12 ¼\\tfrac14 ¾\\tfrac34 ²{}^2 ³{}^3
₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 << >> ||""");

    private static final Map<Integer, String> WORDS = table(
            "\\\\textbackslash{} ^\\textasciicircum{} ~\\textasciitilde{} {\\{ }\\} $\\$ &\\& #\\# %\\% _\\_ \"''");

    /** LaTeX's own fonts have these accents, quotes and dashes. */
    private static final Pattern OTHERS =
            Pattern.compile("[^\\x00-\\x7f\\u00a0À-ÏÑ-Ýß-ïñ-ýÿČčĚěŁłŃńŐőŒœŘřŚśŠšŰűŹ-ž‘’“”–—…]+");

    /** Among words, LaTeX would set these three signs as others. */
    private static final Pattern ANGLE_IN_WORDS = Pattern.compile("\\\\text\\w*\\{[^{}]*[<>|][^{}]*}");

    private TexEscaper() {}

    /** Plain words, for the inside of a text command. */
    static String words(String text) {
        return others(replaced(text, letter -> WORDS.containsKey(letter) ? WORDS.get(letter) : symbol(letter)), "%s");
    }

    /** A formula, which is TeX already but for the letters that are not ASCII. */
    static String formula(String tex) {
        String signs = replaced(
                ANGLE_IN_WORDS
                        .matcher(tex)
                        .replaceAll(words ->
                                Matcher.quoteReplacement(words.group().replaceAll("[<>|]", "\\\\ensuremath{$0}"))),
                letter -> letter > '~' ? symbol(letter) : Character.toString(letter));
        return others(signs, "\\text{%s}").replaceAll("(?<![{\\\\])[À-ž‘’“”–—…]+(?![^{]*})", "\\\\text{$0}");
    }

    private static String symbol(int letter) {
        return MATHS.containsKey(letter) ? "\\ensuremath{" + MATHS.get(letter) + "}" : Character.toString(letter);
    }

    private static String replaced(String text, IntFunction<String> written) {
        return text.codePoints().mapToObj(written).collect(Collectors.joining());
    }

    private static String others(String text, String frame) {
        return OTHERS.matcher(text)
                .replaceAll(
                        run -> Matcher.quoteReplacement(frame.replace("%s", OTHER_SCRIPT + "{" + run.group() + "}")));
    }

    /** Each entry is a character, and then its TeX. */
    private static Map<Integer, String> table(String entries) {
        return Stream.of(entries.split("\\s+", -1))
                .collect(Collectors.toUnmodifiableMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));
    }
}
