package shadowlab.asset;

import java.io.File;
import java.util.Optional;

/**
 * Where a model or a picture came from.
 *
 * @param name a built-in name, or the file's without its folders
 */
public record AssetOrigin(String name, Optional<File> file) {
    public static AssetOrigin builtIn(String name) {
        return new AssetOrigin(name, Optional.empty());
    }
}
