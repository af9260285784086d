package shadowlab.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import shadowlab.collections.Lists;
import shadowlab.debugger.Inspection;
import shadowlab.debugger.StepText;
import shadowlab.drawing.TraceReport;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.translate.Observer;
import shadowlab.presentation.ViewState;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.PixelTrace;
import shadowlab.technique.PaneKind;
import shadowlab.text.Keyword;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaneCard;
import shadowlab.ui.Panel;

/** Chooses what the editor shows the values of, and gives those of the caret's line in full. */
public final class DebuggerPanel implements Panel {

    private final Debugger debugger;
    private final PaintLegend legend;
    private final TexelView texel;
    private final Label intro = Layouts.wrapped("");
    private final ChoiceBox<String> entries = new ChoiceBox<>();
    private final List<ToggleButton> corners = Lists.generate(4, i -> cornerButton(i - 1));
    private final Label iteration = new Label();
    private final HBox stepper;
    private final GridPane values = Layouts.styled(new GridPane(), "stages");
    private final VBox choosers;
    private final PaneCard card;

    private List<Object> shown = List.of();
    private boolean isFollowing;

    public DebuggerPanel(Workshop workshop, Debugger debugger) {
        this.debugger = debugger;
        legend = new PaintLegend(workshop);
        texel = new TexelView(debugger::back);
        entries.setId("debug-entry");
        entries.setAccessibleText(Text.of("debug.entry"));
        entries.setMaxWidth(Double.MAX_VALUE);
        entries.setOnAction(event -> {
            if (!isFollowing) {
                debugger.select(entries.getSelectionModel().getSelectedIndex(), Debugger.FRAGMENT);
            }
        });
        stepper = row(
                stepButton(Feather.CHEVRON_LEFT, "previous", -1),
                stepButton(Feather.CHEVRON_RIGHT, "next", 1),
                iteration);
        choosers = new VBox(5, entries, new FlowPane(5, 5, corners.toArray(Node[]::new)), stepper);
        VBox page = Layouts.styled(new VBox(legend, texel, intro, choosers, values), "debugger");
        ScrollPane scroller = new ScrollPane(page);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        card = new PaneCard(PaneKind.DEBUGGER, scroller);
    }

    @Override
    public PaneCard card() {
        return card;
    }

    public void focus() {
        entries.requestFocus();
    }

    @Override
    public void show(ViewState state) {
        legend.show(state);
        Optional<Selection> selection = debugger.selection();
        selection
                .map(Selection::inspection)
                .filter(it -> it.texture().equals(PixelTrace.VIEW))
                .ifPresent(it -> it.pixel()
                        .ifPresent(at -> card.setTitle(
                                Text.of("debug.title", at.x(), it.picture().getHeight() - 1 - at.y()))));
        List<Object> now = List.of(
                selection.map(System::identityHashCode), debugger.current().isPresent(), debugger.line());
        if (!now.equals(shown)) {
            shown = now;
            texel.show(selection.filter(it -> debugger.canGoBack()).map(Selection::inspection));
            intro.setText(introduction(selection));
            Layouts.setShown(intro, !intro.getText().isEmpty());
            Layouts.setShown(choosers, selection.flatMap(Selection::chosen).isPresent());
            values.getChildren().clear();
            selection.ifPresent(this::fill);
        }
    }

    private String introduction(Optional<Selection> selection) {
        if (selection.isEmpty() || debugger.current().isEmpty()) {
            return Text.of("debug.waiting");
        }
        if (selection.get().inspection().pixel().isEmpty() && !debugger.canGoBack()) {
            return Text.of("debug.intro");
        }
        return selection.get().chosen().isPresent() && !debugger.isOfOwnShader() ? Text.of("debug.standard") : "";
    }

    private void fill(Selection selection) {
        Inspection inspection = selection.inspection();
        isFollowing = true;
        entries.getItems()
                .setAll(Lists.generate(
                        inspection.entries().size(),
                        i -> (i + 1) + ". "
                                + nameOf(
                                        inspection.entries().get(i),
                                        inspection.pixel().isPresent())));
        entries.getSelectionModel().select(selection.entry());
        isFollowing = false;
        Optional<FragmentRecord> fragment = selection.chosen().flatMap(Inspection.Entry::fragment);
        IntStream.range(0, corners.size())
                .forEach(i -> corners.get(i).setSelected(i - 1 == selection.corner() && debugger.showsValues()));
        corners.get(0).setDisable(fragment.isEmpty());
        iteration.setText(Text.of(
                "debug.iteration",
                selection.iteration() + 1,
                selection.iterations().all().size()));
        Layouts.setShown(stepper, selection.iterations().all().size() > 1);
        debugger.current()
                .filter(it -> debugger.showsValues())
                .map(it -> it.iterations().at(it.iteration()).get(debugger.line()))
                .ifPresent(line -> {
                    addCaption(Text.of("debug.line", debugger.line()));
                    line.steps().stream()
                            .filter(step -> step.kind() != Observer.Kind.LOOP_TEST)
                            .forEach(this::addStep);
                });
        fragment.filter(it -> selection.corner() == Debugger.FRAGMENT).ifPresent(it -> {
            addCaption(Text.of("debug.afterwards"));
            if (it.fate() == FragmentRecord.Fate.DISCARDED) {
                addRow(Text.of("debug.discarded"), Text.of("debug.noBuffer"));
            } else {
                TraceReport.afterShader(it, true).forEach(row -> addRow(row.name(), row.value()));
            }
        });
    }

    private static String nameOf(Inspection.Entry entry, boolean hasPixel) {
        return entry.fragment()
                .map(it -> (it.front() ? it.draw() : Text.of("trace.backFace", it.draw())) + " – "
                        + Text.of("word." + Keyword.of(it.fate())))
                .orElseGet(() -> Text.of(
                        hasPixel && entry.draw().run().target().isEmpty() ? "debug.noFragment" : "debug.pass",
                        entry.draw().run().pass()));
    }

    private void addCaption(String text) {
        values.add(Layouts.label(text, "caption"), 0, values.getRowCount(), 3, 1);
    }

    private void addStep(ShaderTrace.Step step) {
        int row = addRow(StepText.name(step), StepText.full(step));
        boolean isLookup = step.kind() == Observer.Kind.LOOKUP;
        if (isLookup || debugger.canPaint(step)) {
            Button button = Layouts.button(
                    Text.of(isLookup ? "debug.follow" : "debug.paint"),
                    isLookup ? () -> debugger.follow(step) : () -> debugger.togglePaint(step));
            button.setId(isLookup ? "debug-follow" : "debug-paint");
            values.add(row(button), 2, row);
        }
    }

    private int addRow(String name, String text) {
        int row = values.getRowCount();
        Label label = Layouts.label(name, "name");
        label.setMinWidth(Region.USE_PREF_SIZE);
        Label value = Layouts.wrapped(text);
        GridPane.setHgrow(value, Priority.ALWAYS);
        values.addRow(row, label, value);
        return row;
    }

    private ToggleButton cornerButton(int corner) {
        ToggleButton button = new ToggleButton(
                corner == Debugger.FRAGMENT ? Text.of("debug.fragment") : Text.of("debug.vertex", corner + 1));
        Layouts.styled(button, "small");
        button.setId("debug-corner-" + (corner + 1));
        button.setOnAction(event -> debugger.selection().ifPresent(it -> debugger.select(it.entry(), corner)));
        return button;
    }

    private Button stepButton(Ikon icon, String name, int way) {
        Button button = Layouts.iconButton(
                icon,
                Text.of("debug." + name),
                () -> debugger.selection().ifPresent(it -> debugger.iterate(it.iteration() + way)));
        button.setId("debug-" + name);
        return button;
    }

    static HBox row(Node... parts) {
        return Layouts.styled(new HBox(parts), "tools", "from-left");
    }
}
