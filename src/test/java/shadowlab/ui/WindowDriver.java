package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Question;
import shadowlab.lesson.Step;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.storage.UserFolder;
import shadowlab.technique.PaneKind;
import shadowlab.text.Language;
import shadowlab.ui.figure.FigurePanel;
import shadowlab.ui.view.RenderLoop;
import shadowlab.ui.view.SubSceneRenderer;
import shadowlab.ui.window.MainWindow;

/** Opens the real window for each test, and works it with a robot's mouse and keys. */
abstract class WindowDriver {
    final FxRobot robot = new FxRobot();
    MainWindow window;

    @TempDir
    Path home;

    private Stage stage;

    @BeforeAll
    static void startJavaFx() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    /** The tours can be run in another language, with -Dlang=zh. */
    @BeforeEach
    void chooseLanguage() {
        Language.named(System.getProperty("lang", "en")).orElseThrow().use();
    }

    @AfterEach
    void closeWindow() throws Throwable {
        robot.release(new MouseButton[0]).release(new KeyCode[0]);
        if (stage != null) {
            robot.interact(stage::hide);
        }
        Language.ENGLISH.use();
        WaitForAsyncUtils.checkException();
    }

    static <T> T onFx(Callable<T> job) {
        return WaitForAsyncUtils.waitForAsyncFx(30_000, job);
    }

    static void needs3d() {
        assumeTrue(onFx(SubSceneRenderer::isSupported), "JavaFX has no 3D here");
    }

    void open(OpenedFile opened, int step) {
        robot.interact(() -> {
            stage = new Stage();
            stage.setX(0);
            stage.setY(0);
            window = MainWindow.open(stage, opened, step, new UserFolder(home.toFile()));
            // A window whose time runs never settles.
            window.lab().animator().setPlaying(false);
        });
        robot.targetWindow(stage);
        await(window.panesDrawn()::isDone);
        settle();
    }

    /** Opens a built-in lesson afresh, at the step with this title. */
    void openStep(String lessonName, String title) {
        Lesson lesson = OpenedFile.builtIn(lessonName);
        open(
                OpenedFile.of(lesson),
                lesson.steps().stream().map(Step::originalTitle).toList().indexOf(title));
    }

    /** The same, with a prediction made, so that the step's evidence and goals are there. */
    void openPredicted(String lessonName, String title) {
        openStep(lessonName, title);
        Question question = window.navigator().position().step().questions().get(0);
        robot.interact(() -> window.navigator()
                .progress()
                .choose(question, question.choices().get(0)));
        settle();
        settle();
    }

    void openSandbox(Scene scene) {
        open(new OpenedFile.OfScene(scene, Optional.empty()), 0);
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException never) {
            throw new AssertionError("the window never got there", never);
        }
    }

    /** Waits until the last edit is on screen, even in the middle of a drag. */
    void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        ViewState before = onFx(() -> {
            window.lab().refresh();
            return window.lab().state();
        });
        await(() -> System.identityHashCode(window.lab().state()) != System.identityHashCode(before)
                && window.lab().state().scene().equals(window.lab().scene()));
        await(RenderLoop::isIdle);
        WaitForAsyncUtils.waitForFxEvents();
    }

    Scene scene() {
        return onFx(() -> window.lab().scene());
    }

    Node find(String selector) {
        return find(selector, Node.class);
    }

    <N extends Node> N find(String selector, Class<N> type) {
        return robot.from(window).lookup(selector).queryAs(type);
    }

    void click(String selector) {
        Node node = find(selector);
        jumpPointerTo(robot.point(node).query());
        robot.clickOn(node);
        settle();
    }

    /** The robot would go a pixel at a time, and the way to a click or to a drag's start is not under test. */
    private static void jumpPointerTo(Point2D point) {
        onFx(() -> {
            new javafx.scene.robot.Robot().mouseMove(point);
            return point;
        });
    }

    /** Where a handle is on the screen. */
    Point2D handle(PaneKind pane, String name) {
        return onFx(() -> {
            FigurePanel panel = (FigurePanel) window.workspace().panel(pane);
            java.awt.geom.Point2D at = panel.pointer().handleAt(name).orElseThrow();
            return panel.canvas().localToScreen(at.getX(), at.getY());
        });
    }

    /** Presses and moves, and does not let go. */
    void dragBy(Point2D from, double x, double y) {
        jumpPointerTo(from);
        robot.moveTo(from).press(MouseButton.PRIMARY).moveTo(from.add(x, y));
        settle();
    }

    void letGo() {
        robot.release(MouseButton.PRIMARY);
        settle();
    }

    /** The values in the formula pane, as it reads them out. */
    String formula() {
        return onFx(() -> find("#formula-text").getAccessibleText());
    }

    double formulaValue(String name) {
        Matcher value = Pattern.compile("(?:^|; )" + name + " = ([−\\d.]+)").matcher(formula());
        assertThat(value.find()).as("%s in %s", name, formula()).isTrue();
        return Double.parseDouble(value.group(1).replace('−', '-'));
    }

    static BufferedImage picture(Node node) {
        return onFx(() -> FxImages.pixelsOf(node.snapshot(null, null)));
    }

    static int[] pixels(Node node) {
        BufferedImage picture = picture(node);
        return picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    }

    static Stream<Node> shown(Node node) {
        Stream<Node> inside = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(WindowDriver::shown)
                : Stream.empty();
        return node.isVisible() ? Stream.concat(Stream.of(node), inside) : Stream.empty();
    }

    /** Down and up in one go: a key that is held while the window is busy would repeat. */
    void tap(KeyCode... keys) {
        robot.interact(() -> {
            javafx.scene.robot.Robot keyboard = new javafx.scene.robot.Robot();
            Stream.of(keys).forEach(keyboard::keyPress);
            IntStream.range(0, keys.length).forEach(i -> keyboard.keyRelease(keys[keys.length - 1 - i]));
        });
    }

    void press(KeyCode... keys) {
        tap(keys);
        settle();
    }
}
