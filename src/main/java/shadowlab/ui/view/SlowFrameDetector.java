package shadowlab.ui.view;

import javafx.animation.AnimationTimer;

/** Finds out whether frames are too slow for a drag, as they are with no graphics card. */
final class SlowFrameDetector extends AnimationTimer {
    private static final long SLOW_NANOS = 40_000_000;

    /** So many more slow frames than quick ones settle it. */
    private static final int ENOUGH = 4;

    private long drawn;
    private int pulses;
    private int lead;

    boolean isSlow() {
        return lead >= ENOUGH;
    }

    /** Times the frame that is about to be drawn. */
    void measure() {
        if (pulses == 0 && !isSlow()) {
            drawn = System.nanoTime();
            pulses = 2;
            start();
        }
    }

    @Override
    public void handle(long now) {
        if (--pulses == 0) {
            stop();
            lead = Math.max(0, lead + (System.nanoTime() - drawn > 2 * SLOW_NANOS ? 1 : -1));
        }
    }
}
