package shadowlab.ui.window;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import shadowlab.figure.Fonts;
import shadowlab.text.Language;
import shadowlab.text.Text;

/** Gives the window its size, title, icon and fonts. */
final class WindowStage {
    private static final double WIDTH = 1366;
    private static final double HEIGHT = 768;

    private WindowStage() {}

    /** A stage that is open already keeps its scene, and so its size. */
    static javafx.scene.Scene fill(Stage stage, Parent root) {
        if (stage.getScene() != null) {
            stage.getScene().setRoot(root);
        } else {
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            stage.setScene(new javafx.scene.Scene(
                    root, Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight())));
            stage.setTitle(Text.of("title"));
            stage.getIcons().add(new Image(String.valueOf(WindowStage.class.getResource("/images/icon.png"))));
        }
        return stage.getScene();
    }

    static void show(Stage stage) {
        if (!stage.isShowing()) {
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            stage.setMaximized(screen.getWidth() <= WIDTH || screen.getHeight() <= HEIGHT);
            showAtFullSize(stage, Math.min(960, screen.getWidth()), Math.min(600, screen.getHeight()));
        }
    }

    /**
     * Under many Linux window managers, JavaFX 21 ignores the size asked for and opens at the least size allowed
     * (JDK-8316423). So the least size is the full one until the window is up.
     */
    static void showAtFullSize(Stage stage, double leastWidth, double leastHeight) {
        stage.setMinWidth(stage.getScene().getWidth());
        stage.setMinHeight(stage.getScene().getHeight());
        stage.show();
        PauseTransition untilShown = new PauseTransition(Duration.seconds(1));
        untilShown.setOnFinished(event -> {
            stage.setMinWidth(leastWidth);
            stage.setMinHeight(leastHeight);
        });
        untilShown.play();
    }

    /** The program's own font, unless the language needs one of the PC's. JavaFX's fallback would have no bold. */
    static String fontFamily() {
        return Language.current().fonts().stream()
                .filter(family -> Font.getFamilies().contains(family))
                .findFirst()
                .orElse("Inter");
    }

    static void loadFonts() {
        for (String style : List.of("Regular", "Bold", "Italic")) {
            try (InputStream file = Fonts.open(style)) {
                Font.loadFont(file, 14);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }
}
