package shadowlab.error;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import shadowlab.text.Text;

/** Something is wrong with a user's file. Each line of the message names the file, the line if there is one, and the cause. */
public final class BadInput extends RuntimeException {
    private final List<Problem> faults;

    /** The line is 0 if there is none. */
    public record Problem(String file, int line, String cause) {
        @Override
        public String toString() {
            return file + (line > 0 ? ":" + line : "") + ": " + cause;
        }
    }

    public BadInput(String file, int line, String cause) {
        this(List.of(new Problem(file, line, cause)));
    }

    public BadInput(String file, String cause) {
        this(file, 0, cause);
    }

    private BadInput(List<Problem> faults) {
        super(faults.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.faults = faults;
    }

    /** Each fault once, in the order of the lines. */
    public static BadInput all(List<BadInput> several) {
        return new BadInput(several.stream()
                .flatMap(one -> one.faults.stream())
                .distinct()
                .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
                .toList());
    }

    public List<Problem> problems() {
        return faults;
    }

    public static BadInput outOfMemory(String file) {
        return new BadInput(file, Text.of("file.noMemory"));
    }

    public static BadInput tooLarge(String file, int mostMegabytes) {
        return new BadInput(file, Text.of("file.tooLarge", mostMegabytes));
    }

    public String text() {
        return String.valueOf(getMessage());
    }

    int count() {
        return faults.size();
    }
}
