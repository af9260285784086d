package shadowlab.ui.window;

import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import shadowlab.figure.Theme;
import shadowlab.presentation.ViewState;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.lesson.SpeakerNotes;
import shadowlab.ui.state.ViewStateListener;

/** The speaker's own window. It opens on another screen if there is one, and hands its keys to the main window. */
final class NotesWindow implements ViewStateListener {
    private static final double WIDTH = 520;
    private static final double HEIGHT = 420;
    private static final double MARGIN = 50;

    private final Stage stage = new Stage();
    private final SpeakerNotes notes;
    private final Rectangle2D room;
    private Theme theme;

    NotesWindow(MainWindow window) {
        notes = new SpeakerNotes(window.lab(), window.navigator());
        ScrollPane scroller = new ScrollPane(notes);
        scroller.setFitToWidth(true);
        stage.setScene(new javafx.scene.Scene(Layouts.styled(new StackPane(scroller), "window"), WIDTH, HEIGHT));
        stage.setTitle(Text.of("notes.title"));
        stage.addEventFilter(KeyEvent.KEY_PRESSED, window.keys()::press);
        theme = window.lab().display().theme();
        Stylesheets.apply(theme, stage.getScene());
        Window main = window.getScene().getWindow();
        main.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> close());
        List<Screen> taken = Screen.getScreensForRectangle(
                main.getX() + main.getWidth() / 2, main.getY() + main.getHeight() / 2, 1, 1);
        Optional<Screen> other = Screen.getScreens().stream()
                .filter(screen -> !taken.contains(screen))
                .findFirst();
        room = other.orElse(Screen.getPrimary()).getVisualBounds();
        if (other.isEmpty()) {
            // Or it would open behind the full screen.
            stage.initOwner(main);
        }
    }

    void toggle(ViewState state) {
        if (stage.isShowing()) {
            close();
        } else {
            notes.show(state);
            boolean isFirst = Double.isNaN(stage.getX());
            WindowStage.showAtFullSize(stage, WIDTH / 2, HEIGHT / 2);
            if (isFirst) {
                placeOnceShown();
            }
        }
    }

    /** Some Linux window managers ignore a place that is asked for earlier. */
    private void placeOnceShown() {
        PauseTransition untilShown = new PauseTransition(Duration.millis(300));
        untilShown.setOnFinished(event -> {
            stage.setX(room.getMaxX() - WIDTH - MARGIN);
            stage.setY(room.getMaxY() - HEIGHT - MARGIN);
        });
        untilShown.play();
    }

    void close() {
        stage.hide();
    }

    @Override
    public void show(ViewState state) {
        if (stage.isShowing()) {
            if (state.display().theme() != theme) {
                theme = state.display().theme();
                Stylesheets.apply(theme, stage.getScene());
            }
            notes.show(state);
        }
    }
}
