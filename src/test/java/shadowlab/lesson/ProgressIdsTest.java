package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadowlab.io.Source;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.storage.UserFolder;

class ProgressIdsTest {
    @TempDir
    Path folder;

    /** The list of ticks is what that release itself showed for the file. */
    @Test
    void progressOfTheFirstReleaseShowsTheSameTicks() throws IOException {
        Files.write(folder.resolve("progress.json"), new Source.BuiltIn("released/progress-dd527a9.json").bytes(1));
        List<String> expected = new Source.BuiltIn("released/ticks-dd527a9.txt")
                .text(1)
                .lines()
                // That step is in another lesson now, and its ticks must go with it.
                .map(line -> line.replace("13 #which-way-it-faces", "16 #which-way-it-faces"))
                .toList();
        assertThat(Progress.lastPlace(new UserFolder(folder.toFile()))
                        .orElseThrow()
                        .lesson()
                        .name())
                .isEqualTo("13-shadow-maps");
        Progress migrated = open();
        assertThat(ticks(migrated)).containsExactlyInAnyOrderElementsOf(expected);
        migrated.save();
        assertThat(ticks(open())).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void everyBuiltInStepAndTaskHasAnIdAndNoFormerNameLeadsNowhere() {
        List<String> names = Course.names().stream()
                .flatMap(name -> Course.lesson(name).steps().stream())
                .flatMap(ProgressIdsTest::names)
                .toList();
        assertThat(names)
                .doesNotHaveDuplicates()
                .allMatch(name -> ProgressIds.lastPart(name).startsWith("#"));
        assertThat(names).containsAll(ProgressMigration.OF_COURSE.renames().values());
    }

    @Test
    void ticksFollowALessonThatIsGivenIdsAndThenReworded() throws IOException {
        Progress progress = open();
        Question before =
                lesson("", "Old", "Why?", "").steps().get(0).questions().get(0);
        progress.choose(before, before.choices().get(1));
        progress.migrate(lesson("id: one", "Old", "Why?", "id: q, "));
        Question after = lesson("id: one", "新", "为什么？", "id: q, ")
                .steps()
                .get(0)
                .questions()
                .get(0);
        assertThat(progress.hasAnswered(after)).isTrue();
        assertThat(progress.answer(after)).contains(after.choices().get(1));
        progress.save();
    }

    @Test
    void anIdThatIsGivenTwiceOrHoldsASlashIsRefused() {
        assertThatThrownBy(() -> lesson("id: a\n```\n## Two\n```step\nid: A", "One", "Why?", ""))
                .hasMessageContaining("own.md:11: the id 'A' is given twice");
        assertThatThrownBy(() -> lesson("id: a/b", "One", "Why?", "")).hasMessageContaining("own.md:7:");
    }

    private Progress open() {
        return Progress.savedIn(new UserFolder(folder.toFile()), notice -> {});
    }

    private Lesson lesson(String stepId, String title, String ask, String taskId) throws IOException {
        String text =
                "---\nformat: 1\ntitle: Own\n---\n## %s\n```step\n%s\n```\n```question\n{%sask: '%s', choices: [{text: A, why: a}, {text: B, right: true, why: b}]}\n```\n";
        Path file = Files.writeString(folder.resolve("own.md"), text.formatted(title, stepId, taskId, ask));
        return new LessonReader(new Source.OnDisk(file.toFile())).read();
    }

    private static Stream<String> names(Step step) {
        return Stream.of(
                        Stream.of(step.id()),
                        step.goals().stream().map(Goal::id),
                        step.exercise().stream().map(Exercise::id),
                        step.shader().stream().map(ShaderTask::id),
                        step.questions().stream().map(Question::id),
                        step.questions().stream()
                                .flatMap(question ->
                                        question.choices().stream().map(choice -> question.id() + "/" + choice.id())))
                .flatMap(Function.identity());
    }

    private static List<String> ticks(Progress progress) {
        List<String> lines = new ArrayList<>();
        for (String name : Course.names()) {
            Lesson lesson = Course.lesson(name);
            String number = name.substring(0, 2);
            progress.placeIn(LessonSummary.of(lesson))
                    .ifPresent(place -> lines.add(number + " place "
                            + ProgressIds.lastPart(lesson.steps().get(place).id())));
            lesson.steps().stream()
                    .filter(step -> !ticks(progress, step).isEmpty())
                    .forEach(step -> lines.add(number + " " + ProgressIds.lastPart(step.id()) + ticks(progress, step)));
        }
        return lines;
    }

    private static String ticks(Progress progress, Step step) {
        StringBuilder ticks = new StringBuilder(progress.isDone(step.id()) ? " done" : "");
        for (Question question : step.questions()) {
            progress.answer(question)
                    .ifPresent(choice ->
                            ticks.append(" picked-").append(question.choices().indexOf(choice)));
            ticks.append(progress.hasAnswered(question) ? " answered" : "");
        }
        step.goals().stream()
                .filter(progress::hasReached)
                .forEach(goal -> ticks.append(" reached-").append(step.goals().indexOf(goal)));
        // The bug hunt's repairs were goals in that release.
        step.shader().filter(task -> progress.isDone(task.id())).ifPresent(task -> ticks.append(" reached-0"));
        step.exercise()
                .ifPresent(exercise -> ticks.append(progress.written(exercise)
                                .map(line -> " wrote " + line)
                                .orElse(""))
                        .append(progress.hasSolved(exercise) ? " solved" : ""));
        return ticks.toString();
    }

    @Test
    void theOpeningWordsAreThoseOfTheStepThatIsResumed() {
        UserFolder home = new UserFolder(folder.toFile());
        assertThat(StepOpening.toResume(home).orElseThrow().title())
                .isEqualTo(Progress.placeToResume(home).lesson().steps().get(0).title());

        Progress progress = open();
        Lesson lesson = OpenedFile.builtIn("2");
        progress.arriveAt(lesson, lesson.steps().get(9));
        progress.save();

        assertThat(StepOpening.toResume(home)).contains(new StepOpening("A lamp instead of the sun", List.of()));
    }
}
