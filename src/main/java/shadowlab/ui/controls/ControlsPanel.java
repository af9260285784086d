package shadowlab.ui.controls;

import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.ViewState;
import shadowlab.scene.parameter.Parameter;
import shadowlab.technique.PaneKind;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaneCard;
import shadowlab.ui.Panel;
import shadowlab.ui.state.Lab;

/** A step's controls, in two columns where the pane is wide. */
public final class ControlsPanel implements Panel {
    private static final double ROW_HEIGHT = 34;

    private static final double TWO_COLUMN_WIDTH = 860;

    private static final double MARGIN = 8;

    private final Lab lab;
    private final Pane area = new Pane() {
        @Override
        protected void layoutChildren() {
            List<Node> shown = getManagedChildren();
            int columns = columns(card.getWidth());
            int perColumn = Math.max(1, rowsIn(shown.size(), columns));
            double width = (getWidth() - MARGIN) / columns;
            double top =
                    Math.max(0, (getHeight() - Math.min(MARGIN, card.headerHeight() - 6) - perColumn * ROW_HEIGHT) / 2);
            for (int i = 0; i < shown.size(); i++) {
                int column = i / perColumn;
                double x = MARGIN + column * width;
                double y = top + (i % perColumn) * ROW_HEIGHT;
                layoutInArea(shown.get(i), x, y, width - MARGIN, ROW_HEIGHT, 0, HPos.LEFT, VPos.CENTER);
            }
        }
    };
    private final ScrollPane scroller = new ScrollPane(area);
    private final PaneCard card = new PaneCard(PaneKind.CONTROLS, scroller);
    private List<ControlRow> rows = List.of();
    private @Nullable Presentation presentation;
    private List<Parameter<?>> controls = List.of();

    public ControlsPanel(Lab lab) {
        this.lab = lab;
        scroller.setFitToWidth(true);
        scroller.setFitToHeight(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Layouts.dropCache(scroller);
        area.setMinSize(0, 0);
    }

    @Override
    public PaneCard card() {
        return card;
    }

    @Override
    public double heightAt(double width) {
        return card.headerHeight()
                + MARGIN
                + ROW_HEIGHT
                        * rowsIn((int) rows.stream().filter(Node::isManaged).count(), columns(width));
    }

    @Override
    public void show(ViewState state) {
        if (!state.presentation().equals(presentation) || !state.controls().equals(controls)) {
            controls = state.controls();
            presentation = state.presentation();
            rows = controls.stream()
                    .map(parameter -> new ControlRow(lab, parameter))
                    .toList();
            area.getChildren().setAll(rows);
        }
        rows.forEach(row -> row.show(state));
        // An effect may have more uniforms than there is room for.
        boolean hasOwn = controls.stream().anyMatch(it -> it.name().startsWith(Parameter.OWN));
        area.setMinHeight(
                hasOwn
                        ? ROW_HEIGHT
                                * rowsIn(
                                        (int) rows.stream()
                                                .filter(Node::isManaged)
                                                .count(),
                                        columns(card.getWidth()))
                        : 0);
    }

    private int columns(double width) {
        return width >= TWO_COLUMN_WIDTH && rows.size() > 1 ? 2 : 1;
    }

    private static int rowsIn(int count, int columns) {
        return (count + columns - 1) / columns;
    }

    @Override
    public boolean needsHeader() {
        return false;
    }
}
