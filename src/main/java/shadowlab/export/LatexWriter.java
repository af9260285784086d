package shadowlab.export;

import java.util.stream.Collectors;
import shadowlab.drawing.FormulaDrawing;
import shadowlab.figure.formula.Formula;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;

/** The formula pane as LaTeX, with its numbers filled in. It needs the amsmath package, and amssymb for a few symbols. */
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

    /** For a web page, which can show any letter. It leaves the reasons out. */
    static String forMathJax(ViewState state) {
        return state.presentation().formula().stream()
                .map(line -> plain(tex(line.left(), state)) + " &" + plain(tex(line.right(), state)))
                .collect(Collectors.joining(" \\\\ ", "\\begin{aligned}", "\\end{aligned}"));
    }

    private static String side(Formula formula, ViewState state) {
        return plain(TexEscaper.formula(tex(formula, state)));
    }

    private static String tex(Formula formula, ViewState state) {
        return formula.tex(name -> new ValueFormatter().tex(name, FormulaDrawing.reading(name, state)));
    }

    /** Without the colours, or the room that keeps numbers still on the screen. */
    static String plain(String tex) {
        return tex.replaceAll("\\\\textcolor\\{#\\w+}|\\\\hspace\\{[\\d.]+mu}", "")
                .replace("\\mathord{-}", "-")
                .replaceAll("\\{\\{([-\\w.]+)}}", "{$1}")
                .strip();
    }
}
