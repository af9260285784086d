package shadowlab.ui.state;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import shadowlab.presentation.Glide;
import shadowlab.presentation.Sweep;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.SceneParameters;

/** What moves a scene by itself: a glide to it, a slider that sweeps, and time that plays. */
final class Motion {
    private @Nullable Journey journey;
    private @Nullable Sweeping sweeping;

    /** When time last moved on, while it is playing. */
    private OptionalLong playedNanos = OptionalLong.empty();

    private record Sweeping(Sweep sweep, double startSeconds) {}

    private record Journey(Glide glide, long startNanos, double seconds) {}

    /** Ends any other glide, and any sweep. */
    void glide(Scene from, Scene to, double seconds) {
        sweeping = null;
        journey = seconds == 0 || from.equals(to) ? null : new Journey(new Glide(from, to), System.nanoTime(), seconds);
    }

    /** The user's own change ends a glide, and a sweep of the same number. */
    void giveWay(Scene before, Scene after) {
        journey = null;
        if (sweeping != null && !sweeping.sweep().leavesAlone(before, after)) {
            sweeping = null;
        }
    }

    Optional<NumberParameter> swept() {
        return Optional.ofNullable(sweeping).map(now -> now.sweep().parameter());
    }

    /** From where the slider stands in a scene. */
    void sweep(NumberParameter parameter, Scene from) {
        Sweep sweep = new Sweep(parameter);
        sweeping = new Sweeping(sweep, System.nanoTime() / 1e9 - sweep.secondsAt(from));
        journey = null;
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
        return journey == null && sweeping == null;
    }

    void stop() {
        journey = null;
        endSweep();
        setPlaying(false);
    }

    /** Moves the history's scene on to now. Returns the scene to show, which lags behind that during a glide. */
    Scene advance(History history) {
        playedNanos.ifPresent(since -> advanceTime(history, (System.nanoTime() - since) / 1e9));
        if (sweeping != null) {
            history.change(sweeping.sweep().at(System.nanoTime() / 1e9 - sweeping.startSeconds(), history.present()));
        }
        double t = journey == null ? 1 : (System.nanoTime() - journey.startNanos()) / 1e9 / journey.seconds();
        journey = t >= 1 ? null : journey;
        return journey == null ? history.present() : journey.glide().at(t * t * (3 - 2 * t));
    }

    private void advanceTime(History history, double seconds) {
        Scene scene = history.present();
        NumberParameter time = SceneParameters.TIME;
        setPlaying(time.mattersIn(scene));
        history.drift(time.set(scene, (time.get(scene) + seconds) % scene.seconds()));
    }
}
