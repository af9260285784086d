package shadowlab.ui.window;

import java.util.Optional;
import javafx.event.Event;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.stage.Stage;
import shadowlab.figure.Theme;
import shadowlab.lesson.StepOpening;
import shadowlab.storage.Preferences;
import shadowlab.storage.UserFolder;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Pulses;

/** What the window shows while the rest of it is made. It has no controls and no stylesheet, since those take seconds to load. */
public final class OpeningScreen {
    private static final double TEXT_WIDTH = 308;

    private OpeningScreen() {}

    public static Stage show(Optional<StepOpening> opening, UserFolder home) {
        WindowStage.loadFonts();
        Theme theme = Appearance.themeIn(new Preferences(home));
        VBox column = new VBox(9, text(Text.of("title"), FontWeight.BOLD, 16, theme.ink()), new Rectangle(0, 27));
        opening.ifPresent(step -> {
            column.getChildren().add(text(step.title(), FontWeight.BOLD, 20, theme.ink()));
            step.paragraphs()
                    .forEach(words -> column.getChildren().add(text(words, FontWeight.NORMAL, 15, theme.ink())));
        });
        column.setPadding(new Insets(13, 0, 0, 18));
        Node waiting = new StackPane(text(Text.of("pane.waiting"), FontWeight.NORMAL, 16, theme.muted()));
        Stage stage = new Stage();
        // There is nothing to end yet. The window gives itself a proper answer once it is made.
        stage.setOnCloseRequest(Event::consume);
        WindowStage.fill(stage, new BorderPane(waiting, null, null, null, column))
                .setFill(Layouts.fx(theme.paper()));
        WindowStage.show(stage);
        Pulses.afterDrawing(() -> Stylesheets.load(theme));
        return stage;
    }

    private static Node text(String words, FontWeight weight, double size, java.awt.Color colour) {
        javafx.scene.text.Text text = new javafx.scene.text.Text(words);
        text.setFont(Font.font(WindowStage.fontFamily(), weight, size));
        text.setFill(Layouts.fx(colour));
        text.setWrappingWidth(TEXT_WIDTH);
        text.setLineSpacing(3);
        return text;
    }
}
