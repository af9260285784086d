package shadowlab.ui.window;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import shadowlab.lesson.Fault;
import shadowlab.lesson.FaultSearch;
import shadowlab.lesson.Faults;
import shadowlab.presentation.DisplayOptions;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.ModalDialog;
import shadowlab.ui.view.Thumbnail;

/** Every fault as a pair of pictures, each of which opens in the sandbox. */
final class GalleryPage {
    private static final double PICTURE_WIDTH = 276;

    private final MainWindow window;
    private final FlowPane cards = Layouts.styled(new FlowPane(), "tiles");

    private final ScrollPane scroller = ModalDialog.scrolling(Text.of("gallery.title"), cards);

    private final TextField search = new TextField();
    private List<Fault> chosen = Faults.all();

    private GalleryPage(MainWindow window) {
        this.window = window;
    }

    static void show(MainWindow window) {
        new GalleryPage(window).show();
    }

    private void show() {
        ToggleGroup group = new ToggleGroup();
        FlowPane filters = Layouts.styled(new FlowPane(filter(Text.of("gallery.all"), Faults.all(), group)), "tiles");
        Faults.techniques()
                .forEach(technique -> filters.getChildren()
                        .add(filter(ChoiceParameter.optionLabel(technique.name()), Faults.of(technique), group)));
        group.getToggles().get(0).setSelected(true);
        list(Faults.all());
        search.setId("symptom");
        search.setPromptText(Text.of("gallery.example"));
        search.setAccessibleText(Text.of("gallery.search"));
        search.setPrefColumnCount(26);
        search.textProperty().addListener((property, was, now) -> list(chosen));
        cards.setPrefWrapLength(4 * (PICTURE_WIDTH + 24));
        // Or the box to type in would jump as the list shrinks.
        scroller.setPrefSize(4 * (PICTURE_WIDTH + 30), 4 * PICTURE_WIDTH);
        filters.setMinHeight(Region.USE_PREF_SIZE);
        window.overlay()
                .show(
                        Text.of("gallery.title"),
                        new VBox(10, Layouts.wrapped(Text.of("gallery.intro")), filters, scroller),
                        search,
                        Layouts.styled(new HBox(new Label(Text.of("gallery.search")), search), "tools"));
    }

    private Node filter(String name, List<Fault> faults, ToggleGroup group) {
        ToggleButton button = new ToggleButton(name);
        button.setToggleGroup(group);
        button.setOnAction(event -> {
            button.setSelected(true);
            list(faults);
        });
        return button;
    }

    private void list(List<Fault> faults) {
        chosen = faults;
        List<Fault> found = FaultSearch.among(faults, search.getText());
        cards.getChildren()
                .setAll(
                        found.isEmpty()
                                ? List.of(new Label(Text.of("gallery.nothing")))
                                : found.stream().map(this::card).toList());
        scroller.setVvalue(0);
    }

    private Node card(Fault fault) {
        VBox card = Layouts.styled(
                new VBox(
                        Layouts.label(
                                ChoiceParameter.optionLabel(fault.technique().name()), "caption"),
                        new HBox(6, picture(fault, false), picture(fault, true)),
                        Layouts.styled(Layouts.wrapped(fault.seen()), "name"),
                        Layouts.wrapped(Text.of("gallery.called", Text.list(fault.called()))),
                        Layouts.wrapped(Text.of("gallery.cause", fault.cause())),
                        Layouts.wrapped(Text.of("gallery.cure", fault.cure()))),
                "fault");
        card.setPrefWidth(2 * PICTURE_WIDTH + 32);
        return card;
    }

    private Node picture(Fault fault, boolean mended) {
        Label caption = Layouts.label(
                Text.of(mended ? "gallery.right" : "gallery.broken"), "stamp", mended ? "mended" : "broken");
        StackPane.setAlignment(caption, Pos.TOP_LEFT);
        Button button = Layouts.styled(
                new Button(
                        "",
                        new StackPane(
                                Thumbnail.of(
                                        fault,
                                        mended,
                                        PICTURE_WIDTH,
                                        !window.lab().display().has(DisplayOptions.Option.NO_ANIMATION)),
                                caption)),
                "tile");
        button.setId("fault-" + fault.id() + (mended ? "-right" : ""));
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setAccessibleText(Text.of("phrase.named", caption.getText(), fault.cause()));
        Scene scene = mended ? fault.right() : fault.broken();
        button.setOnAction(event -> {
            window.overlay().close();
            window.sandboxFile()
                    .replace(
                            () -> {
                                window.navigator().sandbox().enter(scene, fault.presentation(scene));
                                window.lab().play(fault.moves());
                                window.bar()
                                        .warn(List.of(Text.sentences(
                                                Text.of("gallery.cause", fault.cause()),
                                                Text.of("gallery.cure", fault.cure()))));
                            },
                            Optional.empty());
        });
        return button;
    }
}
