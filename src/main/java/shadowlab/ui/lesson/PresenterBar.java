package shadowlab.ui.lesson;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import shadowlab.lesson.Course;
import shadowlab.lesson.Goal;
import shadowlab.lesson.Numeric;
import shadowlab.lesson.Progress;
import shadowlab.lesson.Question;
import shadowlab.lesson.Task;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.state.ViewStateListener;

/** What a class sees of a step's text: its title, and one task at a time. */
public final class PresenterBar extends VBox {
    private final Lab lab;
    private final Navigator navigator;
    private final Label counter = Layouts.styled(new Label(), "caption");
    private final Label title = Layouts.styled(new Label(), "step-title");
    private final HBox tools = Layouts.styled(new HBox(), "tools");
    private final VBox cards = new VBox();
    private ViewStateListener card = state -> {};
    private List<Object> shown = List.of();

    public PresenterBar(Lab lab, Navigator navigator) {
        this.lab = lab;
        this.navigator = navigator;
        HBox.setHgrow(tools, Priority.ALWAYS);
        counter.setMinWidth(USE_PREF_SIZE);
        Layouts.styled(this, "presenter")
                .getChildren()
                .addAll(Layouts.styled(new HBox(counter, title, tools), "top"), cards);
    }

    /** Its words are under {@code present.} and its name. */
    public Button addTool(String name, Ikon icon, Runnable action) {
        Button button = Layouts.iconButton(icon, Text.of("present." + name), action);
        button.setId("present-" + name);
        tools.getChildren().add(button);
        return button;
    }

    /** They are not shown twice, when the whole text is. */
    public void showTasks(boolean wanted) {
        Layouts.setShown(cards, wanted);
    }

    public void show(ViewState state, Optional<Task> task) {
        List<Object> now = List.of(navigator.position(), navigator.inSandbox(), task.map(Task::id));
        if (!now.equals(shown)) {
            shown = now;
            build(navigator.position(), task);
        }
        card.show(state);
    }

    /** The row of the title and the tools, which the pen leaves free. */
    public Region top() {
        return (Region) getChildren().get(0);
    }

    private void build(Navigator.Position at, Optional<Task> task) {
        boolean inLesson = !navigator.inSandbox();
        String prefix =
                Course.number(at.lesson().name()).map(number -> number + ".").orElse("");
        counter.setText(inLesson ? prefix + (at.index() + 1) : "");
        title.setText(inLesson ? at.step().title() : Text.of("sandbox.title"));
        cards.getChildren().clear();
        card = state -> {};
        task.ifPresent(it -> addCard(it, at.step().start(), navigator.progress()));
    }

    /** Code is written in the step's own pane, or in the editor. */
    private void addCard(Task task, Scene start, Progress progress) {
        if (task instanceof Question question) {
            add(new QuestionCard(lab, question, progress, node -> {}).abreast());
        } else if (task instanceof Numeric numeric) {
            add(new NumericCard(lab, navigator, numeric, node -> {}).forClass());
        } else if (task instanceof Goal goal) {
            add(new GoalCard(lab, goal, start, progress, node -> {}).inOneRow());
        } else {
            add(Layouts.styled(new ProseView(lab, task.ask()), "task"));
        }
    }

    private <N extends Node & ViewStateListener> void add(N made) {
        cards.getChildren().add(made);
        card = made;
    }
}
