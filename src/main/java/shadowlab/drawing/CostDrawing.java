package shadowlab.drawing;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import shadowlab.analysis.RenderCost;
import shadowlab.figure.Fonts;
import shadowlab.figure.Palette;
import shadowlab.figure.Theme;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.Concept;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** Bars of draws, triangles and time for some techniques. */
public record CostDrawing(List<RenderCost> costs, Theme theme) implements Drawing {
    public static final double ROW = 26;

    private static final double NAMES = 120;
    private static final double NUMBERS = 62;
    private static final double TEXT = 13;

    private record Column(String key, Concept concept, ToDoubleFunction<RenderCost> value, int decimals) {
        String written(RenderCost cost) {
            return Numbers.fixed(value.applyAsDouble(cost), decimals);
        }
    }

    private static final List<Column> COLUMNS = List.of(
            new Column("costs.draws", Concept.PLANE, RenderCost::draws, 0),
            new Column("costs.triangles", Concept.NORMAL, cost -> (double) cost.triangles(), 0),
            new Column("costs.memory", Concept.DEPTH, RenderCost::megabytes, 1),
            new Column("costs.time", Concept.HIT, RenderCost::milliseconds, 1));

    public String description() {
        return costs.stream()
                .map(cost -> name(cost)
                        + COLUMNS.stream()
                                .map(column -> Text.of("alt.cost", Text.of(column.key()), column.written(cost)))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(Text.of("join.remarks")));
    }

    @Override
    public void paint(Graphics2D g, double width, double height) {
        g.setFont(Fonts.regular(TEXT));
        double each = (width - NAMES - 12) / COLUMNS.size();
        for (int i = 0; i < COLUMNS.size(); i++) {
            bars(g, COLUMNS.get(i), NAMES + 12 + i * each, each);
        }
        g.setColor(theme.ink());
        for (int row = 0; row < costs.size(); row++) {
            write(g, name(costs.get(row)), 12, row + 1);
        }
    }

    private void bars(Graphics2D g, Column column, double left, double width) {
        g.setColor(theme.text(column.concept()));
        write(g, Text.of(column.key()), left, 0);
        double most = costs.stream()
                .mapToDouble(column.value())
                .filter(it -> it > 0)
                .max()
                .orElse(1);
        for (int row = 0; row < costs.size(); row++) {
            double length = Math.max(1, (width - NUMBERS) * column.value().applyAsDouble(costs.get(row)) / most);
            g.setColor(Palette.faded(theme.mark(column.concept()), 0.75));
            g.fill(new Rectangle2D.Double(left, (row + 1.15) * ROW - 4, length, 0.65 * ROW));
            g.setColor(theme.ink());
            write(g, column.written(costs.get(row)), left + length + 6, row + 1);
        }
    }

    private static void write(Graphics2D g, String text, double x, int row) {
        Fonts.draw(g, text, x, row * ROW + TEXT);
    }

    private static String name(RenderCost cost) {
        return ChoiceParameter.optionLabel(cost.technique().name());
    }
}
