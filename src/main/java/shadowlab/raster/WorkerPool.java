package shadowlab.raster;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import shadowlab.glsl.Program;

/** Shares one shader's jobs among the cores. Unlike a parallel stream's, a core that starts late takes fewer. */
final class WorkerPool {
    static final int CORES = Runtime.getRuntime().availableProcessors();

    /**
     * Until Java has compiled a shader, it counts each branch, and cores that share those counters are several times
     * slower than one alone. So a shader has only one core for this long.
     */
    private static final long WARM_UP_NANOS = 120_000_000;

    private static final Map<Program, WorkerPool> OF_SHADERS = Collections.synchronizedMap(new WeakHashMap<>());

    private final AtomicLong nanos = new AtomicLong();

    static WorkerPool of(Program program) {
        return OF_SHADERS.computeIfAbsent(program, unused -> new WorkerPool());
    }

    /** If jobs throw, so does this, but only when no core is still using the draw's buffers. */
    long sum(int jobs, IntToLongFunction job) {
        long start = System.nanoTime();
        AtomicInteger next = new AtomicInteger();
        ConcurrentSkipListMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();
        long total = IntStream.range(0, nanos.get() < WARM_UP_NANOS ? 1 : Math.min(jobs, CORES))
                .parallel()
                .mapToLong(core -> {
                    long sum = 0;
                    for (int i = next.getAndIncrement(); i < jobs; i = next.getAndIncrement()) {
                        try {
                            sum += job.applyAsLong(i);
                        } catch (RuntimeException failure) {
                            failures.put(i, failure);
                            next.set(jobs);
                        }
                    }
                    return sum;
                })
                .sum();
        nanos.addAndGet(System.nanoTime() - start);
        if (!failures.isEmpty()) {
            throw failures.firstEntry().getValue();
        }
        return total;
    }
}
