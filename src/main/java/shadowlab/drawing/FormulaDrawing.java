package shadowlab.drawing;

import java.awt.geom.Rectangle2D;
import java.util.List;
import shadowlab.figure.Tag;
import shadowlab.figure.formula.FormulaSheet;
import shadowlab.presentation.Display;
import shadowlab.presentation.Moment;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.Snapshot;
import shadowlab.presentation.ValueWriter;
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
    public static ValueWriter steadyWriter(Presentation presentation) {
        ValueWriter writer = new ValueWriter();
        List<String> names = valueNames(presentation);
        presentation
                .reachable()
                .map(Snapshot::new)
                .forEach(snapshot -> names.forEach(name -> writer.tex(name, snapshot.read(name))));
        return writer;
    }

    /** A result that is hidden reads as a question mark. */
    public static Reading reading(String name, Moment moment) {
        boolean hidden = moment.display().has(Display.Option.RESULTS_HIDDEN)
                && moment.presentation().formula().stream()
                        .flatMap(line -> line.results().stream())
                        .anyMatch(name::equals);
        return hidden ? new Reading.Word("?") : moment.snapshot().read(name);
    }

    public static FormulaSheet sheet(Moment moment, ValueWriter writer) {
        return FormulaSheet.of(moment.presentation().formula(), name -> writer.tex(name, reading(name, moment)));
    }

    static Drawing of(Moment moment) {
        FormulaSheet sheet = sheet(moment, steadyWriter(moment.presentation()));
        return (g, width, height) -> sheet.paint(
                g,
                new Rectangle2D.Double(0, 0, width, height),
                sheet.sizeToFit(width - 24, height - 12, 1.3 * FormulaSheet.FULL_SIZE),
                sheet.rows().size(),
                Tag.NONE,
                moment.display().theme());
    }
}
