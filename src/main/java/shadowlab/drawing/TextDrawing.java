package shadowlab.drawing;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import shadowlab.figure.Fonts;
import shadowlab.figure.Theme;
import shadowlab.presentation.CodeListing;
import shadowlab.presentation.ViewState;
import shadowlab.raster.FragmentRecord;
import shadowlab.scene.parameter.Concept;
import shadowlab.text.Text;

/** Lines of a name and a value, shrunk to fit: the panes that are text, for a file. */
record TextDrawing(List<Row> rows, Font font, Theme theme) implements Drawing {
    private static final double LINE = 20;
    private static final double MARGIN = 12;

    record Row(String name, Concept concept, String value) {}

    /** Every fragment's fate, and the details of the most useful one. */
    static TextDrawing ofTrace(ViewState state) {
        List<FragmentRecord> fragments =
                TraceReport.frame(TraceReport.request(state)).trace().fragments();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < fragments.size(); i++) {
            TraceReport report = TraceReport.of(fragments.get(i), state.scene());
            rows.add(new Row((i + 1) + ". " + fragments.get(i).draw(), Concept.PLAIN, report.outcome()));
            if (i == TraceReport.mostTelling(fragments)) {
                report.rows().forEach(row -> rows.add(new Row("     " + row.name(), row.concept(), row.value())));
            }
        }
        return new TextDrawing(
                rows.isEmpty() ? List.of(new Row(Text.of("trace.count.none"), Concept.PLAIN, "")) : rows,
                Fonts.regular(14),
                state.display().theme());
    }

    static TextDrawing ofCode(ViewState state) {
        return new TextDrawing(
                CodeListing.of(state).shown().stream()
                        .map(line -> new Row(line.text(), Concept.PLAIN, line.remark(state.evaluation())))
                        .toList(),
                new Font(Font.MONOSPACED, Font.PLAIN, 14),
                state.display().theme());
    }

    @Override
    public void paint(Graphics2D canvas, double width, double height) {
        Graphics2D g = (Graphics2D) canvas.create();
        g.setFont(font);
        double names = widest(Row::name) + MARGIN;
        double shrink = Math.min(
                1, Math.min(width / (names + widest(Row::value) + 2 * MARGIN), height / (LINE * (rows.size() + 0.5))));
        g.scale(shrink, shrink);
        for (int i = 0; i < rows.size(); i++) {
            g.setColor(theme.text(rows.get(i).concept()));
            Fonts.draw(g, rows.get(i).name(), MARGIN, LINE * (i + 1));
            g.setColor(theme.ink());
            Fonts.draw(g, rows.get(i).value(), MARGIN + names, LINE * (i + 1));
        }
        g.dispose();
    }

    private double widest(Function<Row, String> part) {
        return rows.stream()
                .map(part)
                .mapToDouble(text -> Fonts.width(text, font))
                .max()
                .orElse(0);
    }
}
