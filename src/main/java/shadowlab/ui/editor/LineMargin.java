package shadowlab.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.text.Font;
import shadowlab.debugger.Iterations;
import shadowlab.debugger.StepText;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.translate.Observer;
import shadowlab.text.Keyword;
import shadowlab.ui.Layouts;

/** A line's number; and its values, which reach out from here to stand after the line's end. */
final class LineMargin extends Pane {

    /** As in the stylesheet. */
    static final double FONT_SIZE = 12.5;

    private static final Font FONT = Font.font("monospace", FONT_SIZE);
    private static final double WIDTH = 36;
    private static final double GAP = 14;

    private final CodeEditor area;
    private final Label number;
    private final HBox values = Layouts.styled(new HBox(), "line-values");
    private final double textWidth;

    /** The mark is a style class, or empty. */
    LineMargin(CodeEditor area, int line, String mark, Optional<Iterations.LineValues> shown, Debugger debugger) {
        this.area = area;
        number = Layouts.label(String.valueOf(line), "line-number", mark);
        javafx.scene.text.Text measured = new javafx.scene.text.Text(shown.isPresent() ? area.getText(line - 1) : "");
        measured.setFont(FONT);
        textWidth = measured.getLayoutBounds().getWidth();
        shown.ifPresent(it -> fill(it, debugger));
        values.setManaged(false);
        getChildren().addAll(number, values);
        setPrefWidth(WIDTH);
    }

    private void fill(Iterations.LineValues shown, Debugger debugger) {
        List<ShaderTrace.Step> steps = shown.steps().stream()
                .filter(step -> !StepText.brief(step).isEmpty())
                .sorted(Comparator.comparing(step -> step.kind() == Observer.Kind.LOOKUP))
                .toList();
        boolean needsNames = steps.stream().filter(LineMargin::isVariable).count() > 1;
        for (ShaderTrace.Step step : steps) {
            Label value = Layouts.label(
                    (needsNames && isVariable(step) ? step.name() + " " : "") + StepText.brief(step),
                    "value",
                    Keyword.of(step.kind()));
            value.setMnemonicParsing(false);
            value.pseudoClassStateChanged(PseudoClass.getPseudoClass("earlier"), !shown.isCurrent());
            value.setTooltip(new Tooltip((StepText.name(step) + "  " + StepText.full(step)).strip()));
            if (step.kind() == Observer.Kind.LOOKUP || debugger.canPaint(step)) {
                value.setCursor(Cursor.HAND);
                value.setMinWidth(step.kind() == Observer.Kind.LOOKUP ? USE_PREF_SIZE : USE_COMPUTED_SIZE);
                value.setOnMousePressed(event -> act(step, debugger));
            }
            values.getChildren().add(value);
        }
    }

    private static void act(ShaderTrace.Step step, Debugger debugger) {
        if (step.kind() == Observer.Kind.LOOKUP) {
            debugger.follow(step);
        } else {
            debugger.togglePaint(step);
        }
    }

    private static boolean isVariable(ShaderTrace.Step step) {
        return !step.name().isEmpty() && step.kind() != Observer.Kind.LOOKUP && step.kind() != Observer.Kind.UNDEFINED;
    }

    /** After a line that leaves too little room, they cover its end. */
    @Override
    protected void layoutChildren() {
        number.resizeRelocate(0, 0, WIDTH - 4, getHeight());
        double afterText = WIDTH + textWidth + GAP - area.getEstimatedScrollX();
        double width = Math.min(values.prefWidth(-1), Math.max(area.getWidth() - afterText, 0.3 * area.getWidth()));
        values.resizeRelocate(Math.max(WIDTH, Math.min(afterText, area.getWidth() - width)), 0, width, getHeight());
    }
}
