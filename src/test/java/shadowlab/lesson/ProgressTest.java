package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.io.Source;
import shadowlab.storage.UserFolder;

class ProgressTest {
    private static final Lesson LESSON = OpenedFile.builtIn("2");
    private static final Goal FIRST = LESSON.steps().get(0).goals().get(0);
    private static final Goal SECOND = LESSON.steps().get(1).goals().get(0);

    private final List<String> notices = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @Test
    void thePlaceAnswersGoalsAndLinesSurviveARestartUntilTheyAreReset() {
        Step step = LESSON.steps().get(0);
        Question question = step.questions().get(0);
        Step writing = LESSON.steps().get(11);
        Goal elsewhere = OpenedFile.builtIn("1").steps().get(0).goals().get(0);
        change(progress -> {
            progress.choose(question, question.choices().get(2));
            progress.choose(question, question.choices().get(1));
            Stream.of(FIRST, elsewhere).forEach(progress::reach);
            progress.review(step);
            progress.write(writing.exercise().orElseThrow(), "L0.y");
            progress.arriveAt(LESSON, writing);
        });

        Progress again = open();
        assertThat(again.answer(question)).contains(question.choices().get(1));
        assertThat(again.finishedSteps(LessonSummary.ofAll(List.of()).get(2))).isEqualTo(1);
        assertThat(new Disclosure(LESSON, writing, again)
                        .start()
                        .learnerCode()
                        .orElseThrow()
                        .expression()
                        .text())
                .isEqualTo("L0.y");
        assertThat(Progress.lastPlace(new UserFolder(folder.toFile()))).contains(new Progress.Bookmark(LESSON, 11));

        change(progress -> progress.forget(LessonSummary.of(LESSON)));
        assertThat(Stream.of(FIRST, elsewhere).map(open()::hasReached)).containsExactly(false, true);
        assertThat(notices).isEmpty();
    }

    @Test
    void aFileOfFormatOneOpens() throws IOException {
        Files.writeString(file(), """
                {"format": 1, "values": {"course:lessons/02-ray-meets-plane.md//38bcc1dd7611/8655b174eee6/done": ""}}""");

        assertThat(open().hasReached(FIRST)).isTrue();
    }

    @Test
    void ticksStayWithTheirStepsWhenALessonIsEdited() throws IOException {
        List<Step> before =
                lesson(step("A", 30, ""), step("Twin", 30, "one"), step("Twin", 30, "two"), step("B", 30, ""));
        change(progress -> Stream.of(0, 1, 3)
                .forEach(i -> progress.reach(before.get(i).goals().get(0))));

        List<Step> after = lesson(
                step("New", 30, ""),
                step("Twin", 30, "two"),
                step("Twin", 30, "one"),
                step("B", 20, ""),
                step("A", 30, "Better words."));

        assertThat(after.stream().map(step -> open().hasReached(step.goals().get(0))))
                .containsExactly(false, false, true, false, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{\"format\": 1, \"values\": {\"a",
                "\0\0\0\0\0\0\0",
                "[1]",
                "{\"format\": 1}",
                "{\"format\": \"x\", \"values\": {}}",
                "{\"format\": 1, \"values\": {\"a\": []}}"
            })
    void aDamagedFileIsSetAsideAndNothingIsLost(String damage) throws IOException {
        change(progress -> progress.reach(FIRST));
        Files.writeString(file(), damage);

        change(progress -> progress.reach(SECOND));

        assertThat(List.of(FIRST, SECOND)).allMatch(open()::hasReached);
        assertThat(folder.resolve("progress.json.damaged-1")).hasContent(damage);
        assertThat(notices).singleElement().asString().contains("restored", "progress.json.damaged-1");
    }

    @Test
    void aFileAsAnEditorSavesItIsNoDamage() throws IOException {
        change(progress -> progress.reach(FIRST));
        Files.writeString(file(), "\ufeff" + Files.readString(file()).replace("\n", "\r\n"), StandardCharsets.UTF_16LE);

        assertThat(open().hasReached(FIRST)).isTrue();
        assertThat(notices).isEmpty();
    }

    @Test
    void aNewerFileIsLeftAlone() throws IOException {
        Files.writeString(file(), "{\"format\": 2, \"other\": []}");

        assertThat(change(progress -> Stream.of(FIRST, SECOND).forEach(progress::reach))
                        .hasReached(FIRST))
                .isTrue();

        assertThat(file()).hasContent("{\"format\": 2, \"other\": []}");
        assertThat(notices).singleElement().asString().contains("newer Shadow Lab");
    }

    /** A folder in the lock's place stops even root from writing. */
    @Test
    void aHomeThatCannotBeWrittenGivesOneNoticeAndKeepsWhatItHad() throws IOException {
        change(progress -> progress.reach(FIRST));
        Files.delete(folder.resolve("progress.json.lock"));
        Files.createDirectory(folder.resolve("progress.json.lock"));

        Progress stuck = change(progress -> {
            progress.reach(SECOND);
            progress.save();
            progress.arriveAt(LESSON, LESSON.steps().get(1));
        });

        assertThat(List.of(FIRST, SECOND)).allMatch(stuck::hasReached);
        assertThat(open().hasReached(FIRST)).isTrue();
        assertThat(notices).singleElement().asString().contains("until you quit", "cannot be written");

        // With nothing left to save, no background save can meet the folder's removal.
        Files.delete(folder.resolve("progress.json.lock"));
        stuck.save();
        assertThat(open().hasReached(SECOND)).isTrue();
    }

    @Test
    void twoWindowsLoseNothingOfEachOthers() {
        Progress one = open();
        Progress other = open();
        one.reach(FIRST);
        other.reach(SECOND);
        Stream.of(one, other).forEach(Progress::save);

        assertThat(List.of(FIRST, SECOND)).allMatch(open()::hasReached);
    }

    private Progress open() {
        return Progress.savedIn(new UserFolder(folder.toFile()), notices::add);
    }

    private Progress change(Consumer<Progress> change) {
        Progress progress = open();
        change.accept(progress);
        progress.save();
        return progress;
    }

    private Path file() {
        return folder.resolve("progress.json");
    }

    private List<Step> lesson(String... steps) throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.md"), "---\nformat: 1\ntitle: Own\n---\n" + String.join("", steps));
        return new LessonReader(new Source.OnDisk(file.toFile())).read().steps();
    }

    private static String step(String title, int below, String text) {
        return "## %s\n%s\n```goal\n{ask: Lower it., reach: {angle: {below: %d}}, solution: {light.elevation: 10}}\n```\n"
                .formatted(title, text, below);
    }
}
