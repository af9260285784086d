package shadowlab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** The median frame over three seconds, after one and a half of warm-up. */
public final class FrameTimes {
    private static final long WARM_UP_NANOS = 1_500_000_000L;
    private static final long MEASURED_NANOS = 3_000_000_000L;
    private static final int LEAST_FRAMES = 5;

    /** The first ones upload meshes, and do not count as warm-up. */
    private static final int UNCOUNTED_FRAMES = 3;

    private final List<Long> gaps = new ArrayList<>();
    private int frames;
    private long start;
    private long previous;

    /** In milliseconds, for work that is done when it returns. It is handed the frame's number. */
    public static double medianOf(IntConsumer frame) {
        FrameTimes times = new FrameTimes();
        while (times.beginFrame()) {
            frame.accept(times.frames());
        }
        return times.median();
    }

    /** False once there have been enough. */
    public boolean beginFrame() {
        long now = System.nanoTime();
        if (frames++ < UNCOUNTED_FRAMES) {
            start = now;
        } else if (now - start > WARM_UP_NANOS) {
            gaps.add(now - previous);
        }
        previous = now;
        return gaps.size() < LEAST_FRAMES || now - start < WARM_UP_NANOS + MEASURED_NANOS;
    }

    public int frames() {
        return frames;
    }

    /** In milliseconds. */
    public double median() {
        return gaps.stream().sorted().toList().get(gaps.size() / 2) / 1e6;
    }
}
