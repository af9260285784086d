package shadowlab.ui.window;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import shadowlab.analysis.Readouts;
import shadowlab.figure.ConceptTag;
import shadowlab.lesson.Glossary;
import shadowlab.scene.parameter.Concept;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;

/** The symbols and terms, each with the step that teaches it. */
final class GlossaryPage extends VBox {
    private final MainWindow window;
    private final TextField field = new TextField();
    private final VBox entries = Layouts.styled(new VBox(), "glossary");

    private GlossaryPage(MainWindow window, Optional<Glossary.Entry> first) {
        this.window = window;
        field.setPromptText(Text.of("glossary.prompt"));
        field.setAccessibleText(Text.of("glossary.prompt"));
        field.textProperty()
                .addListener((property, was, typed) ->
                        list(matching(typed.strip().toLowerCase(Locale.ROOT)), !typed.isBlank()));
        ScrollPane scroller = new ScrollPane(entries);
        scroller.setFitToWidth(true);
        scroller.setPrefHeight(460);
        list(Stream.concat(first.stream(), Glossary.all().stream()).distinct().toList(), first.isPresent());
        Layouts.styled(this, "form").getChildren().addAll(field, scroller);
    }

    /** Begins with the entry for whatever the pointer is on. */
    static void show(MainWindow window) {
        show(window, pointedAt(window));
    }

    /** A click on an underlined word opens it, and so does a right click on anything that lights up. */
    static void install(MainWindow window) {
        window.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            Optional<Glossary.Entry> entry = Stream.iterate((Node) event.getTarget(), Objects::nonNull, Node::getParent)
                    .map(Node::getUserData)
                    .filter(Glossary.Entry.class::isInstance)
                    .map(Glossary.Entry.class::cast)
                    .findFirst()
                    .or(() -> pointedAt(window).filter(it -> event.getButton() == MouseButton.SECONDARY));
            if (entry.isPresent() && event.isStillSincePress()) {
                event.consume();
                show(window, entry);
            }
        });
    }

    private static Optional<Glossary.Entry> pointedAt(MainWindow window) {
        return Glossary.forName(window.lab().state().pointed().name());
    }

    private static void show(MainWindow window, Optional<Glossary.Entry> first) {
        GlossaryPage page = new GlossaryPage(window, first);
        window.overlay().show(Text.of("glossary.title"), page, page.field);
    }

    /** Those that go by that name come before those that only mention it. */
    private static List<Glossary.Entry> matching(String typed) {
        boolean isSymbol = typed.length() <= 3;
        Stream<Predicate<Glossary.Entry>> tests = Stream.of(
                entry -> (isSymbol && entry.names().stream().anyMatch(typed::equalsIgnoreCase))
                        || entry.words().contains(typed),
                entry -> entry.term().toLowerCase(Locale.ROOT).contains(typed),
                entry -> entry.names().stream().anyMatch(typed::equalsIgnoreCase),
                entry -> entry.meaning().toLowerCase(Locale.ROOT).contains(typed));
        return tests.flatMap(test -> Glossary.all().stream().filter(test))
                .distinct()
                .toList();
    }

    private void list(List<Glossary.Entry> found, boolean lightsFirst) {
        entries.getChildren().setAll(found.stream().map(this::row).toList());
        if (found.isEmpty()) {
            entries.getChildren().add(new Label(Text.of("glossary.none")));
        }
        entries.getChildren().get(0).pseudoClassStateChanged(Layouts.LIT, lightsFirst);
    }

    private Node row(Glossary.Entry entry) {
        Concept concept = entry.names().stream()
                .limit(1)
                .flatMap(name -> Readouts.tag(name).stream())
                .map(ConceptTag::concept)
                .findFirst()
                .orElse(Concept.PLAIN);
        Button step = Layouts.button(Text.of("glossary.step", entry.stepNumber()), () -> {
            window.overlay().close();
            window.navigator().open(entry.taughtAt().lesson(), entry.taughtAt().step());
        });
        HBox tools = Layouts.styled(new HBox(step), "tools");
        HBox.setHgrow(tools, Priority.ALWAYS);
        HBox heading = new HBox(Layouts.label(entry.term(), "name"), tools);
        heading.setAlignment(Pos.CENTER_LEFT);
        return Layouts.coloured(Layouts.styled(new VBox(heading, Layouts.wrapped(entry.meaning())), "entry"), concept);
    }
}
