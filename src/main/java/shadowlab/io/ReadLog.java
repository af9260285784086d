package shadowlab.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import shadowlab.error.BadInput;
import shadowlab.text.Text;

/** What a thread comes across while it reads: the files that it opens, and what it has to guess or leave out. */
public final class ReadLog {
    private static final ThreadLocal<ReadLog> CURRENT = new ThreadLocal<>();

    private final Set<File> files = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Consumer<String> listener;
    private Consumer<File> fileListener = file -> {};

    public ReadLog() {
        this(warning -> {});
    }

    /** The listener hears each warning once. */
    public ReadLog(Consumer<String> listener) {
        this.listener = listener;
    }

    /** Where nobody keeps one, it is a log that is thrown away. */
    public static ReadLog current() {
        return Objects.requireNonNullElseGet(CURRENT.get(), ReadLog::new);
    }

    public static void warn(BadInput passedOver) {
        current().add(passedOver.text());
    }

    public static void warn(Source source, String cause) {
        warn(new BadInput(source.name(), cause));
    }

    /** Says nothing if nothing is left out. */
    public static void leftOut(Source source, Collection<String> things) {
        if (!things.isEmpty()) {
            warn(source, Text.of("leftOut.list", Text.list(things)));
        }
    }

    static void opened(File file) {
        current().add(file);
    }

    public <T> T during(Supplier<T> reading) {
        ReadLog outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return reading.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** A log for one part of the reading, which passes on all that it hears. */
    public ReadLog inner() {
        ReadLog inner = new ReadLog(this::add);
        inner.fileListener = this::add;
        return inner;
    }

    public List<File> files() {
        return List.copyOf(files);
    }

    /** Tells the current log all that this one holds, as if the reading had been done again. */
    public void replay() {
        files.forEach(ReadLog::opened);
        warnings.forEach(current()::add);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Refuses to write over a file that was read, by whatever name or link. */
    public void requireUnread(File output) {
        for (File input : files) {
            if (isSame(input, output)) {
                throw new BadInput(output.getPath(), Text.of("file.isInput", input.getPath()));
            }
        }
    }

    private void add(File file) {
        files.add(file);
        fileListener.accept(file);
    }

    /** A warning that is about no file. */
    public void add(String warning) {
        if (warnings.add(warning)) {
            listener.accept(warning);
        }
    }

    private static boolean isSame(File one, File other) {
        try {
            return other.isFile() && Files.isSameFile(one.toPath(), other.toPath());
        } catch (IOException | InvalidPathException unnameable) {
            return one.getAbsoluteFile().equals(other.getAbsoluteFile());
        }
    }
}
