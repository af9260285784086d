package shadowlab.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import shadowlab.evaluate.Presentation;
import shadowlab.evaluate.Snap;
import shadowlab.evaluate.Snapshot;
import shadowlab.figure.Tag;
import shadowlab.scene.History;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Glide;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameters;

/**
 * The state that all panes share. They send it edits, and it hands them one {@link Moment} a pulse, however many
 * edits came. While nothing changes it asks for no pulses.
 */
public final class Lab {
    private static final double GLIDE_SECONDS = 0.45;
    private static final double DEMONSTRATION_SECONDS = 1.3;

    private final List<Live> watchers = new ArrayList<>();
    private final AnimationTimer pulse = new AnimationTimer() {
        @Override
        public void handle(long now) {
            publish();
        }
    };

    private History history;
    private Moment moment;
    private Presentation presentation;
    private Tag pointed = Tag.NONE;
    private boolean inGesture;
    private boolean forcesSoftware;
    private @Nullable Journey journey;

    /** When time last moved on, while it is playing. */
    private OptionalLong playedNanos = OptionalLong.empty();

    private record Journey(Glide glide, long startNanos, double seconds) {
        double progress() {
            return Math.min(1, (System.nanoTime() - startNanos) / 1e9 / seconds);
        }
    }

    public Lab(Scene scene) {
        history = new History(scene);
        presentation = Presentation.showcase(scene);
        moment = new Moment(new Snapshot(scene), presentation, Tag.NONE, false, false);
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

    /** Moves on to another step, or to the sandbox, each of which has its own undos. */
    public void enter(History other, Presentation shown, boolean gliding) {
        history = other;
        setPlaying(false);
        pointed = Tag.NONE;
        present(shown);
        startJourney(gliding ? GLIDE_SECONDS : 0);
    }

    public void present(Presentation shown) {
        presentation = shown;
        refresh();
    }

    /** Part of a gesture. An edit that would make the scene impossible is refused, and the answer is then false. */
    public boolean edit(Scene changed) {
        if (changed.conflict().isPresent()) {
            return false;
        }
        history.change(changed);
        inGesture = true;
        journey = null;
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
        startJourney(GLIDE_SECONDS);
    }

    /** Glides slowly enough to be followed. */
    public void demonstrate(Scene changed) {
        jumpTo(changed);
        startJourney(DEMONSTRATION_SECONDS);
    }

    public void undo() {
        history.undo();
        startJourney(0);
    }

    public void redo() {
        history.redo();
        startJourney(0);
    }

    public void forceSoftware(boolean forced) {
        forcesSoftware = forced;
        refresh();
    }

    public boolean isPlaying() {
        return playedNanos.isPresent();
    }

    /** While it plays, time runs round and round its slider, and makes no undos. */
    public void setPlaying(boolean playing) {
        playedNanos = playing ? OptionalLong.of(System.nanoTime()) : OptionalLong.empty();
        refresh();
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
        pulse.start();
    }

    private void startJourney(double seconds) {
        inGesture = false;
        journey = seconds == 0 || moment.scene().equals(scene())
                ? null
                : new Journey(new Glide(moment.scene(), scene()), System.nanoTime(), seconds);
        refresh();
    }

    private void advanceTime(long since) {
        NumberParameter time = Parameters.TIME;
        setPlaying(time.mattersIn(scene()));
        history.drift(time.set(
                scene(),
                (time.get(scene()) + (System.nanoTime() - since) / 1e9)
                        % time.range().span()));
    }

    private void publish() {
        playedNanos.ifPresent(this::advanceTime);
        double t = journey == null ? 1 : journey.progress();
        Scene shown = journey == null || t == 1 ? scene() : journey.glide().at(t * t * (3 - 2 * t));
        journey = t == 1 ? null : journey;
        if (journey == null && !isPlaying()) {
            pulse.stop();
        }
        Snapshot snapshot = shown.equals(moment.scene())
                ? moment.snapshot()
                : moment.snapshot().next(shown);
        moment = new Moment(snapshot, presentation, pointed, journey == null && !inGesture, forcesSoftware);
        watchers.forEach(watcher -> watcher.show(moment));
    }
}
