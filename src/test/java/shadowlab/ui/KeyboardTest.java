package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import shadowlab.lesson.Goal;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Progress;
import shadowlab.lesson.Question;
import shadowlab.lesson.Step;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.technique.PaneKind;
import shadowlab.text.Numbers;
import shadowlab.ui.figure.FigurePanel;

/** No test here touches the mouse. */
class KeyboardTest extends WindowDriver {
    private void tabTo(Node node) {
        for (int presses = 0; !onFx(node::isFocused); presses++) {
            assertThat(presses).as("presses of Tab to reach %s", node).isLessThan(80);
            tap(KeyCode.TAB);
        }
    }

    @Test
    @Tag("tour")
    void lessonTwoCanBeFinished() {
        Lesson lesson = OpenedFile.builtIn("2");
        open(OpenedFile.of(lesson), 0);
        Progress progress = window.navigator().progress();
        for (Step step : lesson.steps()) {
            int earlierChoices = 0;
            for (Question question : step.questions()) {
                Question.Choice right = question.choices().stream()
                        .filter(Question.Choice::right)
                        .findFirst()
                        .orElseThrow();
                tabTo(robot.from(window)
                        .lookup(".choice")
                        .nth(earlierChoices + question.choices().indexOf(right))
                        .query());
                press(KeyCode.SPACE);
                assertThat(onFx(() -> progress.answer(question))).contains(right);
                earlierChoices += question.choices().size();
            }
            for (Goal goal : step.goals()) {
                Scene solved = goal.solve(step.start());
                step.presentation().controls().stream()
                        .filter(control -> !control.get(solved).equals(control.get(step.start())))
                        .forEach(control -> enter(control, solved));
                await(() -> progress.hasReached(goal));
            }
            step.exercise().ifPresent(exercise -> {
                tabTo(find("#exercise-line"));
                settle();
                robot.write("dot(L0-P0,N)/-dot(L,N)", 0);
                press(KeyCode.ENTER);
                await(() -> progress.hasSolved(exercise));
            });
            press(KeyCode.PAGE_DOWN);
        }
        assertThat(window.navigator().position().lesson().name()).startsWith("03");
    }

    private void enter(Parameter<?> parameter, Scene solved) {
        Node row = find("#" + parameter.name().replace('.', '-'));
        if (parameter instanceof NumberParameter number) {
            tabTo(row.lookup(".text-field"));
            settle();
            robot.write(Numbers.fixed(number.get(solved)).replace(Numbers.MINUS, "-"), 0);
            press(KeyCode.ENTER);
        } else {
            tabTo(row.lookup(".check-box"));
            press(KeyCode.SPACE);
        }
    }

    @Test
    void theSunIsMovedByTheArrowsAndDescribedInWords() {
        openStep("2", "The bottom: how steeply");
        tabTo(find("#section").lookup("#handle-light"));
        for (int i = 0; i < 4; i++) {
            press(KeyCode.SHIFT, KeyCode.DOWN);
        }
        assertThat(LightParameters.ELEVATION.get(scene())).isCloseTo(30, within(1e-9));
        await(() -> ((FigurePanel) window.workspace().panel(PaneKind.SECTION))
                .canvas()
                .getAccessibleText()
                .contains("stands 30° high"));
    }

    @Test
    void everyControlOfTheSandboxHasAName() {
        openSandbox(Techniques.standardScene());
        robot.interact(() -> window.lookupAll(".titled-pane").forEach(node -> ((TitledPane) node).setExpanded(true)));
        settle();
        assertThat(onFx(() -> shown(window).filter(Node::isFocusTraversable).toList()))
                .hasSizeGreaterThan(100)
                .allMatch(node -> node.getAccessibleText() != null
                        || (node instanceof Labeled labelled
                                && !labelled.getText().isBlank()));
    }

    @Test
    void aClickerUnfoldsADerivationAndAClassFindsItsQuestionUnanswered() {
        openStep("2", "Solve for d");
        Question question = window.navigator().position().step().questions().get(0);
        robot.interact(() -> window.navigator()
                .progress()
                .choose(question, question.choices().get(0)));
        press(KeyCode.F5);
        assertThat(onFx(() -> window.navigator().progress().answer(question))).isEmpty();
        press(KeyCode.R);
        assertThat(onFx(() -> window.navigator().progress().answer(question)))
                .contains(question.choices().get(1));
        for (int line = 2; line <= 5; line++) {
            press(KeyCode.PAGE_DOWN);
            assertThat(window.navigator().position().index()).isEqualTo(2);
        }
        press(KeyCode.PAGE_DOWN);
        press(KeyCode.H);
        assertThat(formula()).contains("d = ?");
        press(KeyCode.R);
        assertThat(formulaValue("d")).isEqualTo(2.5);
        press(KeyCode.ESCAPE);
        assertThat(onFx(() -> window.navigator().progress().answer(question)))
                .contains(question.choices().get(0));
    }

    @Test
    void aNumberJumpsToAnyStep() {
        openStep("2", "Solve for d");
        press(KeyCode.CONTROL, KeyCode.G);
        robot.write("8.3", 0);
        press(KeyCode.ENTER);
        assertThat(window.navigator().position().step())
                .isSameAs(OpenedFile.builtIn("8").steps().get(2));
    }

    @Test
    void theSpaceBarSetsASliderSweeping() {
        openStep("2", "The bottom: how steeply");
        tabTo(find("#light-azimuth").lookup(".slider"));
        tap(KeyCode.SPACE);
        await(() -> Math.abs(LightParameters.AZIMUTH.get(window.lab().scene()) - 270) > 20);
        press(KeyCode.SPACE);
        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(LightParameters.AZIMUTH.get(scene())).isCloseTo(270, within(1e-9));
    }

    @Test
    void oneKeyTakesAClassThroughAStepsTasksInTurn() {
        openStep("2", "Down to the horizon");
        Step step = window.navigator().position().step();
        press(KeyCode.F5);
        Progress progress = window.navigator().progress();
        press(KeyCode.R);
        assertThat(step.questions()).map(progress::hasAnswered).containsExactly(true, false);
        IntStream.range(0, 4).forEach(presses -> press(KeyCode.R));
        assertThat(step.questions()).allMatch(progress::hasAnswered);
        await(() -> progress.hasReached(step.goals().get(0)));
    }

    @Test
    void resultsAreHiddenAgainInTheNextStepButNotTheirInputs() {
        openStep("2", "Test your guess");
        press(KeyCode.F5);
        press(KeyCode.H);
        press(KeyCode.R);
        // The first undoes the answer.
        press(KeyCode.PAGE_UP);
        press(KeyCode.PAGE_UP);
        await(() -> find("#formula-text").getAccessibleText().contains("guessed = ?"));
        assertThat(formula()).doesNotContain("L = ?");
    }

    @Test
    void theLetterThatOpensTheStepFinderIsNotTypedIntoIt() {
        openStep("2", "Solve for d");
        press(KeyCode.F5);
        press(KeyCode.G);
        assertThat(find("#step-finder", TextField.class).getText()).isEmpty();
    }
}
