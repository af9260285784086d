package shadowlab.ui.window;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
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
import shadowlab.lesson.Course;
import shadowlab.lesson.LessonSummary;
import shadowlab.text.Text;
import shadowlab.ui.Dialogs;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.view.Thumbnail;

/** The map of the course: its parts, and each lesson with its picture, what it builds on, and how far the learner is. */
final class CoursePage {
    private static final double WIDTH = 210;
    private static final double PICTURE_HEIGHT = 104;

    /** A tile's padding and the gap after it. */
    private static final double SPACING = 20;

    private static final int TILES_ACROSS = 5;
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final MainWindow window;
    private final Navigator navigator;

    /** By the lesson's number. */
    private final Map<String, Node> tiles = new HashMap<>();

    private CoursePage(MainWindow window) {
        this.window = window;
        navigator = window.navigator();
    }

    static void show(MainWindow window) {
        new CoursePage(window).show();
    }

    private void show() {
        List<LessonSummary> lessons = LessonSummary.ofAll(navigator.ownLessons());
        VBox parts = Layouts.styled(new VBox(), "parts");
        lessons.stream()
                .collect(
                        Collectors.groupingBy(lesson -> lesson.front().part(), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, members) -> parts.getChildren().add(part(name, members)));
        Button resetAll = Layouts.button(Text.of("course.resetAll"), () -> reset(Text.of("course.all"), lessons));
        resetAll.setId("reset-course");
        window.overlay().showPage(Text.of("course.title"), parts, resetAll);
    }

    private Node part(String name, List<LessonSummary> lessons) {
        FlowPane row = Layouts.styled(new FlowPane(), "tiles");
        row.setPrefWrapLength(TILES_ACROSS * (WIDTH + SPACING));
        lessons.forEach(lesson -> row.getChildren().add(withReset(lesson, tile(lesson))));
        Label heading = Layouts.label(name.isEmpty() ? Text.of("course.own") : name, "name");
        return Layouts.styled(new VBox(heading, row), "part");
    }

    private Button tile(LessonSummary lesson) {
        long done = navigator.progress().finishedSteps(lesson);
        int steps = lesson.stepIds().size();
        int minutes = lesson.front().minutes();
        String status =
                (minutes > 0 ? Text.of("course.minutes", minutes) + " · " : "") + Text.of("course.steps", done, steps);
        ProgressBar bar = new ProgressBar((double) done / steps);
        bar.setMaxWidth(WIDTH);
        Label title = Layouts.styled(Layouts.wrapped(lesson.caption()), "name");
        title.setPrefSize(WIDTH, 36);
        title.setMinHeight(36);
        Node picture = Thumbnail.of(lesson, WIDTH, PICTURE_HEIGHT);
        VBox content = new VBox(
                2, picture, title, Layouts.label(needs(lesson), "reading"), bar, Layouts.label(status, "reading"));
        Button open = Layouts.styled(new Button("", content), "tile");
        open.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        open.setAccessibleText(Text.of("phrase.then", lesson.caption(), Text.of("phrase.then", needs(lesson), status)));
        open.pseudoClassStateChanged(
                CURRENT, lesson.source().equals(navigator.position().lesson().source()));
        open.setOnAction(event -> {
            window.overlay().close();
            navigator.resume(lesson);
        });
        Course.number(lesson.name()).ifPresent(number -> tiles.put(number, open));
        open.hoverProperty().addListener((property, was, now) -> lightNeeded(lesson, now));
        open.focusedProperty().addListener((property, was, now) -> lightNeeded(lesson, now));
        return open;
    }

    private static String needs(LessonSummary lesson) {
        List<Integer> numbers = lesson.front().buildsOn();
        return numbers.isEmpty()
                ? Text.of("course.needsNone")
                : Text.of(
                        "course.needs",
                        Text.list(numbers.stream().map(String::valueOf).toList()));
    }

    private void lightNeeded(LessonSummary lesson, boolean lit) {
        lesson.front().buildsOn().stream()
                .flatMap(number -> Stream.ofNullable(tiles.get(String.valueOf(number))))
                .forEach(tile -> tile.pseudoClassStateChanged(Layouts.LIT, lit));
    }

    private Node withReset(LessonSummary lesson, Button tile) {
        Button reset = Layouts.styled(
                Layouts.iconButton(
                        Feather.ROTATE_CCW, Text.of("course.reset"), () -> reset(lesson.caption(), List.of(lesson))),
                "enlarge");
        reset.setVisible(navigator.progress().placeIn(lesson).isPresent());
        StackPane.setAlignment(reset, Pos.TOP_RIGHT);
        StackPane.setMargin(reset, new Insets(9));
        return new StackPane(tile, reset);
    }

    private void reset(String what, List<LessonSummary> lessons) {
        window.dialogs().ask(Text.of("course.reset.ask", what), List.of(new Dialogs.Answer("course.reset.yes", () -> {
            navigator.forget(lessons);
            show();
        })));
    }
}
