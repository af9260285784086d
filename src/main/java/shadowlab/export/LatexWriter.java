package shadowlab.export;

import java.util.stream.Collectors;
import shadowlab.drawing.FormulaDrawing;
import shadowlab.figure.formula.Formula;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;

/** The formula pane as LaTeX, with its numbers filled in. It needs the amsmath package and no other. */
public final class LatexWriter {

    private LatexWriter() {}

    public static String of(ViewState state) {
        String lines = state.presentation().formula().stream()
                .map(line -> "  " + side(line.left(), state) + " &"
                        + side(line.right(), state).replaceFirst("^\\\\;", "")
                        + (line.reason().isEmpty() ? "" : " && \\text{" + TexEscaper.words(line.reason()) + "}"))
                .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}\n"));
        return (lines.contains(TexEscaper.OTHER_SCRIPT) ? TexEscaper.OTHER_SCRIPT_DEFINITION : "") + lines;
    }

    /** Without the colours, or the room that keeps numbers still on the screen. */
    private static String side(Formula formula, ViewState state) {
        return TexEscaper.formula(
                        formula.tex(name -> new ValueFormatter().tex(name, FormulaDrawing.reading(name, state))))
                .replaceAll("\\\\textcolor\\{#\\w+}|\\\\hspace\\{[\\d.]+mu}", "")
                .replace("\\mathord{-}", "-")
                .replaceAll("\\{\\{([-\\w.]+)}}", "{$1}")
                .strip();
    }
}
