package shadowlab.storage;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadowlab.error.BadInput;
import shadowlab.io.AtomicFile;
import shadowlab.io.Source;
import shadowlab.io.TextDecoder;
import shadowlab.text.Text;

/** A {@link KeyValueStore}'s JSON file, with a lock and a spare copy beside it. No trouble with it stops the program. */
public final class KeyValueFile {
    private static final int FORMAT = 1;
    private static final int MOST_MEGABYTES = 16;
    private static final long LOCK_WAIT_MILLIS = 5000;

    /** A lock on a file keeps out other programs, but not this one's threads. */
    private static final Object IN_THIS_PROGRAM = new Object();

    private final UserFolder home;
    private final String name;
    private final Consumer<String> notices;
    private boolean warned;

    public KeyValueFile(UserFolder home, String name, Consumer<String> notices) {
        this.home = home;
        this.name = name;
        this.notices = notices;
    }

    /** What the file holds, or else its copy, without mending anything. */
    public Map<String, String> peek() {
        try {
            return parse(name).or(this::spare).orElseGet(TreeMap::new);
        } catch (BadInput unreadable) {
            return new TreeMap<>();
        }
    }

    /** A damaged file is mended at once. */
    public Map<String, String> read() {
        try {
            return parse(name).or(() -> update(values -> {})).orElseGet(this::peek);
        } catch (BadInput unreadable) {
            warn(unreadable);
            return new TreeMap<>();
        }
    }

    /** Returns what the file then holds, or nothing if it could not be written. */
    Optional<Map<String, String>> update(Consumer<Map<String, String>> change) {
        home.folder().mkdirs();
        synchronized (IN_THIS_PROGRAM) {
            try (RandomAccessFile lock = new RandomAccessFile(home.file(name + ".lock"), "rw")) {
                await(lock.getChannel());
                Map<String, String> values = parse(name).orElseGet(this::setAside);
                change.accept(values);
                String text = new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(new TreeMap<>(Map.of("format", FORMAT, "values", values)));
                home.write(name, text);
                home.write(name + ".copy", text);
                return Optional.of(values);
            } catch (IOException unwritable) {
                warn(new BadInput(home.folder().getPath(), Text.of("file.folderUnwritable")));
            } catch (BadInput refused) {
                warn(refused);
            }
            return Optional.empty();
        }
    }

    /** The system lets go of the lock when the file is closed, or the program is killed. */
    private void await(FileChannel lock) {
        long deadline = System.nanoTime() + LOCK_WAIT_MILLIS * 1_000_000;
        try {
            while (lock.tryLock() == null) {
                if (System.nanoTime() > deadline) {
                    throw new BadInput(home.file(name).getPath(), Text.of("file.held"));
                }
                LockSupport.parkNanos(2_000_000);
            }
        } catch (IOException noLocksHere) {
            // Some network drives have none. Each write is still atomic.
        }
    }

    /** The damaged file is copied and not moved, so that at no moment does it look as if the user had deleted it. */
    private Map<String, String> setAside() {
        byte[] damaged = new Source.OnDisk(home.file(name)).bytes(MOST_MEGABYTES);
        File aside = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> home.file(name + ".damaged-" + i))
                .filter(file -> !file.exists())
                .findFirst()
                .orElseThrow();
        AtomicFile.write(aside, out -> out.write(damaged));
        Optional<Map<String, String>> spare = spare();
        notices.accept(Text.of(spare.isPresent() ? "progress.restored" : "progress.damaged", aside.getPath()));
        return spare.orElseGet(TreeMap::new);
    }

    private Optional<Map<String, String>> spare() {
        return home.file(name + ".copy").isFile() ? parse(name + ".copy") : Optional.empty();
    }

    /** Nothing if it is damaged. It throws if the file is to be left alone. */
    private Optional<Map<String, String>> parse(String fileName) {
        File file = home.file(fileName);
        if (!file.exists()) {
            return Optional.of(new TreeMap<>());
        }
        Optional<com.google.gson.JsonObject> json = json(new Source.OnDisk(file).bytes(MOST_MEGABYTES));
        double format = json.map(all -> all.get("format"))
                .filter(it -> it instanceof JsonPrimitive number && number.isNumber())
                .map(JsonElement::getAsDouble)
                .orElse(0.0);
        if (format > FORMAT) {
            throw new BadInput(file.getPath(), Text.of("file.newer"));
        }
        return json.filter(all -> format == FORMAT)
                .map(all -> all.get("values"))
                .filter(JsonElement::isJsonObject)
                .map(values -> values.getAsJsonObject().asMap())
                .filter(values -> values.values().stream().allMatch(JsonElement::isJsonPrimitive))
                .map(values -> values.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                entry -> entry.getValue().getAsString(),
                                (a, b) -> b,
                                TreeMap::new)));
    }

    private Optional<com.google.gson.JsonObject> json(byte[] bytes) {
        try {
            return Optional.of(JsonParser.parseString(TextDecoder.decode(bytes, name)))
                    .filter(JsonElement::isJsonObject)
                    .map(JsonElement::getAsJsonObject);
        } catch (JsonParseException | BadInput damaged) {
            return Optional.empty();
        }
    }

    private void warn(BadInput cause) {
        if (!warned) {
            warned = true;
            notices.accept(Text.of("progress.unsaved", cause.text()));
        }
    }
}
