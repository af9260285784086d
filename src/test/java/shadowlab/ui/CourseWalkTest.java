package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Future;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.text.Text;
import javax.imageio.ImageIO;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.testfx.util.WaitForAsyncUtils;
import shadowlab.effect.Edit;
import shadowlab.lesson.Course;
import shadowlab.lesson.Goal;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Question;
import shadowlab.lesson.Step;
import shadowlab.presentation.DisplayOptions;
import shadowlab.scene.Scene;
import shadowlab.text.Language;

/** Walks every step of every lesson, plays each goal's solution, and saves the pictures to target/screens/en. */
class CourseWalkTest extends WindowDriver {
    private static final Path SCREENS = Path.of("target", "screens");

    static List<String> lessons() {
        return Course.names().stream()
                .filter(name -> name.matches(System.getProperty("lessons", ".*")))
                .toList();
    }

    /** A fault in one picture does not hide those in the rest. */
    private final SoftAssertions softly = new SoftAssertions();

    /** The walk goes on while its pictures are compressed. */
    private final List<Future<Boolean>> saving = new ArrayList<>();

    @AfterEach
    void noPictureHadAFault() {
        saving.forEach(WaitForAsyncUtils::waitFor);
        softly.assertAll();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    @Tag("tour")
    void everyStepShowsInPresenterMode(String name) throws IOException {
        Lesson lesson = Course.lesson(name);
        open(OpenedFile.of(lesson), 0);
        robot.interact(() -> {
            window.lab().set(DisplayOptions.Option.NO_ANIMATION, true);
            window.presenter().toggle();
            // Or the size would depend on the screen's.
            ((javafx.stage.Stage) window.getScene().getWindow()).setFullScreen(false);
        });
        for (int i = 0; i < lesson.steps().size(); i++) {
            Step step = lesson.steps().get(i);
            int index = i;
            robot.interact(() -> {
                window.navigator().goToStep(index);
                if (!step.evidence().isEmpty()) {
                    answer(step);
                }
            });
            settle();
            settle();
            look(String.format(Locale.ROOT, "%s-%02d-presented", name, i + 1));
        }
    }

    /** Its scenes and goals are those of the English, so only the words are looked at: with every reason shown. */
    @ParameterizedTest
    @MethodSource("lessons")
    @Tag("tour")
    void everyStepShowsInChinese(String name) throws IOException {
        Language.named("zh").orElseThrow().use();
        Lesson lesson = Course.lesson(name);
        open(OpenedFile.of(lesson), 0);
        robot.interact(() -> window.lab().set(DisplayOptions.Option.NO_ANIMATION, true));
        for (int i = 0; i < lesson.steps().size(); i++) {
            int index = i;
            robot.interact(() -> {
                window.navigator().goToStep(index);
                answer(lesson.steps().get(index));
                window.lab().publish();
            });
            settle();
            look(String.format(Locale.ROOT, "%s-%02d-answered", name, i + 1));
        }
    }

    private void answer(Step step) {
        step.questions()
                .forEach(question -> question.choices().stream()
                        .filter(Question.Choice::right)
                        .forEach(choice -> window.navigator().progress().choose(question, choice)));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    @Tag("tour")
    void everyStepShowsAndEveryGoalCanBeReached(String name) throws IOException {
        Lesson lesson = Course.lesson(name);
        open(OpenedFile.of(lesson), 0);
        robot.moveTo(find(".brand"));
        for (int i = 0; i < lesson.steps().size(); i++) {
            Step step = lesson.steps().get(i);
            String file = String.format(Locale.ROOT, "%s-%02d", name, i + 1);
            assertThat(Edit.closedIn(scene()).with(Scene.TIME, step.start().get(Scene.TIME)))
                    .isEqualTo(Edit.closedIn(step.start()));
            look(file);
            robot.interact(() -> answer(step));
            settle();
            settle();
            for (Button showMe : robot.from(window).lookup("#numeric-answer").queryAllAs(Button.class)) {
                pressAndSkipGlide(showMe);
            }
            for (int g = 0; g < step.goals().size(); g++) {
                Goal goal = step.goals().get(g);
                assertThat(onFx(() -> window.navigator().progress().hasReached(goal)))
                        .as(file)
                        .isFalse();
                pressAndSkipGlide(robot.from(window).lookup("#show-me").nth(g).queryButton());
                assertThat(onFx(() -> window.navigator().progress().hasReached(goal)))
                        .as(file)
                        .isTrue();
            }
            if (step.shader().isPresent()) {
                settle();
                look(file + "-editor");
                pressAndSkipGlide(find("#shader-answer", Button.class));
                pressAndSkipGlide(find("#shader-check", Button.class));
                settle();
            }
            if (step.exercise().isPresent()) {
                pressAndSkipGlide(find("#exercise-answer", Button.class));
                pressAndSkipGlide(find("#exercise-check", Button.class));
                settle();
            }
            assertThat(onFx(() -> window.navigator().progress().isDone(step.id())))
                    .as(file)
                    .isTrue();
            if (step.presentation().unfolds()) {
                pressAndSkipGlide(find("#all-lines", Button.class));
            }
            look(file + "-done");
            pressAndSkipGlide(find("#next", Button.class));
        }
    }

    private void pressAndSkipGlide(Button button) {
        robot.interact(() -> {
            button.fire();
            window.lab().jumpTo(window.lab().scene());
            window.lab().animator().stop();
        });
        settle();
    }

    private void look(String file) throws IOException {
        Path folder = Files.createDirectories(SCREENS.resolve(Language.current().code()));
        BufferedImage picture = picture(window);
        saving.add(WaitForAsyncUtils.async(() ->
                ImageIO.write(picture, "png", folder.resolve(file + ".png").toFile())));
        softly.assertThat(onFx(() -> LabelFaults.in(window)))
                .as("labels in " + file)
                .isEmpty();
        softly.assertThat(onFx(() -> shown(window)
                        .filter(Labeled.class::isInstance)
                        .map(Labeled.class::cast)
                        .filter(CourseWalkTest::isCutShort)
                        .map(Labeled::getText)
                        .toList()))
                .as("cut short in " + file)
                .isEmpty();
        softly.assertThat(onFx(() -> LineFaults.in(window)))
                .as("lines in " + file)
                .isEmpty();
        assertThat(onFx(() -> shown(window)
                        .map(node ->
                                node instanceof Text text ? text.getText() : String.valueOf(node.getAccessibleText()))
                        .toList()))
                .as(file)
                .noneMatch(text -> text.contains("NaN") || text.contains("Infinity"));
    }

    private static boolean isCutShort(Labeled label) {
        return label.getChildrenUnmodifiable().stream()
                .anyMatch(child -> child instanceof Text text
                        && text.getText() != null
                        && text.getText().endsWith("..."));
    }
}
