package shadowlab.ui.window;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import shadowlab.collections.Lists;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.LessonSummary;
import shadowlab.lesson.Step;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ViewState;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.state.ViewStateListener;

/** The bar along the top: the lesson picker, a pip for each step, and the buttons that apply everywhere. */
final class Header extends HBox implements ViewStateListener {
    private static final PseudoClass DONE = PseudoClass.getPseudoClass("done");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final int MOST_ROOMY_PIPS = 15;
    private static final double ROOM_FOR_BRAND = 1300;
    private static final double ROOM_FOR_CODE = 1100;

    @FXML
    private MenuButton picker;

    @FXML
    private HBox pips;

    @FXML
    private MenuButton file;

    @FXML
    private MenuButton view;

    @FXML
    private MenuButton help;

    @FXML
    private Button course;

    @FXML
    private ToggleButton code;

    @FXML
    private Label brand;

    @FXML
    private Button undo;

    @FXML
    private Button redo;

    @FXML
    private Button reset;

    @FXML
    private Button sandbox;

    @FXML
    private Button more;

    private final Lab lab;
    private final Navigator navigator;

    private List<Object> shown = List.of();

    Header(Lab lab, Navigator navigator) {
        this.lab = lab;
        this.navigator = navigator;

        Layouts.load("header", this);
        picker.setOnShowing(event -> fillPicker());
        widthProperty().addListener(changed -> fitButtons());
    }

    void fillMenus(MainWindow window) {
        file.getItems().setAll(FileMenu.items(window));
        view.setOnShowing(event -> view.getItems().setAll(ViewMenu.items(window)));
        help.getItems()
                .setAll(Stream.of("glossary", "gallery", "shaderHelp", "keys")
                        .map(window.keys()::item)
                        .toList());
        help.getItems().add(MenuItems.named("about", () -> ReportDialogs.about(window)));
        more.setOnAction(event -> window.appearance().set(DisplayOptions.Option.ALL_BUTTONS, true));
        course.setOnAction(event -> CoursePage.show(window));
        code.setOnAction(event -> lab.set(DisplayOptions.Option.CODE, code.isSelected()));
    }

    private void fitButtons() {
        boolean few = lab.display().hasFewButtons();
        Layouts.setShown(brand, few || getWidth() >= ROOM_FOR_BRAND);
        Layouts.setShown(code, !few && getWidth() >= ROOM_FOR_CODE);
        Stream.of(file, help, undo, redo, sandbox).forEach(button -> Layouts.setShown(button, !few));
        Layouts.setShown(more, few);
    }

    private void fillPicker() {
        List<MenuItem> items = new ArrayList<>();
        LessonSummary.ofAll(navigator.ownLessons())
                .forEach(lesson -> items.add(MenuItems.plain(lesson.caption(), () -> navigator.resume(lesson))));
        if (!navigator.ownLessons().isEmpty()) {
            items.add(navigator.ownLessons().size(), new SeparatorMenuItem());
        }
        items.add(new SeparatorMenuItem());
        items.add(MenuItems.plain(Text.of("sandbox.title"), navigator.sandbox()::resume));
        picker.getItems().setAll(items);
    }

    /** The lesson's number and title, or the sandbox's name. */
    String place() {
        Lesson lesson = navigator.position().lesson();
        return navigator.inSandbox()
                ? Text.of("sandbox.title")
                : LessonSummary.of(lesson).caption();
    }

    @Override
    public void show(ViewState state) {
        fitButtons();
        // It would take a student's own numbers to where every answer is on show.
        sandbox.setDisable(
                !navigator.inSandbox() && navigator.position().lesson().isStudentCopy());
        undo.setDisable(!lab.history().canUndo());
        redo.setDisable(!lab.history().canRedo());
        List<Object> now = List.of(navigator.position(), navigator.inSandbox());
        boolean moved = !now.equals(shown);
        if (moved) {
            shown = now;
            picker.setText(place());
            reset.setText(Text.of(navigator.inSandbox() ? "header.reset" : "header.resetStep"));
            sandbox.setText(Text.of(navigator.inSandbox() ? "header.toLesson" : "sandbox.title"));
            int steps = navigator.inSandbox()
                    ? 0
                    : navigator.position().lesson().steps().size();
            pips.getChildren().setAll(Lists.generate(steps, this::pip));
            pips.pseudoClassStateChanged(PseudoClass.getPseudoClass("crowded"), steps > MOST_ROOMY_PIPS);
        }
        // Nothing is ticked in the middle of a drag.
        if (state.settled() || moved) {
            markPips();
        }
        code.setSelected(state.panes().contains(PaneKind.CODE));
        code.setDisable(state.panes().contains(PaneKind.EDITOR)
                || state.presentation().panes().contains(PaneKind.CODE)
                || state.display().has(DisplayOptions.Option.CODE_WITHHELD));
    }

    private void markPips() {
        for (int i = 0; i < pips.getChildren().size(); i++) {
            Step step = navigator.position().lesson().steps().get(i);
            boolean done = navigator.progress().isDone(step.id());
            Button pip = (Button) pips.getChildren().get(i);
            pip.pseudoClassStateChanged(DONE, done);
            String left = done ? "" : navigator.progress().leftIn(step);
            pip.setAccessibleText(
                    (i + 1) + " · " + step.title() + (left.isEmpty() ? "" : "\n" + Text.of("left", left)));
        }
    }

    private Button pip(int index) {
        Navigator.Position position = navigator.position();

        Button pip = new Button();
        pip.getStyleClass().setAll("pip");
        pip.setTooltip(new Tooltip());
        pip.getTooltip().textProperty().bind(pip.accessibleTextProperty());
        pip.setFocusTraversable(false);

        pip.pseudoClassStateChanged(CURRENT, index == position.index());
        pip.setOnAction(event -> navigator.goToStep(index));
        return pip;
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
            navigator.sandbox().takeScene();
        }
    }
}
