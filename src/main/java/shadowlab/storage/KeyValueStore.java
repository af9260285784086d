package shadowlab.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Names and values in a file that several windows may share. What is saved is each change, laid over whatever the file
 * then holds, so no window undoes another's.
 */
public final class KeyValueStore {
    private static final Executor SAVER = Executors.newSingleThreadExecutor(job -> {
        Thread thread = new Thread(job, "saver");
        thread.setDaemon(true);
        return thread;
    });

    private final @Nullable KeyValueFile file;
    private final List<Consumer<Map<String, String>>> unsaved = new ArrayList<>();
    private Map<String, String> values;

    /** With no file, it lasts as long as the program does. */
    public KeyValueStore(@Nullable KeyValueFile file) {
        this.file = file;
        values = file == null ? new TreeMap<>() : file.read();
    }

    /** With the same values, and no file. */
    public synchronized KeyValueStore unsavedCopy() {
        KeyValueStore copy = new KeyValueStore(null);
        copy.values.putAll(values);
        return copy;
    }

    public synchronized Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public synchronized void put(String name, String value) {
        if (!value.equals(values.get(name))) {
            change(all -> all.put(name, value));
        }
    }

    /** Those whose names begin so. */
    public synchronized void removeAll(String prefix) {
        if (values.keySet().stream().anyMatch(name -> name.startsWith(prefix))) {
            change(all -> all.keySet().removeIf(name -> name.startsWith(prefix)));
        }
    }

    /** A change that could be made again at any time, so it waits for the next save. */
    public synchronized void rewrite(Consumer<Map<String, String>> change) {
        Map<String, String> before = Map.copyOf(values);
        change.accept(values);
        if (file != null && !values.equals(before)) {
            unsaved.add(change);
        }
    }

    /** Changes that cannot be saved are tried again with the next. */
    public void save() {
        if (file == null) {
            return;
        }
        // One at a time, and without holding up those who only read.
        synchronized (file) {
            List<Consumer<Map<String, String>>> changes = pending();
            if (!changes.isEmpty()) {
                file.update(all -> changes.forEach(change -> change.accept(all)))
                        .ifPresent(stored -> saved(changes.size(), stored));
            }
        }
    }

    private void change(Consumer<Map<String, String>> change) {
        change.accept(values);
        if (file != null) {
            unsaved.add(change);
            SAVER.execute(this::save);
        }
    }

    private synchronized List<Consumer<Map<String, String>>> pending() {
        return List.copyOf(unsaved);
    }

    private synchronized void saved(int count, Map<String, String> stored) {
        unsaved.subList(0, count).clear();
        unsaved.forEach(change -> change.accept(stored));
        values = stored;
    }
}
