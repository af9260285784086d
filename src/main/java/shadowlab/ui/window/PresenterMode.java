package shadowlab.ui.window;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import shadowlab.lesson.Step;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ViewState;
import shadowlab.text.Keyword;
import shadowlab.ui.Layouts;
import shadowlab.ui.lesson.PresenterBar;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.state.ViewStateListener;

/** Presenter mode: the whole screen, everything larger, and the text folded away to the step's title and question. */
public final class PresenterMode implements ViewStateListener {
    private static final PseudoClass ON = PseudoClass.getPseudoClass("on");

    private final MainWindow window;
    private final Lab lab;
    private final Navigator navigator;
    private final PresenterBar bar;
    private final Button hide;
    private final Clicker clicker;
    private final InkLayer ink = new InkLayer();
    private final Map<InkLayer.Tool, Button> inkButtons = new EnumMap<>(InkLayer.Tool.class);
    private final Region blank = Layouts.styled(new Region(), "blank");
    private @Nullable NotesWindow notes;
    private boolean showsText;

    /** Whether each step begins with its results hidden. */
    private boolean hidesResults;

    private Navigator.@Nullable Position position;

    PresenterMode(MainWindow window) {
        this.window = window;
        lab = window.lab();
        navigator = window.navigator();
        bar = new PresenterBar(lab, navigator);
        clicker = new Clicker(window);
        addInkTool(InkLayer.Tool.PEN, Feather.EDIT_2);
        addInkTool(InkLayer.Tool.HIGHLIGHTER, Feather.EDIT_3);
        addInkTool(InkLayer.Tool.POINTER, Feather.TARGET);
        bar.addTool("wipe", Feather.TRASH_2, this::wipe);
        bar.addTool("notes", Feather.MESSAGE_SQUARE, this::toggleNotes);
        bar.addTool("reveal", Feather.CHECK_CIRCLE, this::reveal);
        hide = bar.addTool("hide", Feather.EYE_OFF, this::toggleResults);
        bar.addTool("text", Feather.ALIGN_LEFT, this::toggleText);
        bar.addTool("back", Feather.ARROW_LEFT, () -> turn(-1));
        bar.addTool("next", Feather.ARROW_RIGHT, () -> turn(1));
        bar.addTool("leave", Feather.X, this::toggle);
        bar.top()
                .boundsInParentProperty()
                .addListener((property, was, now) -> StackPane.setMargin(ink, new Insets(now.getMaxY(), 0, 0, 0)));
        blank.setId("blank");
        blank.setVisible(false);
        blank.setOnMouseClicked(event -> toggleBlank());
        window.getChildren().add(1, ink);
        window.getChildren().add(blank);
    }

    private void addInkTool(InkLayer.Tool tool, Ikon icon) {
        inkButtons.put(tool, bar.addTool(Keyword.of(tool), icon, () -> toggleInk(tool)));
    }

    PresenterBar bar() {
        return bar;
    }

    public boolean isOn() {
        return lab.display().has(DisplayOptions.Option.PRESENTING);
    }

    /** The text starts unfolded where it is all that there is, or holds the sandbox's controls, an exercise or something to look at. */
    boolean foldsSide() {
        Step step = navigator.position().step();
        boolean needsSide = navigator.inSandbox()
                || step.exercise().isPresent()
                || step.text().hasExhibits()
                || navigator.position().lesson().isStudentCopy()
                || (step.tasks().stream().allMatch(it -> it.task() instanceof ShaderTask)
                        && !step.text().isEmpty());
        return isOn() && showsText == needsSide;
    }

    @Override
    public void show(ViewState state) {
        if (!navigator.position().equals(position)) {
            position = navigator.position();
            lab.set(DisplayOptions.Option.RESULTS_HIDDEN, hidesResults);
        }
        if (isOn()) {
            hide.pseudoClassStateChanged(ON, hidesResults);
            inkButtons.forEach((tool, button) -> button.pseudoClassStateChanged(ON, ink.holds(tool)));
            ink.turnTo(navigator.inSandbox() ? "" : navigator.position().step().id());
            bar.show(state, clicker.taskOnShow());
        }
        if (notes != null) {
            notes.show(state);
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
        window.workshop().reload();
        ink.putAway();
        blank.setVisible(false);
        if (notes != null) {
            notes.close();
        }

        Stage stage = (Stage) window.getScene().getWindow();
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreen(on);
        window.requestFocus();
    }

    void start() {
        if (!isOn()) {
            toggle();
        }
    }

    /** A page on or back, by 1 or −1. Before a class, each line of a derivation and each answer is a page. */
    void turn(int pages) {
        if (isOn() && pages > 0) {
            clicker.forward();
        } else if (isOn()) {
            clicker.back();
        } else if (!navigator.inSandbox() && pages > 0) {
            navigator.next();
        } else if (!navigator.inSandbox()) {
            navigator.back();
        }
    }

    void reveal() {
        clicker.reveal();
    }

    boolean isBlank() {
        return blank.isVisible();
    }

    void toggleBlank() {
        blank.setVisible(!blank.isVisible());
    }

    void toggleInk(InkLayer.Tool tool) {
        ink.take(Optional.of(tool).filter(it -> !ink.holds(it)));
        lab.refresh();
    }

    void wipe() {
        ink.wipe();
    }

    /** Puts the pen down, or else stops presenting. */
    void escape() {
        if (ink.holdsAny()) {
            ink.take(Optional.empty());
            lab.refresh();
        } else {
            toggle();
        }
    }

    void toggleNotes() {
        notes = notes == null ? new NotesWindow(window) : notes;
        notes.toggle(lab.state());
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
