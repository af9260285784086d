package shadowlab.export;

import java.util.stream.Collectors;
import shadowlab.drawing.FormulaDrawing;
import shadowlab.figure.formula.Formula;
import shadowlab.presentation.Moment;
import shadowlab.presentation.ValueWriter;

/** The formula pane as LaTeX, with its numbers filled in. It needs the amsmath package and no other. */
public final class Latex {

    private Latex() {}

    public static String of(Moment moment) {
        String lines = moment.presentation().formula().stream()
                .map(line -> "  " + side(line.left(), moment) + " &"
                        + side(line.right(), moment).replaceFirst("^\\\\;", "")
                        + (line.reason().isEmpty() ? "" : " && \\text{" + TexLetters.words(line.reason()) + "}"))
                .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}\n"));
        return (lines.contains(TexLetters.OTHER_SCRIPT) ? TexLetters.OTHER_SCRIPT_DEFINITION : "") + lines;
    }

    /** Without the colours, or the room that keeps numbers still on the screen. */
    private static String side(Formula formula, Moment moment) {
        return TexLetters.formula(
                        formula.tex(name -> new ValueWriter().tex(name, FormulaDrawing.reading(name, moment))))
                .replaceAll("\\\\textcolor\\{#\\w+}|\\\\hspace\\{[\\d.]+mu}", "")
                .replace("\\mathord{-}", "-")
                .replaceAll("\\{\\{([-\\w.]+)}}", "{$1}")
                .strip();
    }
}
