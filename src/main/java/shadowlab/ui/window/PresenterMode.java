package shadowlab.ui.window;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import shadowlab.lesson.Step;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ViewState;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.formula.FormulaPanel;
import shadowlab.ui.lesson.PresenterBar;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.state.ViewStateListener;

/** Presenter mode: the whole screen, everything larger, and the text folded away to the step's title and question. */
public final class PresenterMode implements ViewStateListener {
    private final MainWindow window;
    private final Lab lab;
    private final Navigator navigator;
    private final PresenterBar bar;
    private final Button hide;
    private boolean showsText;

    /** Whether each step begins with its results hidden. */
    private boolean hidesResults;

    private Navigator.@Nullable Position position;

    PresenterMode(MainWindow window) {
        this.window = window;
        lab = window.lab();
        navigator = window.navigator();
        bar = new PresenterBar(lab, navigator);
        bar.addTool("reveal", Feather.CHECK_CIRCLE, this::reveal);
        hide = bar.addTool("hide", Feather.EYE_OFF, this::toggleResults);
        bar.addTool("text", Feather.ALIGN_LEFT, this::toggleText);
        bar.addTool("back", Feather.ARROW_LEFT, () -> turn(-1));
        bar.addTool("next", Feather.ARROW_RIGHT, () -> turn(1));
        bar.addTool("leave", Feather.X, this::toggle);
    }

    PresenterBar bar() {
        return bar;
    }

    public boolean isOn() {
        return lab.display().has(DisplayOptions.Option.PRESENTING);
    }

    /** The text starts unfolded where it is all that there is, or holds the sandbox's controls or an exercise. */
    boolean foldsSide() {
        Step step = navigator.position().step();
        boolean needsSide = navigator.inSandbox()
                || step.exercise().isPresent()
                || (step.questions().isEmpty() && step.goals().isEmpty());
        return isOn() && showsText == needsSide;
    }

    @Override
    public void show(ViewState state) {
        if (!navigator.position().equals(position)) {
            position = navigator.position();
            lab.set(DisplayOptions.Option.RESULTS_HIDDEN, hidesResults);
        }
        hide.pseudoClassStateChanged(PseudoClass.getPseudoClass("on"), hidesResults);
        if (isOn()) {
            bar.show(state);
        }
    }

    public void toggle() {
        boolean on = !isOn();
        showsText = false;
        hidesResults = false;
        lab.setDisplay(lab.display()
                .with(DisplayOptions.Option.PRESENTING, on)
                .with(DisplayOptions.Option.RESULTS_HIDDEN, false));
        navigator.setPresenting(on);

        Stage stage = (Stage) window.getScene().getWindow();
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreen(on);
        window.requestFocus();
    }

    /** A page on or back, by 1 or −1. Before a class, each line of a derivation is a page. */
    void turn(int pages) {
        boolean unfolded = isOn()
                && lab.presentation().panes().contains(PaneKind.FORMULA)
                && ((FormulaPanel) window.workspace().panel(PaneKind.FORMULA)).unfoldBy(pages);
        if (unfolded) {
            return;
        }
        if (navigator.inSandbox()) {
            if (isOn() && pages < 0) {
                navigator.goToStep(navigator.position().index());
            }
        } else if (pages < 0) {
            navigator.back();
        } else if (isOn() && navigator.position().isLast() && !navigator.hasNextLesson()) {
            window.bar().mention(Text.of("presenter.end"));
        } else {
            navigator.next();
        }
    }

    /** The results, and the answer to the task on show. */
    void reveal() {
        if (!navigator.inSandbox()) {
            navigator
                    .position()
                    .step()
                    .exercise()
                    .ifPresent(exercise ->
                            lab.jumpTo(lab.scene().withLearnerCode(Optional.of(exercise.compile(exercise.answer())))));
        }
        bar.advance();
        lab.set(DisplayOptions.Option.RESULTS_HIDDEN, false);
    }

    void toggleResults() {
        hidesResults = !lab.display().has(DisplayOptions.Option.RESULTS_HIDDEN);
        lab.set(DisplayOptions.Option.RESULTS_HIDDEN, hidesResults);
    }

    void toggleText() {
        showsText = !showsText;
        lab.refresh();
    }

    /** Stops the slider that is sweeping, or else starts the step's first. */
    void toggleSweep() {
        lab.animator()
                .swept()
                .or(() -> lab.presentation().sliders(lab.scene()).stream().findFirst())
                .ifPresent(lab::toggleSweep);
    }
}
