package shadowlab.export;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.drawing.AltText;
import shadowlab.drawing.Drawing;
import shadowlab.drawing.FormulaDrawing;
import shadowlab.drawing.PaneDrawings;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Theme;
import shadowlab.figure.formula.FormulaLayout;
import shadowlab.lesson.Goal;
import shadowlab.lesson.Step;
import shadowlab.lesson.shader.ShaderDifference;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/** One step of a handout, as it begins, and its answers. The number is such as 2.5. */
record StepHtml(Step step, String number, ViewState state, SvgDefs outlines) {
    /** In the units of the screen's layout. */
    private static final double PAGE = 840;

    private static final double FORMULA_SIZE = 17;

    static StepHtml of(Step step, String number, SvgDefs outlines) {
        return new StepHtml(step, number, ViewState.of(step.start(), step.withoutEvidence()), outlines);
    }

    String page() {
        ProseHtml prose = prose(state);
        return "<section>\n<h3>" + number + " " + Markup.escape(step.title()) + "</h3>\n"
                + prose.blocks(step.text()) + figures() + formula() + code()
                + step.questions().stream()
                        .map(question -> task(
                                question.isHunt() ? "hunt.caption" : "lesson.predict",
                                prose.inline(question.ask())
                                        + question.choices().stream()
                                                .map(choice -> "<li>" + prose.inline(choice.text()) + "</li>")
                                                .collect(Collectors.joining("", "<ol type=\"A\">", "</ol>"))))
                        .collect(Collectors.joining())
                + step.goals().stream()
                        .map(goal -> task("lesson.try", prose.inline(goal.ask())))
                        .collect(Collectors.joining())
                + step.exercise()
                        .map(exercise -> task(
                                "exercise.caption",
                                prose.inline(exercise.ask()) + "<pre>"
                                        + exercise.inputs().stream()
                                                .map(input -> input.declared() + "; ")
                                                .collect(Collectors.joining())
                                        + "\n" + exercise.result().declared() + " =</pre>"))
                        .orElse("")
                + step.shader()
                        .map(shader -> task(
                                shader.isRepair() ? "shader.repair" : "exercise.caption",
                                prose.inline(shader.ask()) + numbered(shader.start(), line -> true)))
                        .orElse("")
                + "</section>\n";
    }

    /** Empty for a step that asks nothing. A goal's values are those of the scene that meets it. */
    String answers() {
        ProseHtml prose = prose(state);
        Stream<String> choices = step.questions().stream()
                .flatMap(question -> IntStream.range(0, question.choices().size())
                        .filter(i -> question.choices().get(i).right())
                        .mapToObj(i -> "<strong>" + (char) ('A' + i) + ".</strong> "
                                + prose.inline(question.choices().get(i).why())));
        Stream<String> goals = step.goals().stream()
                .map(goal -> "<em>" + Markup.escape(solution(goal)) + "</em> "
                        + prose(state.showing(goal.solve(step.start()), DisplayOptions.USUAL))
                                .inline(goal.why()));
        Stream<String> lines = step.exercise().stream()
                .map(exercise ->
                        "<code>" + Markup.escape(exercise.answer()) + "</code> " + prose.inline(exercise.why()));
        Stream<String> shaders =
                step.shader().stream().map(shader -> prose.inline(shader.why()) + numbered(shader.solution()));
        String all = Stream.of(choices, goals, lines, shaders)
                .flatMap(Function.identity())
                .collect(Collectors.joining("<br>"));
        return all.isEmpty() ? "" : "<p><b>" + number + "</b> " + all + "</p>\n";
    }

    private ProseHtml prose(ViewState shown) {
        return new ProseHtml(shown, new InlineMedia(outlines));
    }

    private String solution(Goal goal) {
        Scene solved = goal.solve(step.start());
        return goal.solution().stream()
                .flatMap(setting -> setting.parameter().controls().stream())
                .filter(control -> control.existsIn(solved)
                        && !(control.existsIn(step.start())
                                && control.get(solved).equals(control.get(step.start()))))
                .map(control -> control.label() + ": " + AltText.valueOf(control, solved) + ".")
                .collect(Collectors.joining(" "));
    }

    /** What has changed, or else all of it. */
    private static String numbered(ShaderDifference.Solution solution) {
        return numbered(
                solution.text(),
                line -> solution.marked().isEmpty() || solution.marked().contains(line));
    }

    /** Some of a shader's lines, with their numbers. */
    private static String numbered(String text, IntPredicate shown) {
        List<String> lines = text.lines().toList();
        return IntStream.rangeClosed(1, lines.size())
                .filter(shown)
                .mapToObj(n -> String.format(Locale.ROOT, "%3d  %s\n", n, Markup.escape(lines.get(n - 1))))
                .collect(Collectors.joining("", "<code class=\"shader\">", "</code>"));
    }

    private static String task(String captionKey, String html) {
        return "<div class=\"task\"><span class=\"caption\">" + Text.of(captionKey) + "</span> " + html + "</div>\n";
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
