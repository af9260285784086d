package shadowlab.ui.window;

import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import shadowlab.lesson.Course;
import shadowlab.lesson.Lesson;
import shadowlab.text.Text;
import shadowlab.ui.Lab;
import shadowlab.ui.Layouts;
import shadowlab.ui.Live;
import shadowlab.ui.Moment;
import shadowlab.ui.Navigator;

/** The bar along the top: the lesson picker, a pip for each step, and the buttons that apply everywhere. */
final class Header extends HBox implements Live {
    private static final PseudoClass PASSED = PseudoClass.getPseudoClass("passed");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    @FXML
    private MenuButton picker;

    @FXML
    private HBox pips;

    @FXML
    private CheckMenuItem software;

    @FXML
    private Button undo;

    @FXML
    private Button redo;

    @FXML
    private Button reset;

    @FXML
    private Button sandbox;

    private final Lab lab;
    private final Navigator navigator;
    private final FileOpener opener;
    private List<Object> shown = List.of();

    Header(Lab lab, Navigator navigator, FileOpener opener) {
        this.lab = lab;
        this.navigator = navigator;
        this.opener = opener;
        Layouts.load("header", this);
        for (String name : Course.names()) {
            addToPicker(caption(name, Course.reader(name).title()), () -> navigator.openBuiltIn(name));
        }
        picker.getItems().add(new SeparatorMenuItem());
        addToPicker(Text.of("sandbox.title"), navigator::resumeSandbox);
    }

    /** The lesson's number and title, or the sandbox's name. */
    String place() {
        Lesson lesson = navigator.position().lesson();
        return navigator.inSandbox() ? Text.of("sandbox.title") : caption(lesson.name(), lesson.title());
    }

    @Override
    public void show(Moment moment) {
        undo.setDisable(!lab.history().canUndo());
        redo.setDisable(!lab.history().canRedo());
        List<Object> now = List.of(navigator.position(), navigator.inSandbox());
        if (!now.equals(shown)) {
            shown = now;
            picker.setText(place());
            reset.setText(Text.of(navigator.inSandbox() ? "header.reset" : "header.resetStep"));
            sandbox.setText(Text.of(navigator.inSandbox() ? "header.toLesson" : "sandbox.title"));
            int steps = navigator.inSandbox()
                    ? 0
                    : navigator.position().lesson().steps().size();
            pips.getChildren()
                    .setAll(IntStream.range(0, steps).mapToObj(this::pip).toList());
        }
    }

    private Button pip(int index) {
        Navigator.Position position = navigator.position();
        String name = (index + 1) + " · " + position.lesson().steps().get(index).title();
        Button pip = new Button();
        pip.getStyleClass().setAll("pip");
        pip.setTooltip(new Tooltip(name));
        pip.setAccessibleText(name);
        pip.setFocusTraversable(false);
        pip.pseudoClassStateChanged(PASSED, index <= position.index());
        pip.pseudoClassStateChanged(CURRENT, index == position.index());
        pip.setOnAction(event -> navigator.goToStep(index));
        return pip;
    }

    private void addToPicker(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        picker.getItems().add(item);
    }

    private static String caption(String name, String title) {
        return Course.number(name).map(number -> number + " · ").orElse("") + title;
    }

    @FXML
    void open() {
        opener.choose();
    }

    @FXML
    void quit() {
        getScene().getWindow().hide();
    }

    @FXML
    void chooseRenderer() {
        lab.forceSoftware(software.isSelected());
    }

    @FXML
    void undo() {
        lab.undo();
    }

    @FXML
    void redo() {
        lab.redo();
    }

    @FXML
    void reset() {
        navigator.reset();
    }

    @FXML
    void toggleSandbox() {
        if (navigator.inSandbox()) {
            navigator.goToStep(navigator.position().index());
        } else {
            navigator.takeIntoSandbox();
        }
    }
}
