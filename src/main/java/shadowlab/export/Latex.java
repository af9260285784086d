package shadowlab.export;

import java.util.Map;
import java.util.stream.Collectors;
import shadowlab.drawing.FormulaDrawing;
import shadowlab.evaluate.Moment;
import shadowlab.evaluate.ValueWriter;
import shadowlab.figure.formula.Formula;

/** The formula pane as LaTeX, with its numbers filled in. It needs the amsmath package and no other. */
public final class Latex {
    private static final Map<Character, String> IN_TEXT = Map.of(
            '\\',
            "\\textbackslash{}",
            '^',
            "\\textasciicircum{}",
            '~',
            "\\textasciitilde{}",
            '<',
            "$<$",
            '>',
            "$>$",
            '|',
            "$|$",
            '−',
            "$-$",
            '≥',
            "$\\ge$",
            '≤',
            "$\\le$",
            'θ',
            "$\\theta$");

    private Latex() {}

    public static String of(Moment moment) {
        return moment.presentation().formula().stream()
                .map(line -> "  " + side(line.left(), moment) + " &"
                        + side(line.right(), moment).replaceFirst("^\\\\;", "")
                        + (line.reason().isEmpty() ? "" : " && \\text{" + escape(line.reason()) + "}"))
                .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}\n"));
    }

    /** Without the colours, or the room that keeps numbers still on the screen. */
    private static String side(Formula formula, Moment moment) {
        return formula.tex(name -> new ValueWriter().tex(name, FormulaDrawing.reading(name, moment)))
                .replaceAll("\\\\textcolor\\{#\\w+}|\\\\hspace\\{[\\d.]+mu}", "")
                .replace("\\mathord{-}", "-")
                .replaceAll("\\{\\{([-\\w.]+)}}", "{$1}")
                .strip();
    }

    static String escape(String text) {
        return text.chars()
                .mapToObj(code -> (char) code)
                .map(letter -> IN_TEXT.getOrDefault(letter, ("{}$&#%_".indexOf(letter) >= 0 ? "\\" : "") + letter))
                .collect(Collectors.joining());
    }
}
