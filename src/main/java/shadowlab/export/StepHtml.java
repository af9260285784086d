package shadowlab.export;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.drawing.AltText;
import shadowlab.drawing.Drawing;
import shadowlab.drawing.FormulaDrawing;
import shadowlab.drawing.PaneDrawings;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Theme;
import shadowlab.figure.formula.FormulaLayout;
import shadowlab.lesson.Step;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;
import shadowlab.technique.PaneKind;

/** One step of a handout, as it begins, and its answers. The number is such as 2.5. */
record StepHtml(Step step, String number, ViewState state, SvgDefs outlines) {
    /** In the units of the screen's layout. */
    private static final double PAGE = 840;

    private static final double FORMULA_SIZE = 17;

    static StepHtml of(Step step, String number, SvgDefs outlines) {
        return new StepHtml(step, number, step.unanswered(step.start()), outlines);
    }

    String page() {
        return "<section>\n<h3>" + number + " " + Markup.escape(step.title()) + "</h3>\n"
                + prose(state).blocks(step.text()) + figures() + formula() + code()
                + tasks().map(TaskHtml::question).collect(Collectors.joining()) + "</section>\n";
    }

    /** Empty for a step that asks nothing. */
    String answers() {
        String all = tasks().map(TaskHtml::answer).filter(it -> !it.isEmpty()).collect(Collectors.joining("<br>"));
        return all.isEmpty() ? "" : "<p><b>" + number + "</b> " + all + "</p>\n";
    }

    private Stream<TaskHtml> tasks() {
        return step.tasks().stream().map(it -> new TaskHtml(it.task(), state, new InlineMedia(outlines)));
    }

    private ProseHtml prose(ViewState shown) {
        return new ProseHtml(shown, new InlineMedia(outlines));
    }

    /** Two or three abreast. */
    private String figures() {
        List<PaneKind> panes = state.panes().stream()
                .filter(pane -> !Set.of(
                                PaneKind.FORMULA, PaneKind.CODE, PaneKind.CONTROLS, PaneKind.EDITOR, PaneKind.DEBUGGER)
                        .contains(pane))
                .toList();
        int abreast = panes.size() % 3 == 0 && !panes.contains(PaneKind.COSTS) ? 3 : 2;
        double share = panes.size() == 1 ? 0.65 : 1.0 / abreast;
        return panes.stream()
                .map(pane -> figure(pane, pane == PaneKind.COSTS ? 1 : share))
                .collect(Collectors.joining("", "<div class=\"figures\">", "</div>\n"));
    }

    private String figure(PaneKind pane, double share) {
        ExportFigure exported = new ExportFigure(
                PaneDrawings.PLAIN.of(pane, state),
                share * PAGE,
                pane == PaneKind.COSTS ? 110 : 220,
                pane.is3d() ? Theme.LIGHT.skyTop() : ExportFigure.CLEAR,
                "",
                AltText.of(pane, state));
        return "<figure style=\"width:" + Markup.number(100 * share - 1) + "%\"><figcaption class=\"caption\">"
                + Markup.escape(AltText.title(pane, state)) + "</figcaption>"
                + exported.inline(outlines, "width:100%") + "</figure>";
    }

    private String formula() {
        if (!state.panes().contains(PaneKind.FORMULA)) {
            return "";
        }
        FormulaLayout layout = FormulaDrawing.layout(state, new ValueFormatter());
        double size = layout.sizeToFit(PAGE - 10, Double.MAX_VALUE, FORMULA_SIZE);
        Drawing drawing = (g, width, height) -> layout.paint(
                g,
                new Rectangle2D.Double(0, 0, width, height),
                size,
                layout.rows().size(),
                ConceptTag.NONE,
                Theme.LIGHT);
        return new ExportFigure(drawing, PAGE, layout.height(size) + 16, ExportFigure.CLEAR, "", LatexWriter.of(state))
                        .inline(outlines, "width:100%")
                + "\n";
    }

    private String code() {
        return step.presentation().code().isEmpty()
                ? ""
                : "<pre>" + Markup.escape(step.presentation().code()) + "</pre>\n";
    }
}
