package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import shadowlab.Samples;
import shadowlab.effect.Edit;
import shadowlab.lesson.Goal;
import shadowlab.lesson.OpenedFile;
import shadowlab.presentation.DisplayOptions;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.ui.formula.FormulaPanel;

class PresentingTest extends WindowDriver {

    private void present(String playlist) {
        open(OpenedFile.file(Samples.file(home, "talk.txt", playlist).file().orElseThrow()), 0);
        robot.interact(() -> window.lab().set(DisplayOptions.Option.NO_ANIMATION, true));
        press(KeyCode.SHIFT, KeyCode.F5);
    }

    /** All that the class can see of where the talk is. */
    private List<Object> screen() {
        settle();
        return onFx(() -> List.of(
                window.navigator().position().index(),
                Edit.closedIn(window.lab().scene()),
                window.lab().state().panes(),
                window.lab().state().panes().contains(PaneKind.FORMULA)
                        ? ((FormulaPanel) window.workspace().panel(PaneKind.FORMULA)).linesShown()
                        : 0,
                window.lab().state().panes().contains(PaneKind.EDITOR)
                        ? window.workshop().text()
                        : "",
                shown(find(".presenter"))
                        .filter(javafx.scene.text.Text.class::isInstance)
                        .map(node -> ((javafx.scene.text.Text) node).getText())
                        .toList()));
    }

    @Test
    void forwardShowsSomethingNewEachTimeAndBackUndoesIt() {
        present("2#solve-for-d\n2#bottom-how-steeply\n2#calculate-d\n17.1\n");
        List<List<Object>> seen = new ArrayList<>(List.of(screen()));
        // Four lines and an answer; a step, an answer, a goal and its solution; a step and a number; a step and a
        // shader.
        for (int i = 0; i < 13; i++) {
            press(i % 2 == 0 ? KeyCode.PAGE_DOWN : KeyCode.RIGHT);
            seen.add(screen());
        }
        assertThat(seen).doesNotHaveDuplicates();
        assertThat(window.workshop().text()).contains("dot(P0 - L0, N)");
        press(KeyCode.PAGE_DOWN);
        assertThat(screen()).as("the last step is the end").isEqualTo(seen.get(13));
        for (int i = 12; i >= 0; i--) {
            press(i % 2 == 0 ? KeyCode.PAGE_UP : KeyCode.LEFT);
            assertThat(screen()).as("press %d", i).isEqualTo(seen.get(i));
        }
    }

    @Test
    void aShaderThatWasShownIsNotTheTeachersOwnText() {
        present("17.1\n");
        press(KeyCode.PAGE_DOWN);
        press(KeyCode.F5);
        assertThat(onFx(window.workshop()::isChanged)).isFalse();
    }

    @Test
    void blankingGivesNothingAwayAndTheKeyThatEndsItDoesNothingElse() {
        present("2#top-how-far-to-go\n");
        List<Object> before = screen();
        for (KeyCode key : List.of(KeyCode.B, KeyCode.PERIOD)) {
            press(key);
            assertThat(find("#blank").isVisible()).isTrue();
            press(KeyCode.PAGE_DOWN);
            assertThat(find("#blank").isVisible()).isFalse();
        }
        assertThat(screen()).isEqualTo(before);
    }

    @Test
    void thePenDrawsOverAHandleWithoutMovingIt() {
        present("2#solve-for-d\n");
        Scene before = scene();
        press(KeyCode.P);
        dragBy(handle(PaneKind.SECTION, "light"), 30, 20);
        letGo();
        assertThat(scene()).isEqualTo(before);
        assertThat(window.lookupAll(".pen")).hasSize(1);
        press(KeyCode.E);
        assertThat(window.lookupAll(".pen")).isEmpty();
        press(KeyCode.ESCAPE);
        assertThat(window.presenter().isOn()).isTrue();
    }

    @Test
    void notesAreOnlyInTheSecondWindow() {
        Samples.file(home, "mine.md", "---\nformat: 1\ntitle: Mine\n---\n## A\nFor all.\n```notes\nAsk first.\n```\n");
        present("mine.md\n");
        press(KeyCode.N);
        assertThat(wordsIn(robot.lookup(".speaker-notes").query())).contains("Ask first.");
        assertThat(wordsIn(window)).contains("For all.").doesNotContain("Ask first.");
    }

    private static String wordsIn(Node root) {
        return onFx(() -> shown(root)
                .filter(javafx.scene.text.Text.class::isInstance)
                .map(node -> ((javafx.scene.text.Text) node).getText())
                .collect(Collectors.joining()));
    }

    @Test
    void aSolutionThatWasShownToTheClassIsNotTheTeachersOwn() {
        openStep("2", "Test your guess");
        Goal goal = window.navigator().position().step().goals().get(0);
        robot.interact(() -> {
            window.navigator().setPresenting(true);
            window.lab().jumpTo(goal.solve(window.lab().scene()));
        });
        settle();
        robot.interact(() -> window.navigator().setPresenting(false));
        settle();

        assertThat(onFx(() -> window.navigator().progress().hasReached(goal))).isFalse();
    }
}
