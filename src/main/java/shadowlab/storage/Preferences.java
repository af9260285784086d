package shadowlab.storage;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.io.Source;

/** Small things that are remembered between runs. They are not worth an error: what cannot be read or written is let go. */
public final class Preferences {
    private static final String FILE = "settings.properties";
    private static final int MOST_RECENT = 8;

    private final UserFolder home;
    private final Properties values = new Properties();

    public Preferences(UserFolder home) {
        this.home = home;
        load();
    }

    public String get(String key, String usual) {
        return values.getProperty(key, usual);
    }

    /** Reads the file first, so as to keep what another window has set. */
    public void set(String key, String value) {
        load();
        values.setProperty(key, value);
        StringWriter text = new StringWriter();
        try {
            values.store(text, "Shadow Lab");
            home.write(FILE, text.toString());
        } catch (IOException | BadInput unwritable) {
            // It still holds until the program ends.
        }
    }

    /** The newest first. */
    public List<File> recentFiles() {
        return get("recent", "").lines().map(File::new).toList();
    }

    public void addRecent(File file) {
        load();
        set(
                "recent",
                Stream.concat(Stream.of(file.getAbsoluteFile()), recentFiles().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(File::getPath)
                        .collect(Collectors.joining("\n")));
    }

    private void load() {
        try {
            values.load(new StringReader(new Source.OnDisk(home.file(FILE)).text(1)));
        } catch (IOException | BadInput | IllegalArgumentException absentOrDamaged) {
            // The usual values serve.
        }
    }
}
