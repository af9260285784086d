package shadowlab.ui.code;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import shadowlab.effect.variant.ShaderLine;
import shadowlab.presentation.CodeListing;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Techniques;
import shadowlab.technique.PaneKind;
import shadowlab.text.CjkText;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaneCard;
import shadowlab.ui.Panel;
import shadowlab.ui.editor.Workshop;
import shadowlab.ui.state.Lab;
import shadowlab.ui.view.RenderLoop;

/** The technique's shader as the scene has it, faults and all; or the few lines that a lesson amounts to. */
public final class CodePanel implements Panel {
    /** A monospaced letter's width, as a share of its size. */
    private static final double ADVANCE = 0.603;

    private static final double SMALLEST = 10.5;
    private static final double LARGEST = 15;
    private static final double MARGINS = 36;

    private final Lab lab;
    private final VBox rows = Layouts.styled(new VBox(), "listing");
    private final ScrollPane scroller = new ScrollPane(rows);
    private final Label key = Layouts.label(Text.of("code.key"), "reading", "code-key");
    private final Button copy;
    private final PaneCard card = new PaneCard(PaneKind.CODE, new VBox(scroller, key));
    private final ToggleButton summary = new ToggleButton(Text.of("code.summary"));
    private final ToggleButton glsl = new ToggleButton(Text.of("code.glsl"));
    private final ToggleButton hlsl = new ToggleButton(Text.of("code.hlsl"));

    private final Button edit = new Button(Text.of("code.edit"));

    /** Some values take a frame to measure. */
    private final RenderLoop<AnnotatedListing> loop = new RenderLoop<>(this::show);

    private List<Object> requested = List.of();
    private AnnotatedListing shown = new AnnotatedListing(new CodeListing(List.of()), List.of(), Set.of());
    private int columns;

    /** There is a remark for each line on show. */
    private record AnnotatedListing(CodeListing listing, List<String> remarks, Set<String> subjects) {
        static AnnotatedListing of(ViewState state) {
            CodeListing listing = CodeListing.of(state);
            return new AnnotatedListing(
                    listing,
                    listing.shown().stream()
                            .map(line -> line.remark(state.evaluation()))
                            .toList(),
                    state.presentation().subjects());
        }

        boolean isLit(CodeListing.Line line) {
            return line.isLitBy(subjects);
        }
    }

    public CodePanel(Lab lab) {
        this.lab = lab;
        rows.setMinWidth(Region.USE_PREF_SIZE);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        scroller.setFitToWidth(true);
        scroller.setFocusTraversable(true);
        scroller.widthProperty().addListener(changed -> fit());
        addTab(summary, "summary", display -> display.with(DisplayOptions.Option.WHOLE_SHADER, false));
        addTab(
                glsl,
                "glsl",
                display ->
                        display.with(DisplayOptions.Option.WHOLE_SHADER, true).with(DisplayOptions.Option.HLSL, false));
        addTab(
                hlsl,
                "hlsl",
                display ->
                        display.with(DisplayOptions.Option.WHOLE_SHADER, true).with(DisplayOptions.Option.HLSL, true));
        copy = Layouts.button(
                Text.of("code.copy"),
                () -> Clipboard.getSystemClipboard()
                        .setContent(Map.of(
                                DataFormat.PLAIN_TEXT,
                                CodeListing.of(lab.state()).whole())));
        copy.setId("code-copy");
        copy.setTooltip(new Tooltip(Text.of("code.copy.tip")));
        card.addTool(copy);
        edit.setId("code-edit");
        edit.setMinWidth(Region.USE_PREF_SIZE);
        edit.setOnAction(event -> Workshop.begin(lab));
        card.addTool(edit);
    }

    @Override
    public PaneCard card() {
        return card;
    }

    @Override
    public void show(ViewState state) {
        DisplayOptions display = state.display();
        boolean hasSummary = !state.presentation().code().isEmpty();
        boolean whole = showsWholeShader(state);
        Layouts.setShown(summary, hasSummary);
        boolean isUsers = state.scene().technique().equals(Techniques.CUSTOM);
        boolean hasHlsl = CodeListing.hasHlsl(state.scene());
        boolean inHlsl = display.has(DisplayOptions.Option.HLSL) && hasHlsl;
        key.setText(Text.of(inHlsl ? "code.key.hlsl" : "code.key"));
        Layouts.setShown(key, whole && !isUsers);
        boolean few = display.hasFewButtons();
        Layouts.setShown(hlsl, hasHlsl && !few);
        Layouts.setShown(copy, !few && !display.has(DisplayOptions.Option.PRESENTING));
        Layouts.setShown(edit, !few && !display.has(DisplayOptions.Option.CODE_WITHHELD));
        summary.setSelected(!whole);
        glsl.setSelected(whole && !inHlsl);
        hlsl.setSelected(whole && inHlsl);
        List<Object> inputs = List.of(state.scene(), state.presentation(), display);
        if (!inputs.equals(requested)) {
            requested = inputs;
            loop.request(abandoned -> AnnotatedListing.of(state));
        }
        rows.getChildren().forEach(row -> ((CodeRow) row).show(state));
    }

    private static boolean showsWholeShader(ViewState state) {
        return state.presentation().code().isEmpty() || state.display().has(DisplayOptions.Option.WHOLE_SHADER);
    }

    private void addTab(ToggleButton tab, String name, UnaryOperator<DisplayOptions> choice) {
        tab.setId("code-" + name);
        tab.setMinWidth(Region.USE_PREF_SIZE);
        tab.setOnAction(event -> lab.setDisplay(choice.apply(lab.display())));
        card.addTool(tab);
    }

    private void show(AnnotatedListing now) {
        List<CodeListing.Line> lines = now.listing().shown();
        List<CodeListing.Line> before = shown.listing().shown();
        if (!lines.equals(before) || !now.subjects().equals(shown.subjects())) {
            rows.getChildren()
                    .setAll(lines.stream()
                            .map(line -> new CodeRow(lab, line, now.isLit(line)))
                            .toList());

            scroller.setAccessibleText(now.listing().whole());
            columns = 0;
            IntStream.range(0, lines.size())
                    .boxed()
                    .filter(i -> lines.get(i).isAtFault() || now.isLit(lines.get(i)) || i == 0)
                    .max(Comparator.comparingInt(i -> interest(lines.get(i), now, before)))
                    .ifPresent(this::scrollTo);
        }
        shown = now;
        for (int i = 0; i < lines.size(); i++) {
            ((CodeRow) rows.getChildren().get(i)).setRemark(now.remarks().get(i));
            // It only grows, so that the type holds still while numbers change. A long path may be scrolled to.
            columns = Math.max(
                    columns,
                    lines.get(i).text().startsWith("#include")
                            ? 0
                            : (lines.get(i).number() > 0 ? 4 : 0)
                                    + CjkText.columns(lines.get(i).text())
                                    + CjkText.columns(now.remarks().get(i)) * 4 / 5
                                    + 1);
        }
        fit();
    }

    /** A fault or the learner's own line comes first, and then a line of the step's that has just changed. */
    private static int interest(CodeListing.Line line, AnnotatedListing now, List<CodeListing.Line> before) {
        int whenLit = before.contains(line) ? 1 : 2;
        return ((line.isAtFault() && !line.isDeclaration()) || line.names().contains(ShaderLine.LEARNER) ? 4 : 0)
                + (now.isLit(line) ? whenLit : 0);
    }

    private void scrollTo(int index) {
        Node row = rows.getChildren().get(index);
        Platform.runLater(() -> {
            card.applyCss();
            card.layout();
            double visible = scroller.getViewportBounds().getHeight();
            double hidden = Math.max(1, rows.getHeight() - visible);
            double below = row.getLayoutY() - hidden * scroller.getVvalue();
            if (below < 0 || below > visible - 30) {
                scroller.setVvalue(Math.max(0, Math.min(1, (row.getLayoutY() - visible / 2) / hidden)));
            }
        });
    }

    private void fit() {
        double size = (scroller.getWidth() - MARGINS) / (ADVANCE * Math.max(1, columns));
        rows.setStyle("-fx-font-size: " + Math.floor(2 * Math.max(SMALLEST, Math.min(LARGEST, size))) / 2 + "px");
    }
}
