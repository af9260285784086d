package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.SceneParameters;
import shadowlab.technique.PaneKind;

class LessonPaneTest extends WindowDriver {

    private void type(String control, String text) {
        TextField field = find("#" + control + " .text-field", TextField.class);
        robot.interact(() -> {
            field.setText(text);
            field.fireEvent(new ActionEvent());
        });
        settle();
    }

    private boolean has(String selector, String pseudoClass) {
        return onFx(() -> find(selector).getPseudoClassStates().contains(PseudoClass.getPseudoClass(pseudoClass)));
    }

    @Test
    void aTypedValueMayHaveACommaOrAUnitAndAWrongOneIsMarked() {
        openStep("2", "The bottom: how steeply");
        type("light-elevation", "42,5 °");
        assertThat(LightParameters.ELEVATION.get(scene())).isEqualTo(42.5);
        type("light-elevation", "high");
        assertThat(LightParameters.ELEVATION.get(scene())).isEqualTo(42.5);
        assertThat(has("#light-elevation .text-field", "danger")).isTrue();
    }

    @Test
    void aWrongChoiceGetsItsOwnAnswerAndAnotherMayBeTried() {
        openStep("2", "The bottom: how steeply");
        click(".choice");
        assertThat(has(".choice", "wrong")).isTrue();
        assertThat(find(".choice .why").isVisible()).isTrue();
        Node right = robot.from(window).lookup(".choice").nth(1).query();
        robot.clickOn(right);
        settle();
        assertThat(right.getPseudoClassStates()).contains(PseudoClass.getPseudoClass("right"));
        assertThat(has(".choice", "wrong")).isFalse();
    }

    @Test
    void hintShowMeAndResetStep() {
        openPredicted("2", "The bottom: how steeply");
        Scene start = scene();
        click("#hintButton");
        assertThat(find(".hint").isVisible()).isTrue();
        click("#show-me");
        assertThat(formulaValue("d")).isEqualTo(4);
        assertThat(has(".goal", "met")).isTrue();
        click("#reset");
        assertThat(scene()).isEqualTo(start);
        assertThat(has(".goal", "met")).isFalse();
    }

    @Test
    void sweepingPastAGoalDoesNotReachIt() {
        openPredicted("2", "The bottom: how steeply");
        for (double elevation : List.of(30.0, 20.0)) {
            robot.interact(() ->
                    window.lab().edit(LightParameters.ELEVATION.set(window.lab().scene(), elevation)));
            settle();
        }
        robot.interact(window.lab()::endGesture);
        settle();
        assertThat(has(".goal", "met")).isFalse();
    }

    @Test
    void pointingAtAConceptLightsItEverywhere() {
        openStep("2", "The bottom: how steeply");
        robot.moveTo(find(".brand"));
        settle();
        int[] formula = pixels(find("#formula"));
        int[] section = pixels(find("#section"));
        robot.moveTo(handle(PaneKind.VIEW, "light"));
        settle();
        assertThat(has("#light-elevation", "lit")).isTrue();
        assertThat(has(".scrubber", "lit")).isTrue();
        assertThat(Arrays.equals(pixels(find("#formula")), formula)).isFalse();
        assertThat(Arrays.equals(pixels(find("#section")), section)).isFalse();
    }

    @Test
    void aDerivationUnfoldsAndAPaneFillsTheWindow() {
        openStep("2", "Solve for d");
        long first = Arrays.stream(pixels(find("#formula-text")))
                .filter(argb -> argb != -1)
                .count();
        click("#next-line");
        assertThat(Arrays.stream(pixels(find("#formula-text")))
                        .filter(argb -> argb != -1)
                        .count())
                .isGreaterThan(3 * first / 2);
        click("#formula #enlarge");
        assertThat(find("#formula", PaneCard.class).getWidth()).isGreaterThan(window.getWidth() - 20);
    }

    @Test
    void aStepGoesIntoTheSandboxAndBack() {
        openStep("2", "The bottom: how steeply");
        type("light-elevation", "35");
        click("#sandbox");
        assertThat(LightParameters.ELEVATION.get(scene())).isEqualTo(35);
        assertThat(onFx(() -> window.lab().presentation().editable().allows(SceneParameters.PROBE)))
                .isTrue();
        click("#sandbox");
        assertThat(find(".step-title", Label.class).getText()).isEqualTo("The bottom: how steeply");
    }

    @Test
    void aStepsFormulaLooksTheSameHoweverItIsReached() {
        openStep("2", "Tilt the plane");
        robot.moveTo(find(".brand"));
        settle();
        int[] direct = pixels(find("#formula"));
        robot.interact(window.navigator()::back);
        settle();
        robot.interact(window.navigator()::next);
        settle();
        assertThat(Arrays.equals(pixels(find("#formula")), direct)).isTrue();
    }
}
