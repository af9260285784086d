package shadowlab.ui.view;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Renders off the UI thread, always the newest shot. Once the scene has been still a moment, it smooths the edges. */
public final class RenderLoop<T> {
    private static final long STILL_MILLIS = 160;
    private static final AtomicInteger UNFINISHED = new AtomicInteger();
    private static final Executor WORKER = Executors.newSingleThreadExecutor(job -> {
        Thread thread = new Thread(job, "software renderer");
        thread.setDaemon(true);
        return thread;
    });

    /** Makes something to show from a shot, with so many samples a side, unless it is abandoned. */
    public interface Job<T> {
        T run(int samples, BooleanSupplier abandoned);
    }

    private final AtomicLong newest = new AtomicLong();
    private final Consumer<T> shower;

    /** The results are handed over on the UI thread. */
    public RenderLoop(Consumer<T> shower) {
        this.shower = shower;
    }

    /** Whether every frame that was asked for has been shown or dropped. */
    public static boolean isIdle() {
        return UNFINISHED.get() == 0;
    }

    /** A quick frame is always finished once begun, or a long drag would show none; a smooth one gives way. */
    public void request(Job<T> job, int stillSamples) {
        long number = newest.incrementAndGet();
        BooleanSupplier stale = () -> newest.get() != number;
        schedule(() -> job.run(1, () -> false), stale, 0);
        if (stillSamples > 1) {
            schedule(() -> job.run(stillSamples, stale), stale, STILL_MILLIS);
        }
    }

    private void schedule(Supplier<T> work, BooleanSupplier stale, long delayMillis) {
        UNFINISHED.incrementAndGet();
        Executor later = CompletableFuture.delayedExecutor(delayMillis, TimeUnit.MILLISECONDS, WORKER);
        later.execute(() -> {
            try {
                if (!stale.getAsBoolean()) {
                    T result = work.get();
                    Platform.runLater(() -> shower.accept(result));
                }
            } catch (CancellationException gaveWay) {
                // A newer frame is on its way.
            } finally {
                Platform.runLater(UNFINISHED::decrementAndGet);
            }
        });
    }
}
