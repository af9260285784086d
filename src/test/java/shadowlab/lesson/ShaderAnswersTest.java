package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shadowlab.collections.Lists;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;
import shadowlab.lesson.shader.ShaderJudge;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.lesson.shader.TextChange;
import shadowlab.lesson.shader.Trial;

/** Every shader exercise of the course, against the answers in shader-answers.yaml. */
@Tag("tour")
class ShaderAnswersTest {

    private static final Source FILE = new Source.BuiltIn("shader-answers.yaml");
    private static final Yaml ANSWERS = Yaml.parse(FILE.text(1), "the answers", new SourceLine(FILE, 1));

    private static Map<String, ShaderTask> tasks() {
        Map<String, ShaderTask> tasks = new LinkedHashMap<>();
        Course.names()
                .forEach(name -> Course.lesson(name)
                        .steps()
                        .forEach(step -> step.shader()
                                .ifPresent(task -> tasks.put(
                                        Course.number(name).orElseThrow() + "/"
                                                + step.id().replaceFirst(".*#", ""),
                                        task))));
        return tasks;
    }

    static Stream<String> exercises() {
        return tasks().keySet().stream().filter(name -> name.matches(System.getProperty("exercises", ".*")));
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void rightAnswersPassAndWrongOnesAreExplained(String name) {
        ShaderTask task = tasks().get(name);
        ShaderJudge judge = new ShaderJudge(task);
        Yaml answers = ANSWERS.get(name);
        Function<Yaml, Optional<ShaderJudge.Failure>> verdict =
                changes -> judge.judge(changed(changes, task.trial().answer()), () -> false);
        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(answers.itemsOf("right")).hasSizeGreaterThanOrEqualTo(2);
            softly.assertThat(answers.itemsOf("wrong")).hasSizeGreaterThanOrEqualTo(2);
            answers.itemsOf("right")
                    .forEach(right -> softly.assertThat(verdict.apply(right)
                                    .map(it -> "fails: " + it.where().sentence()))
                            .as("%s, line %d", name, right.place().line())
                            .isEmpty());
            for (Yaml wrong : Lists.concat(answers.itemsOf("wrong"), List.of(answers.get("local")))) {
                Optional<ShaderJudge.Failure> failure = verdict.apply(wrong.get("change"));
                String where = name + ", line " + wrong.place().line();
                List<String> named = failure.stream()
                        .flatMap(it -> it.mistakes().stream())
                        .map(Trial.Mistake::name)
                        .toList();
                softly.assertThat(failure.isPresent()).as(where + " fails").isTrue();
                wrong.find("is")
                        .ifPresent(is -> softly.assertThat(named).as(where).contains(is.text()));
                wrong.find("not")
                        .ifPresent(not -> softly.assertThat(named).as(where).doesNotContain(not.text()));
                if (wrong.hasKey("local")) {
                    softly.assertThat(failure.filter(ShaderJudge.Failure::suitsFirst)
                                    .isPresent())
                            .as(where + " suits the first scene")
                            .isTrue();
                }
                if (wrong.find("is").isEmpty()) {
                    softly.assertThat(named)
                            .as(where + " is blamed on nothing else")
                            .isEmpty();
                }
            }
        });
    }

    @Test
    void everyKnownMistakeFails() {
        assertThat(tasks().entrySet().stream()
                        .filter(it -> it.getKey().endsWith("from-an-empty-page"))
                        .flatMap(it -> {
                            ShaderJudge judge = new ShaderJudge(it.getValue());
                            return it.getValue().trial().mistakes().stream()
                                    .filter(mistake -> judge.passes(mistake.text()))
                                    .map(mistake -> it.getKey() + ": " + mistake.name());
                        }))
                .isEmpty();
    }

    /** Here, \n ends a line. */
    private static String changed(Yaml changes, String answer) {
        List<TextChange> all = TextChange.allOf(changes);
        return all.get(0).old().equals("...")
                ? all.get(0).replacement()
                : TextChange.applyAll(all, answer).replace("\\n", "\n");
    }
}
