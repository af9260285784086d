package shadowlab.ui.window;

import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.Fonts;
import shadowlab.figure.Tag;
import shadowlab.lesson.Course;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.Opened;
import shadowlab.scene.Scene;
import shadowlab.text.Text;
import shadowlab.ui.Lab;
import shadowlab.ui.Layouts;
import shadowlab.ui.Live;
import shadowlab.ui.Moment;
import shadowlab.ui.Navigator;
import shadowlab.ui.lesson.LessonPane;
import shadowlab.ui.sandbox.SandboxPane;

/** Puts the window together, and gives it its keys. */
public final class MainWindow extends BorderPane {
    private static final double WIDTH = 1366;
    private static final double HEIGHT = 768;

    /** From this size up, the type is larger. */
    private static final double LARGE_WIDTH = 1700;

    private static final double LARGE_HEIGHT = 950;

    @FXML
    private StackPane side;

    @FXML
    private VBox middle;

    private final Stage stage;
    private final Lab lab = new Lab(Scene.standard());
    private final Navigator navigator;
    private final FileOpener opener;
    private final Header header;
    private final Workspace workspace = new Workspace(lab);
    private final LessonPane lessonPane;
    private @Nullable SandboxPane sandboxPane;

    private MainWindow(Stage stage, Lesson first) {
        this.stage = stage;
        Layouts.load("window", this);
        navigator = new Navigator(lab, first);
        opener = new FileOpener(navigator);
        header = new Header(lab, navigator, opener);
        lessonPane = new LessonPane(lab, navigator);
        setTop(header);
        VBox.setVgrow(workspace, Priority.ALWAYS);
        middle.getChildren().addAll(opener, workspace);
        List.<Live>of(header, this::showSide, workspace).forEach(lab::watch);
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        // Whatever is under the pointer then lights itself again, so nothing stays lit because it missed an exit.
        addEventFilter(MouseEvent.MOUSE_MOVED, event -> lab.pointAt(Tag.NONE));
        layoutBoundsProperty()
                .addListener((property, was, now) -> pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("large"),
                        now.getWidth() >= LARGE_WIDTH && now.getHeight() >= LARGE_HEIGHT));
    }

    /** Shows the window, at a step of a lesson or with a file in the sandbox. Steps count from 0. */
    public static MainWindow open(Stage stage, Opened opened, int step) {
        loadLook();
        Lesson lesson = opened instanceof Opened.OfLesson given
                ? given.lesson()
                : Opened.builtIn(Course.names().get(0));
        MainWindow window = new MainWindow(stage, lesson);
        window.navigator.open(opened, step);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        javafx.scene.Scene scene = new javafx.scene.Scene(
                window, Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight()));
        scene.getStylesheets().add(String.valueOf(MainWindow.class.getResource("/fxml/shadowlab.css")));
        stage.setScene(scene);
        stage.setTitle(Text.of("title"));
        stage.getIcons().add(new Image(String.valueOf(MainWindow.class.getResource("/images/icon.png"))));
        show(stage, screen);
        window.requestFocus();
        return window;
    }

    public Lab lab() {
        return lab;
    }

    public Navigator navigator() {
        return navigator;
    }

    public Workspace workspace() {
        return workspace;
    }

    public FileOpener opener() {
        return opener;
    }

    /**
     * Under many Linux window managers, JavaFX 21 ignores the size asked for and opens at the least size allowed
     * (JDK-8316423). So the least size is the full one until the window is up.
     */
    private static void show(Stage stage, Rectangle2D screen) {
        stage.setMinWidth(stage.getScene().getWidth());
        stage.setMinHeight(stage.getScene().getHeight());
        stage.setMaximized(screen.getWidth() <= WIDTH || screen.getHeight() <= HEIGHT);
        stage.show();
        PauseTransition untilShown = new PauseTransition(Duration.seconds(1));
        untilShown.setOnFinished(event -> {
            stage.setMinWidth(Math.min(960, screen.getWidth()));
            stage.setMinHeight(Math.min(600, screen.getHeight()));
        });
        untilShown.play();
    }

    private static void loadLook() {
        for (String style : List.of("Regular", "Bold", "Italic")) {
            try (InputStream file = Fonts.open(style)) {
                Font.loadFont(file, 14);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
    }

    private void showSide(Moment moment) {
        stage.setTitle(Text.of("title") + " – " + header.place());
        Layouts.setShown(side, !workspace.hasEnlarged());
        if (navigator.inSandbox()) {
            sandboxPane = sandboxPane == null ? new SandboxPane(lab) : sandboxPane;
            showAtSide(sandboxPane, moment);
        } else {
            showAtSide(lessonPane, moment);
        }
    }

    private <N extends Node & Live> void showAtSide(N pane, Moment moment) {
        if (!side.getChildren().contains(pane)) {
            side.getChildren().setAll(List.of(pane));
        }
        pane.show(moment);
    }

    private void key(KeyEvent event) {
        KeyCode code = event.getCode();
        if (event.isShortcutDown() && (code == KeyCode.Y || (code == KeyCode.Z && event.isShiftDown()))) {
            lab.redo();
        } else if (event.isShortcutDown() && code == KeyCode.Z) {
            lab.undo();
        } else if (code == KeyCode.PAGE_DOWN && !navigator.inSandbox()) {
            navigator.next();
        } else if (code == KeyCode.PAGE_UP && !navigator.inSandbox()) {
            navigator.back();
        } else if (code == KeyCode.ESCAPE && workspace.hasEnlarged()) {
            workspace.restore();
        } else {
            return;
        }
        event.consume();
    }
}
