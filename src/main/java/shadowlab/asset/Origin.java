package shadowlab.asset;

import java.io.File;
import java.util.Optional;

/**
 * Where a model or a picture came from.
 *
 * @param name a built-in name, or the file's without its folders
 */
public record Origin(String name, Optional<File> file) {
    public static Origin builtIn(String name) {
        return new Origin(name, Optional.empty());
    }
}
