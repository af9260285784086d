package shadowlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.Tag;
import shadowlab.geometry.Vec2;
import shadowlab.presentation.Display;
import shadowlab.presentation.Moment;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.Snap;
import shadowlab.presentation.Snapshot;
import shadowlab.registry.Conflicts;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.ui.FileRequests;

/**
 * The state that all panes share. They send it edits, and it hands them one {@link Moment} a pulse, however many
 * edits came. While nothing changes it asks for no pulses.
 */
public final class Lab {
    private static final double GLIDE_SECONDS = 0.45;
    private static final double DEMONSTRATION_SECONDS = 1.3;

    private final List<Live> watchers = new ArrayList<>();
    private final Motion motion = new Motion();
    private final AnimationTimer pulse = new AnimationTimer() {
        @Override
        public void handle(long now) {
            // It stops a pulse late. A timer that is started during a pulse is not run in it, so edits from another
            // timer would be shown only every other time.
            if (wanted) {
                publish();
            } else {
                stop();
            }
        }
    };

    private @Nullable FileRequests files;
    private History history;
    private int selected;
    private Moment moment;
    private Presentation presentation;
    private Tag pointed = Tag.NONE;
    private boolean inGesture;
    private boolean wanted;
    private Display display = Display.USUAL;
    private Vec2 viewSize;
    private Runnable typing = () -> {};

    public Lab(Scene scene) {
        history = new History(scene);
        presentation = Presentation.showcase(scene);
        moment = Moment.of(scene, presentation);
        viewSize = moment.viewSize();
    }

    public void setFiles(FileRequests to) {
        files = to;
    }

    public FileRequests files() {
        return Objects.requireNonNull(files);
    }

    /** The number of an object, from 0. */
    public int selected() {
        return moment.selected();
    }

    public void select(int index) {
        selected = index;
        refresh();
    }

    public void watch(Live watcher) {
        watchers.add(watcher);
    }

    /** The scene that edits start from. During a glide, it is the one at the end. */
    public Scene scene() {
        return history.present();
    }

    /** The one last shown. */
    public Moment moment() {
        return moment;
    }

    public Presentation presentation() {
        return presentation;
    }

    public History history() {
        return history;
    }

    /** A field that holds what the user has typed says here how to enter that. */
    public void onFinishTyping(Runnable enter) {
        typing = enter;
    }

    /** Must come before any command, or the number would land in whatever scene the command leads to. */
    public void finishTyping() {
        Runnable enter = typing;
        typing = () -> {};
        enter.run();
    }

    /** Moves on to another step, or to the sandbox, each of which has its own undos. */
    public void enter(History other, Presentation shown, boolean gliding) {
        finishTyping();
        history = other;
        display = display.with(Display.Option.WHOLE_SHADER, false);
        setPlaying(false);
        pointed = Tag.NONE;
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
        motion.giveWay(scene(), changed);
        history.change(changed);
        inGesture = true;
        refresh();
        return true;
    }

    /** Sets a number to the step nearest to a value, or to a special case within so many steps of that. */
    public void slide(NumberParameter parameter, double value, double snapSteps) {
        double stepped = parameter.range().nearest(value);
        if (parameter.rule().complaint(stepped).isEmpty()) {
            edit(Snap.toSpecialCase(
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

    public Display display() {
        return display;
    }

    public void setDisplay(Display to) {
        display = to;
        refresh();
    }

    public void set(Display.Option option, boolean on) {
        if (display.has(option) != on) {
            setDisplay(display.with(option, on));
        }
    }

    public void setViewSize(Vec2 to) {
        if (!to.equals(viewSize)) {
            viewSize = to;
            refresh();
        }
    }

    public boolean isPlaying() {
        return motion.isPlaying();
    }

    /** While it plays, time runs round and round its slider, and makes no undos. */
    public void setPlaying(boolean playing) {
        motion.setPlaying(playing);
        refresh();
    }

    public Optional<NumberParameter> sweeping() {
        return motion.swept();
    }

    public boolean isSweeping(NumberParameter parameter) {
        return sweeping().filter(swept -> swept.name().equals(parameter.name())).isPresent();
    }

    /** Sets a slider going, in place of any other, or stops it. Other things can be changed meanwhile. */
    public void toggleSweep(NumberParameter parameter) {
        if (isSweeping(parameter)) {
            motion.endSweep();
        } else {
            motion.sweep(parameter, scene());
        }
        endGesture();
    }

    /** Ends any glide, sweep or animation, and asks for no moment. */
    public void standStill() {
        motion.stop();
    }

    public void pointAt(Tag tag) {
        if (!tag.equals(pointed)) {
            pointed = tag;
            refresh();
        }
    }

    /** Makes the pointer light a tag while it is over a node, or dragging it. */
    public void pointsAt(Node node, Tag tag) {
        node.addEventHandler(MouseEvent.MOUSE_MOVED, event -> pointAt(tag));
        node.addEventHandler(
                MouseEvent.MOUSE_EXITED, event -> pointAt(event.isPrimaryButtonDown() ? pointed : Tag.NONE));
    }

    /** Asks for a new moment in the next pulse. */
    public void refresh() {
        wanted = true;
        pulse.start();
    }

    private void startGlide(double seconds) {
        inGesture = false;
        motion.glide(moment.scene(), scene(), display.has(Display.Option.NO_ANIMATION) ? 0 : seconds);
        refresh();
    }

    private void publish() {
        Scene shown = motion.advance(history);
        wanted = !motion.isSettled() || isPlaying();
        Snapshot snapshot = shown.equals(moment.scene())
                ? moment.snapshot()
                : moment.snapshot().next(shown);
        moment = new Moment(
                snapshot,
                presentation,
                pointed,
                motion.isSettled() && !inGesture,
                display,
                viewSize,
                Math.max(0, Math.min(selected, shown.objects().size() - 1)));
        watchers.forEach(watcher -> watcher.show(moment));
    }
}
