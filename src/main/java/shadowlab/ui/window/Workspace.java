package shadowlab.ui.window;

import java.awt.geom.Rectangle2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import shadowlab.drawing.Descriptions;
import shadowlab.presentation.Display;
import shadowlab.presentation.Moment;
import shadowlab.presentation.Presentation;
import shadowlab.technique.PaneKind;
import shadowlab.ui.Card;
import shadowlab.ui.Panel;
import shadowlab.ui.buffers.BufferPanel;
import shadowlab.ui.chart.ChartPanel;
import shadowlab.ui.chart.CostPanel;
import shadowlab.ui.code.CodePanel;
import shadowlab.ui.controls.ControlsPanel;
import shadowlab.ui.figure.DiagramPanel;
import shadowlab.ui.figure.FigurePanel;
import shadowlab.ui.formula.FormulaPanel;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Live;
import shadowlab.ui.trace.TracePanel;
import shadowlab.ui.view.SpacePanel;

/** Holds the panes that are wanted at the moment, and passes each moment on to them. */
public final class Workspace extends Region implements Live {

    private final Lab lab;
    private final Consumer<PaneKind> exporter;
    private final Map<PaneKind, Panel> made = new EnumMap<>(PaneKind.class);
    private List<PaneKind> shown = List.of();
    private @Nullable Presentation presentation;
    private Display display = Display.USUAL;

    Workspace(Lab lab, Consumer<PaneKind> exporter) {
        this.lab = lab;
        this.exporter = exporter;
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    /** A pane is made when it is first needed. */
    public Panel panel(PaneKind kind) {
        return made.computeIfAbsent(kind, this::make);
    }

    @Override
    public void show(Moment moment) {
        if (!moment.display().equals(display)
                || !moment.presentation().equals(presentation)
                || !moment.panes().equals(shown)) {
            presentation = moment.presentation();
            shown = moment.panes();
            display = moment.display();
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
        for (PaneKind kind : visibleKinds()) {
            Panel panel = panel(kind);
            panel.card().setTitle(Descriptions.title(kind, moment));
            panel.card().setNotice(panel instanceof FigurePanel ? notice : "");
            notice = panel instanceof FigurePanel ? "" : notice;
            panel.show(moment);
            panel.card().setPresenting(moment.display().has(Display.Option.PRESENTING), !panel.needsHeader());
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

    List<PaneKind> visibleKinds() {
        return shown.stream()
                .filter(kind ->
                        !hasEnlarged() || panel(kind).card().enlargedProperty().get())
                .toList();
    }

    Optional<PaneKind> focusedKind() {
        return visibleKinds().stream()
                .filter(kind -> panel(kind).card().isFocusWithin())
                .findFirst();
    }

    /** Of the whole width and height. */
    Rectangle2D shareOf(PaneKind kind) {
        Card card = panel(kind).card();
        return new Rectangle2D.Double(
                card.getLayoutX() / getWidth(),
                card.getLayoutY() / getHeight(),
                card.getWidth() / getWidth(),
                card.getHeight() / getHeight());
    }

    private Panel make(PaneKind kind) {
        Panel panel =
                switch (kind) {
                    case VIEW, RIVAL, LIGHT_VIEW -> new SpacePanel(lab, kind);
                    case SECTION, SIDE_XY, SIDE_ZY, PROJECTOR_SIDE, TEXTURE -> new DiagramPanel(lab, kind);
                    case COSTS -> new CostPanel();
                    case DEPTH, STENCIL, SHADOW_MAP -> new BufferPanel(kind);
                    case TRACE -> new TracePanel();
                    case FORMULA -> new FormulaPanel(lab);
                    case CODE -> new CodePanel(lab);
                    case CONTROLS -> new ControlsPanel(lab);
                    case CHART -> new ChartPanel(lab);
                };
        panel.card().enlargedProperty().addListener((property, was, now) -> {
            requestLayout();
            lab.refresh();
        });
        panel.card().onExport(() -> exporter.accept(kind));
        return panel;
    }

    @Override
    protected void layoutChildren() {
        List<Panel> visible = visibleKinds().stream().map(this::panel).toList();
        Map<PaneKind, Panel> placed = new EnumMap<>(made);
        placed.values().retainAll(visible);
        made.values().forEach(panel -> panel.card().setVisible(visible.contains(panel)));
        new Arrangement(placed, getWidth(), getHeight()).apply();
    }
}
