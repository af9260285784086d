package shadowlab.ui.lesson;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import shadowlab.lesson.Course;
import shadowlab.lesson.Progress;
import shadowlab.presentation.ViewState;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.state.ViewStateListener;

/** What a class sees of a step's text: its title, and one task at a time, the questions before the goals. */
public final class PresenterBar extends VBox implements ViewStateListener {
    private final Lab lab;
    private final Navigator navigator;
    private final Label counter = Layouts.styled(new Label(), "caption");
    private final Label title = Layouts.styled(new Label(), "step-title");
    private final HBox tools = Layouts.styled(new HBox(), "tools");
    private final VBox cards = new VBox();
    private final Deque<TaskCard> tasks = new ArrayDeque<>();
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

    @Override
    public void show(ViewState state) {
        List<Object> now = List.of(navigator.position(), navigator.inSandbox());
        if (!now.equals(shown)) {
            shown = now;
            build(navigator.position());
        }
        Optional<TaskCard> first = Optional.ofNullable(tasks.peek());
        List<Node> wanted = first.stream().map(Node.class::cast).toList();
        if (!wanted.equals(cards.getChildren())) {
            cards.getChildren().setAll(wanted);
        }
        first.ifPresent(task -> task.show(state));
    }

    /** Solves the task on show. If it is solved already, the next one takes its place. */
    public void advance() {
        TaskCard first = tasks.peek();
        if (first != null && !first.isDone()) {
            first.solve();
        } else if (tasks.size() > 1) {
            tasks.remove();
        }
        lab.refresh();
    }

    private void build(Navigator.Position at) {
        boolean inLesson = !navigator.inSandbox();
        String prefix =
                Course.number(at.lesson().name()).map(number -> number + ".").orElse("");
        counter.setText(inLesson ? prefix + (at.index() + 1) : "");
        title.setText(inLesson ? at.step().title() : Text.of("sandbox.title"));
        tasks.clear();
        if (inLesson) {
            Progress progress = navigator.progress();
            at.step()
                    .questions()
                    .forEach(question -> tasks.add(new QuestionCard(lab, question, progress, node -> {}).abreast()));
            at.step()
                    .goals()
                    .forEach(goal ->
                            tasks.add(new GoalCard(lab, goal, at.step().start(), progress, node -> {}).inOneRow()));
        }
    }
}
