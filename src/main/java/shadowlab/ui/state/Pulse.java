package shadowlab.ui.state;

import javafx.animation.AnimationTimer;

/** Runs a job once in the next frame, however often it is asked for. While it is not, JavaFX can rest. */
final class Pulse extends AnimationTimer {
    private final Runnable job;
    private boolean wanted;

    Pulse(Runnable job) {
        this.job = job;
    }

    void request() {
        wanted = true;
        start();
    }

    @Override
    public void handle(long now) {
        // It stops a pulse late. A timer that is started during a pulse is not run in it, so edits from another
        // timer would be shown only every other time.
        if (wanted) {
            wanted = false;
            job.run();
        } else {
            stop();
        }
    }
}
