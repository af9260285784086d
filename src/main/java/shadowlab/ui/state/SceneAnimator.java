package shadowlab.ui.state;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import shadowlab.presentation.SceneTween;
import shadowlab.presentation.SliderSweep;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.SceneParameters;

/** What moves a scene by itself: a glide to it, a slider that sweeps, and time that plays. */
public final class SceneAnimator {
    private final Runnable changed;
    private @Nullable Transition transition;
    private @Nullable RunningSweep sweeping;

    /** When time last moved on, while it is playing. */
    private OptionalLong playedNanos = OptionalLong.empty();

    private record RunningSweep(SliderSweep sweep, double startSeconds) {}

    private record Transition(SceneTween glide, long startNanos, double seconds) {}

    SceneAnimator(Runnable changed) {
        this.changed = changed;
    }

    /** Ends any other glide, and any sweep. */
    void glide(Scene from, Scene to, double seconds) {
        sweeping = null;
        transition = seconds == 0 || from.equals(to)
                ? null
                : new Transition(new SceneTween(from, to), System.nanoTime(), seconds);
    }

    /** The user's own change ends a glide, and a sweep of the same number. */
    void giveWay(Scene before, Scene after) {
        transition = null;
        if (sweeping != null && !sweeping.sweep().leavesAlone(before, after)) {
            sweeping = null;
        }
    }

    public Optional<NumberParameter> swept() {
        return Optional.ofNullable(sweeping).map(now -> now.sweep().parameter());
    }

    public boolean isSweeping(NumberParameter parameter) {
        return swept().filter(swept -> swept.name().equals(parameter.name())).isPresent();
    }

    /** Starts from where the slider stands in a scene, or stops. */
    void toggleSweep(NumberParameter parameter, Scene from) {
        SliderSweep sweep = new SliderSweep(parameter);
        sweeping =
                isSweeping(parameter) ? null : new RunningSweep(sweep, System.nanoTime() / 1e9 - sweep.secondsAt(from));
        transition = null;
    }

    public boolean isPlaying() {
        return playedNanos.isPresent();
    }

    /** While it plays, time runs round and round its slider, and makes no undos. */
    public void setPlaying(boolean playing) {
        playedNanos = playing ? OptionalLong.of(System.nanoTime()) : OptionalLong.empty();
        changed.run();
    }

    /** Playing time does not count: goals can be reached while it runs. */
    boolean isSettled() {
        return transition == null && sweeping == null;
    }

    /** Ends any glide, sweep or animation, and asks for no further frame. */
    public void stop() {
        transition = null;
        sweeping = null;
        playedNanos = OptionalLong.empty();
    }

    /** Moves the history's scene on to now. Returns the scene to show, which lags behind that during a glide. */
    Scene advance(UndoHistory history) {
        playedNanos.ifPresent(since -> advanceTime(history, (System.nanoTime() - since) / 1e9));
        if (sweeping != null) {
            history.change(sweeping.sweep().at(System.nanoTime() / 1e9 - sweeping.startSeconds(), history.present()));
        }
        double t = transition == null ? 1 : (System.nanoTime() - transition.startNanos()) / 1e9 / transition.seconds();
        transition = t >= 1 ? null : transition;
        return transition == null ? history.present() : transition.glide().at(t * t * (3 - 2 * t));
    }

    private void advanceTime(UndoHistory history, double seconds) {
        Scene scene = history.present();
        NumberParameter time = SceneParameters.TIME;
        setPlaying(time.mattersIn(scene));
        history.drift(time.set(scene, (time.get(scene) + seconds) % scene.seconds()));
    }
}
