package shadowlab.storage;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import shadowlab.io.AtomicFile;
import shadowlab.io.OperatingSystem;

/** The folder for settings and progress. */
public record UserFolder(File folder) {
    /** SHADOWLAB_HOME, or else the system's usual place. */
    public static UserFolder usual() {
        return of(System.getenv(), System.getProperty("os.name", ""), System.getProperty("user.home", "."));
    }

    static UserFolder of(Map<String, String> variables, String system, String userHome) {
        Function<String, Optional<File>> variable = name -> Optional.ofNullable(variables.get(name))
                .filter(value -> !value.isEmpty())
                .map(File::new);
        File user = variable.apply("HOME").orElse(new File(userHome));
        File usual =
                switch (OperatingSystem.named(system)) {
                    case WINDOWS -> new File(variable.apply("APPDATA").orElse(user), "Shadow Lab");
                    case MAC -> new File(user, "Library/Application Support/Shadow Lab");
                    case LINUX ->
                        new File(
                                variable.apply("XDG_CONFIG_HOME")
                                        .filter(File::isAbsolute)
                                        .orElse(new File(user, ".config")),
                                "shadowlab");
                };
        return new UserFolder(variable.apply("SHADOWLAB_HOME").orElse(usual));
    }

    public File file(String name) {
        return new File(folder, name);
    }

    /** Makes the folder too. */
    public void write(String name, String text) {
        folder.mkdirs();
        AtomicFile.write(file(name), text);
    }
}
