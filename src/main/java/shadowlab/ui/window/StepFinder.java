package shadowlab.ui.window;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import shadowlab.lesson.Course;
import shadowlab.lesson.LessonSummary;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Navigator;

/** Jumps to any step, found by its number, such as 2.5, or by words from its title. */
final class StepFinder extends VBox {
    private final MainWindow window;
    private final TextField field = new TextField();
    private final ListView<Entry> list = new ListView<>();

    private record Entry(String number, LessonSummary lesson, int index) {
        boolean matches(String typed) {
            String words = toString().toLowerCase(Locale.ROOT);
            return typed.matches("[\\d., ]+")
                    ? (number + ".").startsWith(typed.replaceAll("[, ]+", ".").replaceFirst("\\.?$", "."))
                    : Stream.of(typed.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(words::contains);
        }

        @Override
        public String toString() {
            return number + "   " + lesson.stepTitles().get(index) + "   –   "
                    + lesson.front().title();
        }
    }

    private StepFinder(MainWindow window, List<LessonSummary> lessons) {
        this.window = window;
        List<Entry> all = IntStream.range(0, lessons.size())
                .boxed()
                .flatMap(i -> entries(lessons.get(i), i))
                .toList();
        field.setId("step-finder");
        field.setPromptText(Text.of("goTo.prompt"));
        field.setAccessibleText(Text.of("goTo.prompt"));
        field.textProperty().addListener((property, was, typed) -> {
            list.getItems()
                    .setAll(all.stream()
                            .filter(entry -> entry.matches(typed.strip()))
                            .toList());
            select(0);
        });
        list.getItems().setAll(all);
        list.setPlaceholder(new Label(Text.of("goTo.none")));
        list.setAccessibleText(Text.of("header.goTo"));
        list.setOnMouseClicked(event -> go());
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        Layouts.styled(this, "form")
                .getChildren()
                .addAll(Layouts.label(Text.of("goTo.prompt"), "reading"), field, list);
        Navigator.Position here = window.navigator().position();
        select(IntStream.range(0, all.size())
                .filter(i -> all.get(i).lesson().source().equals(here.lesson().source())
                        && all.get(i).index() == here.index())
                .findFirst()
                .orElse(0));
    }

    static void show(MainWindow window) {
        StepFinder finder =
                new StepFinder(window, LessonSummary.ofAll(window.navigator().ownLessons()));
        window.overlay().show(Text.of("goTo.title"), finder, finder.field);
    }

    private static Stream<Entry> entries(LessonSummary lesson, int place) {
        String number = Course.number(lesson.name()).orElse(String.valueOf(place + 1));
        return IntStream.range(0, lesson.stepTitles().size())
                .mapToObj(i -> new Entry(number + "." + (i + 1), lesson, i));
    }

    private void press(KeyEvent event) {
        int selected = list.getSelectionModel().getSelectedIndex();
        switch (event.getCode()) {
            case ENTER -> go();
            case DOWN, PAGE_DOWN -> select(Math.min(list.getItems().size() - 1, selected + 1));
            case UP, PAGE_UP -> select(Math.max(0, selected - 1));
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void select(int index) {
        list.getSelectionModel().select(index);
        // Later, since a list that has no size yet scrolls to the wrong place.
        Platform.runLater(() -> list.scrollTo(Math.max(0, index - 2)));
    }

    private void go() {
        Entry entry = list.getSelectionModel().getSelectedItem();
        if (entry != null) {
            window.overlay().close();
            window.navigator().open(entry.lesson().lesson().get(), entry.index());
        }
    }
}
