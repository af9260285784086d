package shadowlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import shadowlab.figure.ConceptTag;
import shadowlab.geometry.Vec2;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.Snapping;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Conflicts;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.SceneParameters;

/**
 * The state that all panes share. They send it edits, and it hands them one {@link ViewState} a pulse, however many
 * edits came.
 */
public final class Lab {
    private static final double GLIDE_SECONDS = 0.45;
    private static final double DEMONSTRATION_SECONDS = 1.3;

    private final List<ViewStateListener> watchers = new ArrayList<>();
    private final Pulse pulse = new Pulse(this::publish);
    private final SceneAnimator animator = new SceneAnimator(this::refresh);
    private final Highlight highlight = new Highlight(this::refresh);
    private final PendingEntry pendingEntry = new PendingEntry();

    private UndoHistory history;
    private int selected;
    private Optional<Vec2> picked = Optional.empty();
    private ViewState state;
    private Presentation presentation;
    private boolean inGesture;
    private DisplayOptions display = DisplayOptions.USUAL;
    private Vec2 viewSize;

    public Lab(Scene scene) {
        history = new UndoHistory(scene);
        presentation = Presentation.showcase(scene);
        state = ViewState.of(scene, presentation);
        viewSize = state.viewSize();
    }

    /** The number of an object, from 0. */
    public int selected() {
        return state.selected();
    }

    public void select(int index) {
        selected = index;
        refresh();
    }

    /** The debugger's place in the 3D view, from (0, 0) at the top left to (1, 1). */
    public Optional<Vec2> picked() {
        return picked;
    }

    public void pick(Optional<Vec2> place) {
        picked = place;
        refresh();
    }

    /** A change that no undo takes back. */
    public void rewrite(UnaryOperator<Scene> change) {
        history.rewrite(change);
        refresh();
    }

    public void watch(ViewStateListener watcher) {
        watchers.add(watcher);
    }

    /** For a window that is done with. Nothing moves any more, and nobody is told of a change. */
    public void close() {
        animator.stop();
        watchers.clear();
    }

    /** The scene that edits start from. During a glide, it is the one at the end. */
    public Scene scene() {
        return history.present();
    }

    /** The one last shown. */
    public ViewState state() {
        return state;
    }

    public Presentation presentation() {
        return presentation;
    }

    public UndoHistory history() {
        return history;
    }

    public SceneAnimator animator() {
        return animator;
    }

    public Highlight highlight() {
        return highlight;
    }

    public PendingEntry pendingEntry() {
        return pendingEntry;
    }

    /** Moves on to another step, or to the sandbox, each of which has its own undos. */
    public void enter(UndoHistory other, Presentation shown, boolean gliding) {
        pendingEntry.finish();
        history = other;
        display = display.with(DisplayOptions.Option.WHOLE_SHADER, false);
        animator.setPlaying(false);
        highlight.pointAt(ConceptTag.NONE);
        present(shown);
        startGlide(gliding ? GLIDE_SECONDS : 0);
    }

    public void present(Presentation shown) {
        presentation = shown;
        refresh();
    }

    /** Part of a gesture. An edit that would make the scene impossible is refused, and the answer is then false. */
    public boolean edit(Scene changed) {
        if (Conflicts.in(changed).isPresent()) {
            return false;
        }
        // An object that is added or moved is the one that the user has in mind.
        List<SceneObject> before = scene().objects();
        IntStream.range(
                        0,
                        changed.objects().size() < before.size()
                                ? 0
                                : changed.objects().size())
                .filter(i -> i >= before.size() || !changed.objects().get(i).equals(before.get(i)))
                .findFirst()
                .ifPresent(this::select);
        animator.giveWay(scene(), changed);
        history.change(changed);
        inGesture = true;
        refresh();
        return true;
    }

    /** Sets a number to the step nearest to a value, or to a special case within so many steps of that. */
    public void slide(NumberParameter parameter, double value, double snapSteps) {
        double stepped = parameter.range().nearest(value);
        if (parameter.constraint().complaint(stepped).isEmpty()) {
            edit(Snapping.toSpecialCase(
                    parameter.set(scene(), stepped), List.of(parameter), presentation.layers(), snapSteps));
        }
    }

    /** All edits since the last call are one undo. */
    public void endGesture() {
        history.endGesture();
        inGesture = false;
        refresh();
    }

    /** An edit that is a whole gesture. */
    public boolean jumpTo(Scene changed) {
        history.endGesture();
        boolean accepted = edit(changed);
        endGesture();
        return accepted;
    }

    public void glideTo(Scene changed) {
        jumpTo(changed);
        startGlide(GLIDE_SECONDS);
    }

    /** Glides slowly enough to be followed. */
    public void demonstrate(Scene changed) {
        jumpTo(changed);
        startGlide(DEMONSTRATION_SECONDS);
    }

    public void undo() {
        history.undo();
        startGlide(0);
    }

    public void redo() {
        history.redo();
        startGlide(0);
    }

    public DisplayOptions display() {
        return display;
    }

    public void setDisplay(DisplayOptions to) {
        display = to;
        refresh();
    }

    public void set(DisplayOptions.Option option, boolean on) {
        if (display.has(option) != on) {
            setDisplay(display.with(option, on));
        }
    }

    public void withhold(Set<ConceptTag> readouts) {
        if (!display.withheld().equals(readouts)) {
            setDisplay(display.withholding(readouts));
        }
    }

    public void setViewSize(Vec2 to) {
        if (!to.equals(viewSize)) {
            viewSize = to;
            refresh();
        }
    }

    /** Starts the scene's time, or sweeps any other slider, unless the user has turned animation off. With none, time stops. */
    public void play(Optional<NumberParameter> wanted) {
        Optional<NumberParameter> moved = wanted.filter(it -> !display().has(DisplayOptions.Option.NO_ANIMATION));
        Predicate<NumberParameter> isTime = it -> it.name().equals(SceneParameters.TIME.name());
        animator.setPlaying(moved.filter(isTime).isPresent());
        moved.filter(isTime.negate().and(it -> !animator.isSweeping(it))).ifPresent(this::toggleSweep);
    }

    /** Sets a slider going, in place of any other, or stops it. Other things can be changed meanwhile. */
    public void toggleSweep(NumberParameter parameter) {
        animator.toggleSweep(parameter, scene());
        endGesture();
    }

    /** Asks for a new view state in the next pulse. */
    public void refresh() {
        pulse.request();
    }

    private void startGlide(double seconds) {
        inGesture = false;
        animator.glide(state.scene(), scene(), display.has(DisplayOptions.Option.NO_ANIMATION) ? 0 : seconds);
        refresh();
    }

    /** Hands every pane a new view state at once. All but the first are asked for by {@link #refresh}. */
    public void publish() {
        Scene shown = animator.advance(history);
        if (!animator.isSettled() || animator.isPlaying()) {
            refresh();
        }
        Evaluation evaluation = shown.equals(state.scene())
                ? state.evaluation()
                : state.evaluation().next(shown);
        boolean settled = animator.isSettled() && !inGesture;
        int object = Math.max(0, Math.min(selected, shown.objects().size() - 1));
        state = new ViewState(evaluation, presentation, highlight.pointed(), settled, display, viewSize, object);
        watchers.forEach(watcher -> watcher.show(state));
    }
}
