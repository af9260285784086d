package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Progress;
import shadowlab.storage.UserFolder;
import shadowlab.technique.PaneKind;
import shadowlab.ui.window.MainWindow;

class FirstStartTest extends WindowDriver {
    private void start() {
        Progress.Bookmark first = Progress.placeToResume(new UserFolder(home.toFile()));
        open(OpenedFile.of(first.lesson()), first.step());
    }

    private List<String> buttons() {
        return onFx(() -> shown(find(".header"))
                .filter(node ->
                        node instanceof ButtonBase && !node.getStyleClass().contains("pip"))
                .map(node -> ((ButtonBase) node).getText())
                .toList());
    }

    @Test
    void theGameLeadsFromNoShadowToTheFormulaAndOnToLessonOne() {
        start();
        assertThat(scene().objects().get(0).casts()).isFalse();
        assertThat(onFx(find("#left", Label.class)::getText)).isEqualTo("To do: 1 goal");
        click("#object-casts .check-box");
        assertThat(onFx(find("#left", Label.class)::getText)).isEmpty();

        robot.interact(() -> {
            window.navigator().next();
            assertThat(window.lab().animator().isPlaying()).isTrue();
            window.lab().animator().stop();
        });
        settle();
        dragBy(handle(PaneKind.VIEW, "source"), -30, 30);
        letGo();
        assertThat(onFx(() -> find(".shortfall", Label.class).getText())).endsWith("It must be lower.");
        dragBy(handle(PaneKind.VIEW, "source"), -70, 170);
        letGo();
        assertThat(onFx(() -> find(".shortfall").isVisible())).isFalse();
        assertThat(scene().light().sun().elevation()).isLessThan(20);

        click("#next");
        assertThat(formulaValue("d")).isCloseTo(3 / Math.sin(Math.toRadians(42)), within(0.01));
        click("#next");
        assertThat(onFx(() -> window.navigator().position().lesson().name())).isEqualTo("01-vectors-lines-planes");
    }

    @Test
    void aNewcomerHasFewButtonsUntilTheyAskForMore() {
        start();
        assertThat(buttons()).hasSize(5).doesNotContain("File", "Sandbox");

        click("#more-buttons");

        assertThat(buttons()).contains("File", "Sandbox").doesNotContain("More buttons");
    }

    @Test
    void theTextIsInTheWindowBeforeItsFirstFrame() {
        List<Boolean> seen = onFx(() -> {
            javafx.stage.Stage stage = new javafx.stage.Stage();
            MainWindow opened =
                    MainWindow.open(stage, OpenedFile.of(OpenedFile.builtIn("2")), 0, new UserFolder(home.toFile()));
            List<Boolean> found = List.of(opened.lookup(".body > .prose") != null, opened.lookup(".frame") != null);
            stage.hide();
            return found;
        });

        assertThat(seen).containsExactly(true, false);
    }

    @Test
    void inTheSmallestWindowSlidersKeepTheirLengthAndPipsTheirPlace() {
        openStep("5", "The sun sets the shear");
        robot.interact(() -> {
            javafx.stage.Stage stage = (javafx.stage.Stage) window.getScene().getWindow();
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(1024);
            stage.setHeight(600);
        });
        await(() -> window.getWidth() <= 1024);
        settle();
        assertThat(onFx(() -> {
                    Node last = find(".pips", javafx.scene.layout.HBox.class)
                            .getChildren()
                            .get(14);
                    return last.localToScene(last.getLayoutBounds()).getMaxX();
                }))
                .isLessThanOrEqualTo(onFx(() -> find("#file").localToScene(0, 0).getX()));

        robot.interact(() -> window.navigator().open(OpenedFile.builtIn("14"), 6));
        settle();

        assertThat(onFx(() -> find(".slider").getLayoutBounds().getWidth())).isGreaterThanOrEqualTo(80);
    }
}
