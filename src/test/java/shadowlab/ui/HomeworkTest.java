package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadowlab.Samples;
import shadowlab.homework.HandIn;
import shadowlab.homework.Marks;
import shadowlab.homework.SampleHomework;
import shadowlab.io.Source;
import shadowlab.lesson.Assignment;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Progress;
import shadowlab.lesson.StudentCopy;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.storage.Preferences;
import shadowlab.storage.UserFolder;

class HomeworkTest extends WindowDriver {
    @TempDir
    Path folder;

    private void type(String selector, String text) {
        robot.interact(() -> find(selector, TextField.class).setText(text));
        settle();
    }

    private void fire(String selector) {
        robot.interact(find(selector, ButtonBase.class)::fire);
        settle();
    }

    @Test
    void aNumericQuestionHidesItsAnswerUntilItIsFoundAndThenHasOtherNumbers() {
        openStep("2", "Calculate d by hand");
        assertThat(formula()).isEqualTo("d = ?");
        type("#numeric-field", "-2,5");
        fire("#numeric-check");
        assertThat(find(".report", Label.class).getText()).contains("wrong sign");
        type("#numeric-field", "2/0.8");
        fire("#numeric-check");
        settle();
        assertThat(formulaValue("d")).isEqualTo(2.5);
        Scene first = scene();
        fire("#numeric-another");
        assertThat(formula()).isEqualTo("d = ?");
        assertThat(scene().probe()).isNotEqualTo(first.probe());
    }

    @Test
    void aStudentsAnswersAreOnTheDiskAtOnceAndGetFullMarks() throws IOException {
        Assignment assignment = SampleHomework.read(folder);
        File copy = folder.resolve("copy.md").toFile();
        StudentCopy.write(assignment, copy);
        open(OpenedFile.file(copy), 0);
        type("#sign-name", "李伟");
        type("#sign-student", "S1024");
        fire("#homework-start");
        type(
                "#blank-field",
                String.format(
                        Locale.GERMANY,
                        "%.2f",
                        scene().probe().y() / Math.sin(Math.toRadians(LightParameters.ELEVATION.get(scene())))));
        fire("#next");
        fire("#choice-B");
        type("#blank-field", "dot(P0 - L0, N) / dot(L, N)");
        robot.interact(() ->
                window.lab().jumpTo(LightParameters.ELEVATION.set(window.lab().scene(), 30.0)));
        fire("#homework-keep");
        fire("#next");
        robot.interact(() -> window.workshop().type(SampleHomework.SHADER));
        settle();

        // As after a crash: the window has not been closed, and the copy has been downloaded again.
        Lesson moved = OpenedFile.lesson(new Source.OnDisk(
                Files.copy(copy.toPath(), folder.resolve("copy (1).md")).toFile()));
        Callable<HandIn> stored = () -> HandIn.of(
                moved,
                Progress.savedIn(new UserFolder(home.toFile()), notice -> {}).sheet(moved));
        await(() -> stored.call().answers().size() == 5);
        File handIn =
                Samples.file(folder, "in.json", onFx(stored).json()).file().orElseThrow();
        Marks marks = Marks.of(assignment, List.of(handIn));
        assertThat(marks.rows()).singleElement().satisfies(row -> {
            assertThat(row.name()).isEqualTo("李伟");
            assertThat(marks.totalOf(row)).isEqualTo(8.5);
        });
    }

    @Test
    void homeworkOnTheFullScreenIsKeptAndNoWindowShowsItsAnswer() {
        File copy = folder.resolve("copy.md").toFile();
        StudentCopy.write(SampleHomework.read(folder), copy);
        open(OpenedFile.file(copy), 0);
        press(KeyCode.F5);
        type("#sign-name", "Li");
        type("#sign-student", "s1024");
        fire("#homework-start");
        type("#blank-field", "9.99");
        fire("#present-notes");
        Node notes = robot.lookup(".speaker-notes").query();
        assertThat(onFx(() -> shown(notes)
                        .filter(Label.class::isInstance)
                        .map(it -> ((Label) it).getText())
                        .toList()))
                .contains("?")
                .doesNotContain("4.19");
        fire("#present-leave");
        assertThat(find("#blank-field", TextField.class).getText()).isEqualTo("9.99");
        assertThat(find("#sandbox").isDisabled()).isTrue();
    }

    @Test
    void stepsAreAddedToAPlaylistAndReordered() {
        openStep("2", "Solve for d");
        press(KeyCode.CONTROL, KeyCode.D);
        press(KeyCode.PAGE_DOWN);
        press(KeyCode.CONTROL, KeyCode.D);
        press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.D);
        fire("#playlist-up");
        assertThat(new Preferences(new UserFolder(home.toFile())).get("playlist", ""))
                .isEqualTo("02-ray-meets-plane#top-how-far-to-go\n02-ray-meets-plane#solve-for-d");
    }
}
