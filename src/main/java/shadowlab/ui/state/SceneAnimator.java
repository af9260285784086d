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
final class SceneAnimator {
    private @Nullable Transition transition;
    private @Nullable Sweeping sweeping;

    /** When time last moved on, while it is playing. */
    private OptionalLong playedNanos = OptionalLong.empty();

    private record Sweeping(SliderSweep sweep, double startSeconds) {}

    private record Transition(SceneTween glide, long startNanos, double seconds) {}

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

    Optional<NumberParameter> swept() {
        return Optional.ofNullable(sweeping).map(now -> now.sweep().parameter());
    }

    /** From where the slider stands in a scene. */
    void sweep(NumberParameter parameter, Scene from) {
        SliderSweep sweep = new SliderSweep(parameter);
        sweeping = new Sweeping(sweep, System.nanoTime() / 1e9 - sweep.secondsAt(from));
        transition = null;
    }

    void endSweep() {
        sweeping = null;
    }

    boolean isPlaying() {
        return playedNanos.isPresent();
    }

    void setPlaying(boolean playing) {
        playedNanos = playing ? OptionalLong.of(System.nanoTime()) : OptionalLong.empty();
    }

    /** Playing time does not count: goals can be reached while it runs. */
    boolean isSettled() {
        return transition == null && sweeping == null;
    }

    void stop() {
        transition = null;
        endSweep();
        setPlaying(false);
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
