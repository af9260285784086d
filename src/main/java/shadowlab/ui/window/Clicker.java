package shadowlab.ui.window;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shadowlab.collections.Lists;
import shadowlab.lesson.Exercise;
import shadowlab.lesson.Goal;
import shadowlab.lesson.Numeric;
import shadowlab.lesson.Progress;
import shadowlab.lesson.Question;
import shadowlab.lesson.Step;
import shadowlab.lesson.Task;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.presentation.DisplayOptions;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.formula.FormulaPanel;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;

/** The two buttons of a clicker. Forward shows the next thing that there is to show, and Back undoes it. */
final class Clicker {
    private final MainWindow window;
    private final Lab lab;
    private final Navigator navigator;
    private final Deque<Snapshot> earlier = new ArrayDeque<>();

    /** The task on show, counted from 0. */
    private int task;

    /** Where the last press left off. Any other way of moving begins afresh. */
    private Navigator.@Nullable Position position;

    /** All that Forward can change. */
    private record Snapshot(
            int step, Progress progress, Scene scene, int task, int lines, boolean hidden, String shader) {}

    Clicker(MainWindow window) {
        this.window = window;
        lab = window.lab();
        navigator = window.navigator();
    }

    Optional<Task> taskOnShow() {
        followJump();
        return tasks().stream().skip(task).findFirst();
    }

    /** The next line of the derivation; or else the next answer; or else the next step. */
    void forward() {
        Optional<FormulaPanel> derivation = derivation().filter(FormulaPanel::hasMoreLines);
        if (derivation.isPresent()) {
            remembering(() -> derivation.get().unfold(derivation.get().linesShown() + 1));
        } else if (hasMoreToReveal()) {
            reveal();
        } else if (navigator.position().isLast() || navigator.inSandbox()) {
            window.bar().mention(Text.of("presenter.end"));
        } else {
            remembering(() -> enter(navigator.position().index() + 1));
        }
    }

    /** Answers the task on show. If it has its answer, the next one takes its place. */
    void reveal() {
        if (hasMoreToReveal()) {
            remembering(() -> {
                taskOnShow()
                        .filter(this::isOpen)
                        .ifPresentOrElse(this::solve, () -> task = Math.max(0, Math.min(task + 1, tasks().size() - 1)));
                lab.set(DisplayOptions.Option.RESULTS_HIDDEN, false);
            });
        }
    }

    void back() {
        followJump();
        if (navigator.inSandbox()) {
            navigator.goToStep(navigator.position().index());
        } else if (!earlier.isEmpty()) {
            restore(earlier.pop());
        } else if (navigator.position().index() > 0) {
            enter(navigator.position().index() - 1);
        }
    }

    private boolean hasMoreToReveal() {
        return taskOnShow().filter(this::isOpen).isPresent()
                || task < tasks().size() - 1
                || lab.display().has(DisplayOptions.Option.RESULTS_HIDDEN);
    }

    private boolean isOpen(Task shown) {
        return !navigator.progress().isFinished(shown);
    }

    /** A goal waits for the questions, which it could give away. */
    private List<Task> tasks() {
        Step step = navigator.position().step();
        return navigator.inSandbox()
                ? List.of()
                : Lists.concat(
                        step.questions(),
                        step.tasksOf(Numeric.class),
                        step.goals(),
                        step.exercise().stream().toList(),
                        step.shader().stream().toList());
    }

    private void solve(Task shown) {
        Progress progress = navigator.progress();
        if (shown instanceof Question question) {
            progress.choose(question, question.rightChoice());
        } else if (shown instanceof Numeric numeric) {
            progress.practice(numeric).solve();
        } else if (shown instanceof Goal goal) {
            lab.demonstrate(goal.demonstration(navigator.position().step().start(), lab.scene()));
        } else if (shown instanceof Exercise exercise) {
            lab.jumpTo(lab.scene().withLearnerCode(Optional.of(exercise.compile(exercise.answer()))));
        } else if (shown instanceof ShaderTask shader) {
            window.workshop().showUnstored(shader.solution().text());
            window.workshop().point(shader.solution().marked());
        }
        progress.finish(shown.id());
    }

    /** A step that a class has seen before is unanswered again. */
    private void enter(int step) {
        navigator.progress().forget(navigator.position().lesson().steps().get(step));
        navigator.goToStep(step);
        task = 0;
        catchUp();
    }

    private void remembering(Runnable press) {
        followJump();
        if (!navigator.inSandbox()) {
            earlier.push(new Snapshot(
                    navigator.position().index(),
                    navigator.progress().unsavedCopy(),
                    lab.scene(),
                    task,
                    derivation().map(FormulaPanel::linesShown).orElse(1),
                    lab.display().has(DisplayOptions.Option.RESULTS_HIDDEN),
                    window.workshop().text()));
        }
        press.run();
        catchUp();
    }

    private void restore(Snapshot then) {
        navigator.restore(then.step(), then.progress(), then.scene());
        task = then.task();
        catchUp();
        derivation().ifPresent(panel -> panel.unfold(then.lines()));
        lab.set(DisplayOptions.Option.RESULTS_HIDDEN, then.hidden());
        if (navigator.position().step().shader().isPresent()) {
            window.workshop().showUnstored(then.shader());
        }
    }

    /** The panes must follow at once, since the next press may come before the next frame. What they show can bring out others. */
    private void catchUp() {
        position = navigator.position();
        lab.publish();
        lab.publish();
    }

    private void followJump() {
        if (!navigator.position().equals(position)) {
            position = navigator.position();
            earlier.clear();
            task = 0;
        }
    }

    private Optional<FormulaPanel> derivation() {
        return lab.presentation().unfolds() && lab.state().panes().contains(PaneKind.FORMULA)
                ? Optional.of((FormulaPanel) window.workspace().panel(PaneKind.FORMULA))
                : Optional.empty();
    }
}
