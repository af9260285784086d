package shadowlab.export;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadowlab.drawing.AltText;
import shadowlab.drawing.PaneDrawings;
import shadowlab.figure.Theme;
import shadowlab.io.LoadProgress;
import shadowlab.io.ReadLog;
import shadowlab.lesson.Assignment;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.Numeric;
import shadowlab.lesson.Prose;
import shadowlab.lesson.Question;
import shadowlab.lesson.Step;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ViewState;
import shadowlab.technique.PaneKind;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** Choice and numeric questions as Moodle XML. Each has its step's text, figures and formula, since it must stand alone. */
public final class MoodleQuiz {
    public static final int MOST_VARIANTS = 100;

    private static final int FIGURE_WIDTH = 420;
    private static final int FIGURE_HEIGHT = 280;

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
    private final int variants;

    private MoodleQuiz(int variants) {
        this.variants = variants;
    }

    /** A numeric question comes with so many sets of numbers. It tells {@link LoadProgress} how far it is. */
    public static String of(List<Lesson> lessons, int variants) {
        MoodleQuiz quiz = new MoodleQuiz(variants);
        for (int i = 0; i < lessons.size(); i++) {
            LoadProgress.reached((double) i / lessons.size());
            quiz.add(lessons.get(i));
        }
        return quiz.xml + "</quiz>\n";
    }

    private void add(Lesson lesson) {
        List<Assignment.Item> items =
                lesson.steps().stream().allMatch(step -> step.tasks().isEmpty())
                        ? List.of()
                        : Assignment.of(lesson).items();
        if (items.stream()
                .noneMatch(item -> item.scored().task() instanceof Question
                        || item.scored().task() instanceof Numeric)) {
            ReadLog.warn(lesson.source(), Text.of("quiz.noQuestions"));
        }
        String category = "$course$/top/Shadow Lab/" + lesson.name().replaceFirst("^(\\d+)-.*", "$1");
        category(category);
        for (Assignment.Item item : items) {
            if (item.scored().task() instanceof Question question) {
                choice(item, question);
            } else if (item.scored().task() instanceof Numeric numeric) {
                numbers(item, numeric, category);
            }
        }
    }

    private void category(String path) {
        xml.append("<question type=\"category\"><category>").append(text(path)).append("</category></question>\n");
    }

    /** Choices are not shuffled, since some lead on from others. */
    private void choice(Assignment.Item item, Question question) {
        ViewState state = item.step().unanswered(item.step().start());
        open("multichoice", item, "", state, state);
        xml.append(
                "<single>true</single><shuffleanswers>false</shuffleanswers><answernumbering>ABCD</answernumbering>\n");
        for (Question.Choice choice : question.choices()) {
            xml.append("<answer fraction=\"")
                    .append(choice.right() ? 100 : 0)
                    .append("\" format=\"html\">")
                    .append(html(state, prose -> prose.inline(choice.text())))
                    .append(element("feedback", html(openly(state), prose -> prose.inline(choice.why()))))
                    .append("</answer>\n");
        }
        xml.append("</question>\n");
    }

    /** Variants get a category of their own, from which a quiz can take one at random. */
    private void numbers(Assignment.Item item, Numeric numeric, String category) {
        int count = numeric.varied().isEmpty() ? 1 : variants;
        Set<Map<String, Double>> used = new HashSet<>();
        List<Numeric.Problem> problems = IntStream.range(0, 20 * count)
                .mapToObj(i -> numeric.draw("quiz " + i + "\n" + item.name()))
                .filter(it -> used.add(it.given()))
                .limit(count)
                .toList();
        if (count > 1) {
            category(category + "/" + item.name());
        }
        for (int i = 0; i < problems.size(); i++) {
            Numeric.Problem problem = problems.get(i);
            ViewState state = item.step().unanswered(problem.scene());
            open("numerical", item, count > 1 ? " " + (i + 1) : "", state, openly(state));
            xml.append("<answer fraction=\"100\">")
                    .append(text(Numbers.exact(problem.answer())))
                    .append("<tolerance>")
                    .append(Numbers.exact(problem.within().around(problem.answer())))
                    .append("</tolerance>")
                    .append(element("feedback", html(openly(state), prose -> prose.inline(numeric.why()))))
                    .append("</answer>\n</question>\n");
        }
        if (count > 1) {
            category(category);
        }
    }

    private void open(String type, Assignment.Item item, String variant, ViewState state, ViewState ofAsk) {
        Step step = item.step();
        String within = item.scored().task() instanceof Numeric numeric
                ? Text.of("join.sentences")
                        + Text.of("phrase.sentence", numeric.within().inWords())
                : "";
        xml.append("<question type=\"")
                .append(type)
                .append("\">\n<name>")
                .append(text(Text.of("phrase.aside", step.title(), item.name() + variant)))
                .append("</name>\n")
                .append(element(
                        "questiontext",
                        html(
                                state,
                                prose -> prose.blocks(step.text()) + figures(state, prose) + formula(state) + "<p>"
                                        + new ProseHtml(ofAsk, prose.media())
                                                .inline(item.scored().task().ask()) + within + "</p>")))
                .append("\n<defaultgrade>")
                .append(Numbers.exact(item.scored().points()))
                .append("</defaultgrade>\n");
    }

    private static String figures(ViewState state, ProseHtml prose) {
        return state.panes().stream()
                .filter(pane -> pane.isPicture() && pane != PaneKind.CODE)
                .map(pane -> prose.image(
                        new ExportFigure(
                                        PaneDrawings.PLAIN.of(pane, state),
                                        FIGURE_WIDTH,
                                        FIGURE_HEIGHT,
                                        pane.is3d() ? Theme.LIGHT.skyTop() : Theme.LIGHT.paper(),
                                        "",
                                        "")
                                .picture(FIGURE_WIDTH),
                        AltText.of(pane, state)))
                .collect(Collectors.joining(" ", "<p>", "</p>"));
    }

    private static String formula(ViewState state) {
        return state.panes().contains(PaneKind.FORMULA)
                ? "<p>\\[" + Markup.escape(LatexWriter.forMathJax(state)) + "\\]</p>"
                : "";
    }

    private static ViewState openly(ViewState state) {
        return state.showing(state.scene(), DisplayOptions.USUAL);
    }

    /** A {@code text} element, and the pictures that it refers to. */
    private static String html(ViewState state, Function<ProseHtml, String> content) {
        Attachments files = new Attachments(new ArrayList<>());
        return text(content.apply(new ProseHtml(state, files))) + String.join("", files.elements());
    }

    private static String element(String name, String html) {
        return "<" + name + " format=\"html\">" + html + "</" + name + ">";
    }

    private static String text(String text) {
        return "<text>" + Markup.escape(text) + "</text>";
    }

    /** Moodle typesets TeX itself, and keeps pictures as files beside the text. */
    private record Attachments(List<String> elements) implements ProseHtml.Media {
        @Override
        public String maths(Prose.Maths maths, UnaryOperator<String> values) {
            String tex = Markup.escape(LatexWriter.plain(maths.formula().tex(values)));
            return maths.isDisplayed() ? "\\[" + tex + "\\]" : "\\(" + tex + "\\)";
        }

        @Override
        public String addressOf(byte[] png) {
            String name = "figure-" + (elements.size() + 1) + ".png";
            elements.add("<file name=\"" + name + "\" path=\"/\" encoding=\"base64\">"
                    + Base64.getEncoder().encodeToString(png) + "</file>");
            return "@@PLUGINFILE@@/" + name;
        }
    }
}
