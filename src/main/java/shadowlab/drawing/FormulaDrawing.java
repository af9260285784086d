package shadowlab.drawing;

import java.awt.geom.Rectangle2D;
import java.util.List;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.formula.FormulaLayout;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;
import shadowlab.technique.Reading;

/** A step's formula with its numbers filled in. */
public final class FormulaDrawing {
    private FormulaDrawing() {}

    public static List<String> valueNames(Presentation presentation) {
        return presentation.formula().stream()
                .flatMap(line -> line.values().stream())
                .distinct()
                .toList();
    }

    /** A writer that has room for all the numbers that the step's controls can bring about. */
    public static ValueFormatter steadyWriter(Presentation presentation) {
        ValueFormatter writer = new ValueFormatter();
        List<String> names = valueNames(presentation);
        presentation
                .reachable()
                .map(Evaluation::new)
                .forEach(evaluation -> names.forEach(name -> writer.tex(name, evaluation.read(name))));
        return writer;
    }

    /** A result that is hidden reads as a question mark. */
    public static Reading reading(String name, ViewState state) {
        boolean hidden = state.display().has(DisplayOptions.Option.RESULTS_HIDDEN)
                && state.presentation().formula().stream()
                        .flatMap(line -> line.results().stream())
                        .anyMatch(name::equals);
        return hidden ? Reading.hidden() : state.read(name);
    }

    public static FormulaLayout layout(ViewState state, ValueFormatter writer) {
        return FormulaLayout.of(state.presentation().formula(), name -> writer.tex(name, reading(name, state)));
    }

    static Drawing of(ViewState state) {
        FormulaLayout layout = layout(state, steadyWriter(state.presentation()));
        return (g, width, height) -> layout.paint(
                g,
                new Rectangle2D.Double(0, 0, width, height),
                layout.sizeToFit(width - 24, height - 12, 1.3 * FormulaLayout.FULL_SIZE),
                layout.rows().size(),
                ConceptTag.NONE,
                state.display().theme());
    }
}
