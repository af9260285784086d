package shadowlab.io;

import java.io.File;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.text.Text;

/** Finds the file that a path in another file means, though that was written on another system or in another folder. */
final class FileSearch {

    private static final int MOST_FOLDERS = 32;

    private FileSearch() {}

    /** If nothing is found, the result is the path as it was written. */
    static File near(File folder, String written) {
        String path = written.replace('\\', '/');
        File plain = new File(path).isAbsolute() && !isRemote(path, folder) ? new File(path) : new File(folder, path);
        return plain.isFile()
                ? plain
                : TextDecoder.spellings(written)
                        // In Shift-JIS and Big5, the second half of a letter may be a backslash.
                        .flatMap(spelling -> candidates(folder, spelling.replace('\\', '/')))
                        .filter(File::isFile)
                        .findFirst()
                        .orElse(plain);
    }

    /** In the plain C locale, Java cannot spell any other letter to the system, and so cannot tell if the file is there. */
    static void requireSpellable(File file) {
        if (System.getProperty("sun.jnu.encoding", "").startsWith("ANSI_X3")
                && file.getPath().chars().anyMatch(c -> c > '~')) {
            throw new BadInput(file.getPath(), Text.of("file.unspellable"));
        }
    }

    /** Windows would ask the network for //host/share. That is allowed only beside a file that the user opened there. */
    private static boolean isRemote(String path, File folder) {
        String home = folder.getAbsolutePath().replace('\\', '/');
        return (path.startsWith("//") || path.startsWith("/??/")) && !(home.startsWith("//") && path.startsWith(home));
    }

    /** The whole path. For one from another machine, ever shorter ends of it too, from this folder and the one above. */
    private static Stream<File> candidates(File folder, String path) {
        List<String> names = Arrays.stream(path.split("/+", -1))
                .filter(name -> !name.isEmpty())
                .toList();
        boolean absolute = path.matches("(?s)(/|[A-Za-z]:).*");
        if (names.size() > MOST_FOLDERS || !absolute) {
            return names.size() > MOST_FOLDERS ? Stream.empty() : walk(folder, names).stream();
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> names.subList(i, names.size()))
                .flatMap(
                        tail -> Stream.of(folder, new File(folder, "..")).flatMap(start -> walk(start, tail).stream()));
    }

    private static Optional<File> walk(File folder, List<String> names) {
        return names.isEmpty()
                ? Optional.of(folder)
                : child(folder, names.get(0)).flatMap(next -> walk(next, names.subList(1, names.size())));
    }

    private static Optional<File> child(File folder, String name) {
        File exact = new File(folder, name);
        String[] all = exact.exists() ? new String[] {name} : folder.list();
        return Stream.ofNullable(all)
                .flatMap(Arrays::stream)
                .filter(other -> folded(other).equals(folded(name)))
                .sorted()
                .findFirst()
                .map(found -> new File(folder, found));
    }

    /** macOS stores an accent apart from its letter, and Windows takes no notice of case. */
    static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
