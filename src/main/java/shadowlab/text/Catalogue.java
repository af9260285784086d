package shadowlab.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the strings of one language, from the files in its folder. A string that it lacks is the English one. */
final class Catalogue extends ResourceBundle {
    static final List<String> FILES =
            List.of("language", "window", "names", "shaders", "commands", "files", "lessons", "effects", "comments");

    private static final Map<Language, Catalogue> READ = new ConcurrentHashMap<>();

    private final Properties strings = new Properties();

    private Catalogue(Language language) {
        Stream.of(Language.ENGLISH, language)
                .distinct()
                .forEach(it -> FILES.forEach(file -> strings.putAll(read(it, file))));
    }

    static Catalogue of(Language language) {
        return READ.computeIfAbsent(language, Catalogue::new);
    }

    static List<String> codes() {
        return text("languages.txt")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    static Properties read(Language language, String file) {
        Properties strings = new Properties();
        try {
            strings.load(new StringReader(text(language.code() + "/" + file + ".properties")));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return strings;
    }

    /** Empty if there is no such file. Some editors begin a file with a byte order mark. */
    private static String text(String path) {
        try (InputStream file = Catalogue.class.getResourceAsStream("/shadowlab/text/" + path)) {
            return file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8).replace("\ufeff", "");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    protected @Nullable Object handleGetObject(String key) {
        return strings.getProperty(key);
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.enumeration(strings.stringPropertyNames());
    }
}
