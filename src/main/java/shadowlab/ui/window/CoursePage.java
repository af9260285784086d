package shadowlab.ui.window;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadowlab.lesson.LessonSummary;
import shadowlab.text.Text;
import shadowlab.ui.Dialogs;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.view.Thumbnail;

/** Every lesson with its picture, its minutes, and how far the learner is. */
final class CoursePage {
    private static final double WIDTH = 222;
    private static final double PICTURE_HEIGHT = 100;

    private final MainWindow window;
    private final Navigator navigator;

    private CoursePage(MainWindow window) {
        this.window = window;
        navigator = window.navigator();
    }

    static void show(MainWindow window) {
        new CoursePage(window).show();
    }

    private void show() {
        List<LessonSummary> lessons = LessonSummary.ofAll(navigator.ownLessons());
        FlowPane tiles = Layouts.styled(new FlowPane(), "tiles");
        tiles.setPrefWrapLength(5 * (WIDTH + 22));
        lessons.forEach(lesson -> tiles.getChildren().add(tile(lesson)));
        Button resetAll = Layouts.button(Text.of("course.resetAll"), () -> reset(Text.of("course.all"), lessons));
        resetAll.setId("reset-course");
        window.overlay().showPage(Text.of("course.title"), tiles, resetAll);
    }

    private Node tile(LessonSummary lesson) {
        long done = navigator.progress().finishedSteps(lesson);
        int steps = lesson.stepIds().size();
        Optional<Integer> place = navigator.progress().placeIn(lesson);
        String status = (lesson.minutes() > 0 ? Text.of("course.minutes", lesson.minutes()) + " · " : "")
                + Text.of("course.steps", done, steps);
        ProgressBar bar = new ProgressBar((double) done / steps);
        bar.setMaxWidth(WIDTH);
        Label title = Layouts.styled(Layouts.wrapped(lesson.caption()), "name");
        title.setPrefWidth(WIDTH);
        title.setMinHeight(36);
        title.setPrefHeight(36);
        Node picture = Thumbnail.of(lesson, WIDTH, PICTURE_HEIGHT);
        VBox tile = new VBox(3, picture, title, bar, Layouts.label(status, "reading"));
        Button open = Layouts.styled(new Button("", tile), "tile");
        open.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        open.setAccessibleText(lesson.caption() + ". " + status);
        open.setOnAction(event -> {
            window.overlay().close();
            navigator.resume(lesson);
        });
        Button reset = Layouts.styled(
                Layouts.iconButton(
                        Feather.ROTATE_CCW, Text.of("course.reset"), () -> reset(lesson.caption(), List.of(lesson))),
                "enlarge");
        reset.setVisible(place.isPresent());
        StackPane.setAlignment(reset, Pos.TOP_RIGHT);
        StackPane.setMargin(reset, new Insets(9));
        return new StackPane(open, reset);
    }

    private void reset(String what, List<LessonSummary> lessons) {
        window.dialogs().ask(Text.of("course.reset.ask", what), List.of(new Dialogs.Answer("course.reset.yes", () -> {
            navigator.forget(lessons);
            show();
        })));
    }
}
