package shadowlab.storage;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What has been typed into the shader editor, by document. A text that the program replaces is set aside, and not lost. */
public final class Drafts {

    private static final String FILE = "shaders.json";
    private static final int MOST_SET_ASIDE = 20;

    private final KeyValueStore store;

    public record Version(Instant time, String text) {}

    public Drafts(UserFolder home, Consumer<String> notices) {
        store = new KeyValueStore(new KeyValueFile(home, FILE, notices));
    }

    public Optional<String> typed(String document) {
        return store.get(document + "\ntyped");
    }

    /** Whether what was typed began as this text. */
    public boolean beganAs(String document, String original) {
        return store.get(document + "\noriginal").equals(Optional.of(digest(original)));
    }

    public void keep(String document, String original, String text) {
        store.put(document + "\noriginal", digest(original));
        store.put(document + "\ntyped", text);
    }

    public void forget(String document) {
        store.removeAll(document + "\ntyped");
    }

    /** The newest first. */
    public List<Version> earlier(String document) {
        return IntStream.range(0, MOST_SET_ASIDE)
                .boxed()
                .flatMap(i -> store.get(document + "\nearlier " + i).stream())
                .map(stored -> stored.split("\n", 2))
                .filter(parts -> parts.length == 2 && parts[0].matches("\\d{1,15}"))
                .map(parts -> new Version(Instant.ofEpochMilli(Long.parseLong(parts[0])), parts[1]))
                .toList();
    }

    public void setAside(String document, String text) {
        List<Version> all = Stream.concat(
                        Stream.of(new Version(Instant.now(), text)),
                        earlier(document).stream().filter(it -> !it.text().equals(text)))
                .limit(MOST_SET_ASIDE)
                .toList();
        for (int i = 0; i < all.size(); i++) {
            store.put(
                    document + "\nearlier " + i,
                    all.get(i).time().toEpochMilli() + "\n" + all.get(i).text());
        }
    }

    /** Changes are saved in the background. This returns once they all have been, or cannot be. */
    public void save() {
        store.save();
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
