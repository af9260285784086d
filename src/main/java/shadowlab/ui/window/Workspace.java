package shadowlab.ui.window;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import shadowlab.evaluate.Presentation;
import shadowlab.technique.PaneKind;
import shadowlab.ui.Card;
import shadowlab.ui.Lab;
import shadowlab.ui.Live;
import shadowlab.ui.Moment;
import shadowlab.ui.Panel;
import shadowlab.ui.chart.ChartPanel;
import shadowlab.ui.controls.ControlsPanel;
import shadowlab.ui.figure.DiagramPanel;
import shadowlab.ui.figure.FigurePanel;
import shadowlab.ui.formula.CodePanel;
import shadowlab.ui.formula.FormulaPanel;
import shadowlab.ui.view.SpacePanel;

/** Lays out the panes that are wanted so that they fill the room: pictures on top, then the formula, then the rest. */
public final class Workspace extends Region implements Live {
    private static final double GAP = 8;
    private static final double LEAST_PICTURE_SHARE = 0.42;
    private static final int MOST_IN_A_ROW = 3;

    private final Lab lab;
    private final Map<PaneKind, Panel> made = new EnumMap<>(PaneKind.class);
    private List<PaneKind> shown = List.of();
    private @Nullable Presentation presentation;

    /** Panes side by side, each with its share of the width. */
    private record Row(List<Panel> panels, List<Double> shares) {
        double width(int index, double total) {
            double all = shares.stream().mapToDouble(Double::doubleValue).sum();
            return (total - GAP * (panels.size() - 1)) * shares.get(index) / all;
        }

        double height(double total) {
            return IntStream.range(0, panels.size())
                    .mapToDouble(i -> panels.get(i).heightAt(width(i, total)))
                    .max()
                    .orElse(0);
        }
    }

    Workspace(Lab lab) {
        this.lab = lab;
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    /** A pane is made when it is first needed. */
    public Panel panel(PaneKind kind) {
        return made.computeIfAbsent(kind, this::make);
    }

    @Override
    public void show(Moment moment) {
        if (!moment.presentation().equals(presentation)) {
            presentation = moment.presentation();
            shown = presentation.panes().stream().sorted().toList();
            made.forEach((kind, panel) -> panel.card()
                    .enlargedProperty()
                    .set(panel.card().enlargedProperty().get() && shown.contains(kind)));
            List<Card> cards = shown.stream().map(kind -> panel(kind).card()).toList();
            if (!cards.equals(getChildren())) {
                getChildren().setAll(cards);
            }
            requestLayout();
        }
        String notice = moment.snapshot().notice().orElse("");
        for (Panel panel : visiblePanels()) {
            panel.card().setNotice(panel instanceof FigurePanel ? notice : "");
            notice = panel instanceof FigurePanel ? "" : notice;
            panel.show(moment);
        }
    }

    /** Puts an enlarged pane back. */
    void restore() {
        made.values().forEach(panel -> panel.card().enlargedProperty().set(false));
    }

    boolean hasEnlarged() {
        return made.values().stream()
                .anyMatch(panel -> panel.card().enlargedProperty().get());
    }

    private List<Panel> visiblePanels() {
        return shown.stream()
                .map(this::panel)
                .filter(panel ->
                        !hasEnlarged() || panel.card().enlargedProperty().get())
                .toList();
    }

    private Panel make(PaneKind kind) {
        Panel panel =
                switch (kind) {
                    case VIEW, LIGHT_VIEW -> new SpacePanel(lab, kind);
                    case SECTION, SIDE_XY, SIDE_ZY, PROJECTOR_SIDE, TEXTURE -> new DiagramPanel(lab, kind);
                    case FORMULA -> new FormulaPanel(lab);
                    case CODE -> new CodePanel();
                    case CONTROLS -> new ControlsPanel(lab);
                    case CHART -> new ChartPanel(lab);
                };
        panel.card().enlargedProperty().addListener((property, was, now) -> {
            requestLayout();
            lab.refresh();
        });
        return panel;
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth() - 2 * GAP;
        double height = getHeight() - GAP;
        List<Panel> visible = visiblePanels();
        made.values().forEach(panel -> panel.card().setVisible(visible.contains(panel)));
        List<Row> pictures =
                hasEnlarged() ? List.of(new Row(visible, Collections.nCopies(visible.size(), 1.0))) : pictureRows();
        List<Row> strips = hasEnlarged() ? List.of() : strips(width);
        double wanted =
                strips.stream().mapToDouble(row -> row.height(width) + GAP).sum();
        double room = pictures.isEmpty() ? height : Math.min(wanted, height * (1 - LEAST_PICTURE_SHARE));
        double y = GAP;
        for (Row row : pictures) {
            y = place(row, y, width, (height - room) / pictures.size());
        }
        for (Row row : strips) {
            y = place(row, y, width, (row.height(width) + GAP) * room / wanted);
        }
    }

    /** Returns where the next row begins. The height includes the gap below. */
    private double place(Row row, double y, double width, double height) {
        double x = GAP;
        for (int i = 0; i < row.panels().size(); i++) {
            double right = x + row.width(i, width);
            row.panels()
                    .get(i)
                    .card()
                    .resizeRelocate(
                            Math.rint(x),
                            Math.rint(y),
                            Math.rint(right) - Math.rint(x),
                            Math.rint(y + height - GAP) - Math.rint(y));
            x = right + GAP;
        }
        return y + height;
    }

    private List<Row> pictureRows() {
        List<PaneKind> kinds = shown.stream()
                .filter(kind -> kind.isFigure() || kind == PaneKind.CODE)
                .toList();
        int half = (kinds.size() + 1) / 2;
        Stream<List<PaneKind>> rows = kinds.size() <= MOST_IN_A_ROW
                ? Stream.of(kinds)
                : Stream.of(kinds.subList(0, half), kinds.subList(half, kinds.size()));
        return rows.filter(row -> !row.isEmpty()).map(this::row).toList();
    }

    /** The controls stand beside the chart, or else beside the formula if both fit. */
    private List<Row> strips(double width) {
        List<PaneKind> below = shown.stream()
                .filter(kind -> kind == PaneKind.CONTROLS || kind == PaneKind.CHART)
                .toList();
        if (!shown.contains(PaneKind.FORMULA)) {
            return below.isEmpty() ? List.of() : List.of(row(below));
        }
        Panel formula = panel(PaneKind.FORMULA);
        if (below.equals(List.of(PaneKind.CONTROLS))
                && formula.naturalWidth() + panel(PaneKind.CONTROLS).naturalWidth() + GAP <= width) {
            double share = Math.max(formula.naturalWidth(), (width - GAP) * 0.56);
            return List.of(new Row(List.of(formula, panel(PaneKind.CONTROLS)), List.of(share, width - GAP - share)));
        }
        return below.isEmpty()
                ? List.of(row(List.of(PaneKind.FORMULA)))
                : List.of(row(List.of(PaneKind.FORMULA)), row(below));
    }

    private Row row(List<PaneKind> kinds) {
        return new Row(
                kinds.stream().map(this::panel).toList(),
                kinds.stream().map(Workspace::share).toList());
    }

    private static double share(PaneKind kind) {
        return switch (kind) {
            case VIEW, CONTROLS, CODE -> 56;
            case TEXTURE, LIGHT_VIEW -> 38;
            default -> 44;
        };
    }
}
