package shadowlab.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import shadowlab.lesson.AnswerSheet;
import shadowlab.lesson.Disclosure;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.Numeric;
import shadowlab.lesson.Progress;
import shadowlab.lesson.Step;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ViewState;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.editor.Workshop;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.state.ViewStateListener;

/** The step's text, its questions and its goals, above Back and Next. */
public final class LessonPane extends VBox implements ViewStateListener {
    @FXML
    private Label counter;

    @FXML
    private Label left;

    @FXML
    private Label title;

    @FXML
    private ScrollPane scroller;

    @FXML
    private VBox page;

    @FXML
    private VBox body;

    @FXML
    private Button more;

    @FXML
    private Button back;

    @FXML
    private Button next;

    private final Lab lab;
    private final Navigator navigator;
    private final Workshop workshop;
    private final Runnable handIn;
    private final List<ViewStateListener> parts = new ArrayList<>();
    private final Label predictFirst = Layouts.styled(Layouts.wrapped(Text.of("lesson.predictFirst")), "reading");
    private Navigator.@Nullable Position position;

    public LessonPane(Lab lab, Navigator navigator, Workshop workshop, Runnable handIn) {
        this.handIn = handIn;
        this.workshop = workshop;
        this.lab = lab;
        this.navigator = navigator;
        Layouts.load("lesson", this);
        Layouts.dropCache(scroller);
        more.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> hiddenHeight() * (1 - scroller.getVvalue()) > 20,
                        page.heightProperty(),
                        scroller.viewportBoundsProperty(),
                        scroller.vvalueProperty()));
    }

    @Override
    public void show(ViewState state) {
        if (!navigator.position().equals(position)) {
            position = navigator.position();
            build(position);
        }
        Step step = navigator.position().step();
        Progress progress = navigator.progress();
        Disclosure disclosure = navigator.disclosure();

        Layouts.setShown(
                predictFirst,
                disclosure.isPredicting()
                        && (!step.goals().isEmpty() || step.shader().isPresent()));
        // Before a class, the presenter's own buttons turn the pages.
        Stream.of(back, next)
                .forEach(button -> button.setVisible(!state.display().has(DisplayOptions.Option.PRESENTING)));
        boolean waiting = disclosure.isHunting() || disclosure.isPredicting() || disclosure.isCalculating();
        parts.forEach(part -> {
            if (part instanceof GoalCard || part instanceof ShaderCard) {
                Layouts.setShown((Node) part, !waiting);
            }
            part.show(state);
        });
        // Last, since a card may have just been ticked.
        String toDo = progress.leftIn(step);
        left.setText(toDo.isEmpty() ? "" : Text.of("left", toDo));
    }

    /** Judges the step's shader, if it has one. */
    public void check() {
        parts.stream()
                .filter(part -> part instanceof ShaderCard card && card.isVisible() && !navigator.inSandbox())
                .forEach(card -> ((ShaderCard) card).check());
    }

    /** In pixels, since JavaFX compounds nested sizes in ems unevenly. */
    public void enlargeText(double factor) {
        page.setStyle(
                factor == 1
                        ? ""
                        : "-fx-font-size: " + Math.round(factor * back.getFont().getSize()) + "px");
    }

    private void build(Navigator.Position at) {
        Step step = at.step();
        counter.setText(
                Text.of("lesson.counter", at.index() + 1, at.lesson().steps().size()));
        title.setText(step.title());
        back.setDisable(at.index() == 0);

        boolean isHomework = at.lesson().isStudentCopy();
        next.setDisable(
                isHomework && navigator.progress().sheet(at.lesson()).student().isEmpty());
        next.setText(Text.of(at.isLast() ? afterLast(at.lesson()) : "lesson.next"));
        parts.clear();
        body.getChildren().clear();
        if (isHomework) {
            buildHomework(step, navigator.progress().sheet(at.lesson()));
        } else {
            buildLesson(step);
        }
        scroller.setVvalue(0);
    }

    private String afterLast(Lesson lesson) {
        if (lesson.isStudentCopy()) {
            return "homework.button.handIn";
        }
        return navigator.hasNextLesson() ? "lesson.nextLesson" : "lesson.toSandbox";
    }

    /** The tasks wait for the student's ID, which their numbers come from. */
    private void buildHomework(Step step, AnswerSheet sheet) {
        body.getChildren()
                .add(new StudentCard(
                        sheet, () -> navigator.goToStep(navigator.position().index()), handIn));
        if (!sheet.student().isEmpty()) {
            add(new ProseView(lab, step.text(), true));
            step.tasks().forEach(task -> add(new BlankCard(lab, workshop, step, task, sheet)));
        }
    }

    private void buildLesson(Step step) {
        add(new ProseView(lab, step.text(), true));
        step.questions().forEach(question -> add(new QuestionCard(lab, question, navigator.progress(), this::reveal)));
        step.tasksOf(Numeric.class).forEach(numeric -> add(new NumericCard(lab, navigator, numeric, this::reveal)));
        body.getChildren().add(predictFirst);
        step.goals().forEach(goal -> add(new GoalCard(lab, goal, step.start(), navigator.progress(), this::reveal)));
        step.exercise()
                .ifPresent(exercise ->
                        add(new ExerciseCard(lab, exercise, step.start(), navigator.progress(), this::reveal)));
        step.shader().ifPresent(task -> add(new ShaderCard(lab, workshop, task, navigator.progress(), this::reveal)));
    }

    private <N extends Node & ViewStateListener> void add(N part) {
        body.getChildren().add(part);
        parts.add(part);
    }

    /** Scrolls down just far enough to show the foot of a node, once it has its new size. */
    private void reveal(Node node) {
        Platform.runLater(() -> {
            applyCss();
            layout();
            double foot =
                    page.sceneToLocal(node.localToScene(node.getLayoutBounds())).getMaxY() + 12;
            if (hiddenHeight() > 0) {
                scroller.setVvalue(Math.max(
                        scroller.getVvalue(),
                        Math.min(1, (foot - scroller.getViewportBounds().getHeight()) / hiddenHeight())));
            }
        });
    }

    private double hiddenHeight() {
        return page.getHeight() - scroller.getViewportBounds().getHeight();
    }

    @FXML
    void scrollDown() {
        scroller.setVvalue(Math.min(
                1, scroller.getVvalue() + 0.7 * scroller.getViewportBounds().getHeight() / hiddenHeight()));
    }

    @FXML
    void back() {
        navigator.back();
    }

    @FXML
    void next() {
        if (navigator.position().lesson().isStudentCopy()
                && navigator.position().isLast()) {
            handIn.run();
        } else {
            navigator.next();
        }
    }
}
