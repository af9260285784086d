package shadowlab.io;

import java.util.Objects;
import java.util.stream.Stream;
import shadowlab.error.BadInput;

/** Java's memory. Large work asks first, since a lack of memory would strike every thread, and not only its own. */
public final class HeapBudget {
    private HeapBudget() {}

    /** In bytes. */
    public static long limit() {
        return Runtime.getRuntime().maxMemory();
    }

    public static boolean hasRoomFor(long bytes) {
        if (bytes > free()) {
            System.gc();
        }
        return bytes <= free();
    }

    public static void require(long bytes, Source source) {
        if (!hasRoomFor(bytes)) {
            throw BadInput.outOfMemory(source.name());
        }
    }

    /** Libraries and other threads hand the error on inside one of their own. */
    public static boolean ranOut(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(16)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }

    private static long free() {
        return limit()
                - Runtime.getRuntime().totalMemory()
                + Runtime.getRuntime().freeMemory();
    }
}
