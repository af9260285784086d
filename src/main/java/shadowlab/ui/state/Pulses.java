package shadowlab.ui.state;

import javafx.animation.AnimationTimer;

/** Waits for frames. A pulse waits for the frame before it, so after two of them a change is on the screen. */
public final class Pulses extends AnimationTimer {
    private final Runnable then;
    private int left = 3;

    private Pulses(Runnable then) {
        this.then = then;
    }

    /** Runs a job once what is in the windows now has been drawn. */
    public static void afterDrawing(Runnable then) {
        new Pulses(then).start();
    }

    @Override
    public void handle(long now) {
        left--;
        if (left == 0) {
            stop();
            then.run();
        }
    }
}
