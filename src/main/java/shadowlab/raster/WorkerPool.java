package shadowlab.raster;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Shares one shader's jobs among the cores. Unlike a parallel stream's, a core that starts late takes fewer. */
final class WorkerPool {
    static final int CORES = Runtime.getRuntime().availableProcessors();

    /**
     * Until Java has compiled a shader, it counts each branch, and cores that share those counters are several times
     * slower than one alone. So a shader has only one core for this long.
     */
    private static final long WARM_UP_NANOS = 120_000_000;

    private static final Map<Class<?>, WorkerPool> OF_SHADERS = new ConcurrentHashMap<>();

    private final AtomicLong nanos = new AtomicLong();

    static WorkerPool of(Shader shader) {
        return OF_SHADERS.computeIfAbsent(shader.getClass(), kind -> new WorkerPool());
    }

    long sum(int jobs, IntToLongFunction job) {
        long start = System.nanoTime();
        AtomicInteger next = new AtomicInteger();
        long total = IntStream.range(0, nanos.get() < WARM_UP_NANOS ? 1 : Math.min(jobs, CORES))
                .parallel()
                .mapToLong(core -> {
                    long sum = 0;
                    for (int i = next.getAndIncrement(); i < jobs; i = next.getAndIncrement()) {
                        sum += job.applyAsLong(i);
                    }
                    return sum;
                })
                .sum();
        nanos.addAndGet(System.nanoTime() - start);
        return total;
    }
}
