package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.text.TextFlow;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.geometry.Vec3;
import shadowlab.io.HeapBudget;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Progress;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.storage.UserFolder;
import shadowlab.ui.view.RenderLoop;
import shadowlab.ui.view.SubSceneRenderer;

/** Ways in which the window could lose a user's work or place. */
class NothingLostTest extends WindowDriver {
    @TempDir
    Path folder;

    private File sceneFile(String name, int height) {
        return new File(Samples.file(folder, name, "{format: 1, probe: [0, " + height + ", 0]}")
                .name());
    }

    @Test
    void savingAsksBeforeReplacingWhatAnotherEditorWrote() {
        File file = sceneFile("mine.yaml", 1);
        open(OpenedFile.file(file), 0);
        sceneFile("mine.yaml", 5);
        press(KeyCode.CONTROL, KeyCode.S);
        assertThat(file).content().contains("[0, 5, 0]");
        robot.interact(robot.from(find(".modal-dialog")).lookup("Replace").queryButton()::fire);
        assertThat(SceneReader.read(new Source.OnDisk(file)).probe()).isEqualTo(Vec3.Y);
    }

    @Test
    void undoAfterOpeningDoesNotBringBackAnotherFilesScene() {
        open(OpenedFile.file(sceneFile("first.yaml", 3)), 0);
        robot.interact(() -> window.opener().open(sceneFile("second.yaml", 1)));
        await(() -> window.lab().scene().probe().equals(Vec3.Y));
        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(scene().probe()).isEqualTo(Vec3.Y);
    }

    @Test
    void halfALineOfAnExerciseIsKept() {
        openStep("2", "Write it yourself");
        robot.interact(() -> find("#exercise-line", TextField.class).setText("dot(P0 - "));
        press(KeyCode.PAGE_DOWN);
        press(KeyCode.PAGE_UP);
        assertThat(find("#exercise-line", TextField.class).getText()).isEqualTo("dot(P0 - ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5"})
    void whatIsLeftInAFieldStaysOutOfTheNextStep(String typed) {
        openStep("2", "Write it yourself");
        TextField field = find("#light-elevation .text-field", TextField.class);
        robot.clickOn(field).interact(() -> field.setText(typed));
        press(KeyCode.PAGE_DOWN);
        assertThat(scene()).isEqualTo(OpenedFile.builtIn("2").steps().get(12).start());
    }

    @Test
    void openingASceneKeepsTheLearnersPlace() {
        Progress progress = Progress.savedIn(new UserFolder(home.toFile()), notice -> {});
        progress.arriveAt(
                OpenedFile.builtIn("7"), OpenedFile.builtIn("7").steps().get(3));
        progress.save();
        openSandbox(Techniques.standardScene());
        assertThat(onFx(() -> window.navigator().position().step()))
                .isEqualTo(OpenedFile.builtIn("7").steps().get(3));
    }

    @Test
    void aPresenterStaysOnTheLastStepAndCanPageBackFromTheSandbox() {
        open(
                OpenedFile.of(
                        OpenedFile.lesson(Samples.file(folder, "l.md", "---\nformat: 1\ntitle: T\n---\n## Only\n"))),
                0);
        press(KeyCode.F5);
        press(KeyCode.PAGE_DOWN);
        assertThat(onFx(window.navigator()::inSandbox)).isFalse();
        robot.interact(window.navigator().sandbox()::takeScene);
        press(KeyCode.PAGE_UP);
        assertThat(onFx(window.navigator()::inSandbox)).isFalse();
    }

    @Test
    void aSlowFrameGivesWayToANewerRequest() {
        openSandbox(Techniques.standardScene());
        List<String> shown = new CopyOnWriteArrayList<>();
        AtomicBoolean begun = new AtomicBoolean();
        RenderLoop<String> loop = new RenderLoop<>(shown::add);
        loop.request(abandoned -> {
            begun.set(true);
            while (!abandoned.getAsBoolean()) {
                LockSupport.parkNanos(1_000_000);
            }
            throw new CancellationException();
        });
        await(begun::get);
        loop.request(abandoned -> "newer");
        await(() -> !shown.isEmpty());
        assertThat(shown).containsExactly("newer");
    }

    @Test
    void aSceneThatWouldFillTheHeapIsKeptFromJavaFx() {
        Scene knot = Samples.scene("object.model: knot");
        assertThat(SubSceneRenderer.hasRoomFor(knot, 1)).isTrue();
        assertThat(SubSceneRenderer.hasRoomFor(
                        knot,
                        HeapBudget.limit() / 100 / knot.objects().get(0).model().triangleCount()))
                .isFalse();
    }

    @Test
    void theChartIsJFreeChartsOwnViewer() {
        openPredicted("2", "The bottom: how steeply");
        assertThat(shown(find("#chart"))).anyMatch(ChartViewer.class::isInstance);
    }

    @Test
    void chineseProseStaysInsideItsPane() {
        open(
                OpenedFile.of(OpenedFile.lesson(Samples.file(
                        folder,
                        "l.md",
                        "---\nformat: 1\ntitle: T\n---\n## A\n" + "影子的长度是$d$，[太阳](show:light)越低它就越长。".repeat(8)))),
                0);
        TextFlow flow = find(".prose TextFlow", TextFlow.class);
        assertThat(onFx(() -> flow.getChildren().stream()
                        .map(word -> word.getLayoutX() + word.getLayoutBounds().getWidth())
                        .toList()))
                .allMatch(right -> right <= flow.getWidth() + 1);
        assertThat(flow.getWidth()).isLessThan(400);
    }
}
