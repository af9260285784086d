package shadowlab.io;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** Lets a reader tell how far it is, and be cancelled, without every reader on the way having to hand that on. */
public final class LoadProgress {
    private static final ThreadLocal<DoubleConsumer> WATCHER = ThreadLocal.withInitial(() -> share -> {});

    private LoadProgress() {}

    public static <T> T watched(DoubleConsumer watcher, Supplier<T> reading) {
        WATCHER.set(watcher);
        try {
            return reading.get();
        } finally {
            WATCHER.remove();
        }
    }

    /** Reports a share from 0 to 1. If the thread has been interrupted, it throws {@link CancellationException}. */
    public static void reached(double share) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        WATCHER.get().accept(share);
    }
}
