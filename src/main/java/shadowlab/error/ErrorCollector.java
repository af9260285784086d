package shadowlab.error;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Goes on after a fault, so that all of a file's faults are reported at once. */
public final class ErrorCollector {
    /** Past so many, the file is not what it was taken for. */
    private static final int ENOUGH = 50;

    private final List<BadInput> found = new ArrayList<>();

    /** Reads every item, and then throws for all that failed. */
    public static <A, B> List<B> each(List<A> items, Function<A, B> reader) {
        ErrorCollector problems = new ErrorCollector();
        List<B> read = problems.attemptEach(items, reader);
        problems.throwIfAny();
        return read;
    }

    /** Those that could be read. */
    public <A, B> List<B> attemptEach(List<A> items, Function<A, B> reader) {
        return items.stream()
                .flatMap(item -> attempt(() -> reader.apply(item)).stream())
                .toList();
    }

    public <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (BadInput bad) {
            add(bad);
            return Optional.empty();
        }
    }

    public void check(Runnable test) {
        try {
            test.run();
        } catch (BadInput bad) {
            add(bad);
        }
    }

    /** For what the rest cannot do without. If it fails, the faults so far are thrown. */
    public <T> T require(Supplier<T> reading) {
        return attempt(reading).orElseThrow(() -> BadInput.all(found));
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw BadInput.all(found);
        }
    }

    private void add(BadInput bad) {
        found.add(bad);
        if (found.stream().mapToInt(BadInput::count).sum() >= ENOUGH) {
            throwIfAny();
        }
    }
}
