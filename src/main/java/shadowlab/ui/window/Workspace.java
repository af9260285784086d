package shadowlab.ui.window;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import shadowlab.evaluate.Presentation;
import shadowlab.technique.PaneKind;
import shadowlab.ui.Card;
import shadowlab.ui.Lab;
import shadowlab.ui.Live;
import shadowlab.ui.Moment;
import shadowlab.ui.Panel;
import shadowlab.ui.buffers.BufferPanel;
import shadowlab.ui.chart.ChartPanel;
import shadowlab.ui.controls.ControlsPanel;
import shadowlab.ui.figure.DiagramPanel;
import shadowlab.ui.figure.FigurePanel;
import shadowlab.ui.formula.CodePanel;
import shadowlab.ui.formula.FormulaPanel;
import shadowlab.ui.view.SpacePanel;

/** Holds the panes that are wanted at the moment, and passes each moment on to them. */
public final class Workspace extends Region implements Live {

    private final Lab lab;
    private final Map<PaneKind, Panel> made = new EnumMap<>(PaneKind.class);
    private List<PaneKind> shown = List.of();
    private @Nullable Presentation presentation;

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
                    case DEPTH, STENCIL -> new BufferPanel(kind);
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
        List<Panel> visible = visiblePanels();
        Map<PaneKind, Panel> placed = new EnumMap<>(made);
        placed.values().retainAll(visible);
        made.values().forEach(panel -> panel.card().setVisible(visible.contains(panel)));
        new Arrangement(placed, getWidth(), getHeight()).apply();
    }
}
