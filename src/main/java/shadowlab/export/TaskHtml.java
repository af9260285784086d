package shadowlab.export;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.drawing.AltText;
import shadowlab.lesson.Blank;
import shadowlab.lesson.Exercise;
import shadowlab.lesson.Goal;
import shadowlab.lesson.Numeric;
import shadowlab.lesson.Prose;
import shadowlab.lesson.Question;
import shadowlab.lesson.Task;
import shadowlab.lesson.shader.ShaderDifference;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.text.Text;

/** One task of a handout, and its answer. The state is that of its step's start. */
record TaskHtml(Task task, ViewState state, ProseHtml.Media media) {

    String question() {
        String ask =
                (task instanceof Numeric ? proseIn(state.scene()) : new ProseHtml(state, media)).inline(task.ask());
        if (task instanceof Question question) {
            return box(
                    question.isHunt() ? "hunt.caption" : "lesson.predict",
                    ask + lettered(question.choices().stream().map(Question.Choice::text)));
        }
        if (task instanceof Blank.OfChoice blank) {
            return box("homework.caption", ask + lettered(blank.choices().stream()));
        }
        if (task instanceof Numeric numeric) {
            return box(
                    "numeric.caption",
                    Text.sentences(
                            ask, Text.of("phrase.sentence", numeric.within().inWords())));
        }
        if (task instanceof Exercise exercise) {
            String inputs = exercise.inputs().stream()
                    .map(input -> input.declared() + "; ")
                    .collect(Collectors.joining());
            return box(
                    "exercise.caption",
                    ask + "<pre>" + inputs + "\n" + exercise.result().declared() + " =</pre>");
        }
        if (task instanceof ShaderTask shader) {
            return box(
                    shader.isRepair() ? "shader.repair" : "exercise.caption",
                    ask + numbered(shader.start(), line -> true));
        }
        return box(task instanceof Goal ? "lesson.try" : "homework.caption", ask);
    }

    /** Empty for a task of a students' copy. A goal's values are those of the scene that meets it. */
    String answer() {
        ProseHtml prose = proseIn(state.scene());
        if (task instanceof Question question) {
            return "<strong>" + Question.letter(question.choices().indexOf(question.rightChoice())) + ".</strong> "
                    + prose.inline(question.rightChoice().why());
        }
        if (task instanceof Numeric numeric) {
            return Text.of("numeric.answer", "<strong>" + numeric.first().writtenAnswer() + "</strong>")
                    + Text.of("join.sentences")
                    + prose.inline(numeric.why());
        }
        if (task instanceof Goal goal) {
            return "<em>" + Markup.escape(solution(goal)) + "</em>" + Text.of("join.sentences")
                    + proseIn(goal.solve(state.scene())).inline(goal.why());
        }
        if (task instanceof Exercise exercise) {
            return "<code>" + Markup.escape(exercise.answer()) + "</code> " + prose.inline(exercise.why());
        }
        return task instanceof ShaderTask shader ? prose.inline(shader.why()) + numbered(shader.solution()) : "";
    }

    /** With nothing withheld. */
    private ProseHtml proseIn(Scene scene) {
        return new ProseHtml(state.showing(scene, DisplayOptions.USUAL), media);
    }

    private String lettered(Stream<Prose> choices) {
        return choices.map(choice -> "<li>" + new ProseHtml(state, media).inline(choice) + "</li>")
                .collect(Collectors.joining("", "<ol type=\"A\">", "</ol>"));
    }

    private String solution(Goal goal) {
        Scene start = state.scene();
        Scene solved = goal.solve(start);
        return goal.solution().stream()
                .flatMap(setting -> setting.parameter().controls().stream())
                .filter(control -> control.existsIn(solved)
                        && !(control.existsIn(start) && control.get(solved).equals(control.get(start))))
                .map(control -> Text.of("phrase.named", control.label(), AltText.valueOf(control, solved)))
                .map(setting -> Text.of("phrase.sentence", setting))
                .collect(Collectors.joining(Text.of("join.sentences")));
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

    private static String box(String captionKey, String html) {
        return "<div class=\"task\"><span class=\"caption\">" + Text.of(captionKey) + "</span> " + html + "</div>\n";
    }
}
