package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Samples;
import shadowlab.geometry.Vec3;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.PlaneParameters;
import shadowlab.ui.view.SubSceneRenderer;

class SandboxTest extends WindowDriver {
    @TempDir
    Path folder;

    private void openFile(String name, String text) {
        File file = new File(Samples.file(folder, name, text).name());
        robot.interact(() -> window.opener().open(file));
        await(() -> !window.bar().isVisible()
                || window.bar().getPseudoClassStates().contains(PseudoClass.getPseudoClass("failed")));
        settle();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bad.yaml | format: 1\\nprobe: up | bad.yaml:2: 'probe' must be a list
            bad.obj  | v 0 0 0\\nf 1 2 3     | bad.obj:2: the face uses vertex 2
            bad.md   | Hello                | bad.md:1: a lesson begins with
            """)
    void aBrokenFileIsExplainedAndTheSceneStays(String name, String text, String message) {
        Scene start = Samples.scene("light.elevation: 33");
        openSandbox(start);
        openFile(name, text.replace("\\n", "\n"));
        assertThat(find("#message", Label.class).getText()).contains(message);
        assertThat(scene()).isEqualTo(start);
    }

    @Test
    void openingAModelCanBeUndone() {
        Scene start = Samples.scene("light.elevation: 33");
        openSandbox(start);
        openFile("Sail.OBJ", "v 0 0 0\nv 50 0 0\nv 0 100 0\nf 1 2 3\n");
        assertThat(scene().objects().get(0).highestVertex().y()).isCloseTo(2.5, within(1e-9));
        click("#undo");
        assertThat(scene()).isEqualTo(start);
    }

    @Test
    void eachImpossibleSetUpIsExplainedOnScreen() {
        openSandbox(Techniques.standardScene());
        Map<String, Scene> explanations = Map.of(
                "normal N is zero", PlaneParameters.NORMAL_VECTOR.set(Techniques.standardScene(), Vec3.ZERO),
                "direction L is zero", LightParameters.DIRECTION.set(Techniques.standardScene(), Vec3.ZERO),
                "lamp is on the probe", Samples.scene("light: {kind: lamp, position: [0, 2, 0]}"),
                "lamp is under the floor", Samples.scene("light: {kind: lamp, position: [1, -1, 0]}"),
                "horizon", Samples.scene("light.elevation: 0"));
        explanations.forEach((words, scene) -> {
            robot.interact(() -> window.lab().jumpTo(scene));
            settle();
            Label notice = find("#view .notice", Label.class);
            assertThat(notice.isVisible()).isTrue();
            assertThat(notice.getText()).contains(words);
        });
    }

    @Test
    void theViewSaysWhetherThereIs3d() {
        openSandbox(Techniques.standardScene());
        assertThat(find(".badge", Label.class).getText())
                .contains(onFx(SubSceneRenderer::isSupported) ? "JavaFX 3D" : "no 3D");
    }

    @Test
    void anotherTechniqueBringsItsOwnPanesAndUndoTakesThemAway() {
        openSandbox(Techniques.standardScene());
        robot.interact(
                () -> window.lookupAll(".titled-pane").forEach(section -> ((TitledPane) section).setExpanded(true)));
        robot.interact(() -> find("#technique .choice-box", ChoiceBox.class)
                .getSelectionModel()
                .select(2));
        await(() -> window.lookup("#texture") != null);
        robot.interact(
                () -> window.lookupAll(".titled-pane").forEach(section -> ((TitledPane) section).setExpanded(true)));
        click("#undo");
        await(() -> window.lookup("#section") != null && window.lookup("#texture") == null);
        assertThat(scene()).isEqualTo(Techniques.standardScene());
    }

    @Test
    void aListStaysOpenWhileThePointerMovesToAnOption() {
        openSandbox(Techniques.standardScene());
        click("#light-kind .choice-box");
        robot.moveTo(find(".brand"));
        settle();
        assertThat(onFx(find("#light-kind .choice-box", ChoiceBox.class)::isShowing))
                .isTrue();
        robot.clickOn("Lamp");
        settle();
        assertThat(scene().light().isSun()).isFalse();
    }

    @Test
    void aVisitToTheSandboxKeepsTheWorkOnAStep() {
        openStep("13", "Acne");
        robot.interact(() -> window.lab().jumpTo(window.lab().scene().withProbe(Vec3.X)));
        Scene worked = scene();

        robot.interact(window.navigator().sandbox()::takeScene);
        robot.interact(
                () -> window.navigator().goToStep(window.navigator().position().index()));

        assertThat(scene()).isEqualTo(worked);
    }
}
