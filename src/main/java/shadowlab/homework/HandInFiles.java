package shadowlab.homework;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.io.LoadProgress;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.ZipArchive;

/** Finds the hand-ins among files, folders and zips. */
final class HandInFiles {
    private static final int MOST_FILES = 5000;

    /** Course sites put each student's file in a folder of its own. */
    private static final int DEEPEST = 4;

    private final Set<File> seen = new HashSet<>();
    private final List<Submission> found = new ArrayList<>();

    /** A file that was read, or else what is wrong with it, and whose it seems to be. */
    record Submission(String file, HandIn handIn, Optional<String> fault) {}

    private HandInFiles() {}

    static List<Submission> in(List<File> files) {
        HandInFiles search = new HandInFiles();
        files.forEach(file -> search.visit(file, 0));
        if (search.found.isEmpty()) {
            throw new BadInput(
                    files.get(0).getPath(), "it holds no hand-ins; each is a ." + HandIn.EXTENSION + " file");
        }
        return search.found;
    }

    private void visit(File file, int depth) {
        Source source = new Source.OnDisk(file);
        if (!seen.add(source.file().orElse(file))) {
            return;
        }
        if (file.isDirectory() && depth < DEEPEST) {
            Stream.ofNullable(file.listFiles())
                    .flatMap(Arrays::stream)
                    .filter(inner -> !inner.getName().startsWith("."))
                    .sorted()
                    .forEach(inner -> visit(inner, depth + 1));
        } else if (source.extension().equals("zip") && source.exists()) {
            unpack(source);
        } else {
            take(source, depth == 0);
        }
    }

    private void unpack(Source zip) {
        try (ZipArchive archive = new ZipArchive(zip)) {
            archive.outerFiles().stream()
                    .filter(inner -> !inner.fileName().startsWith("."))
                    .forEach(inner -> take(inner, false));
        } catch (BadInput bad) {
            found.add(new Submission(zip.name(), new HandIn("", "", Map.of()), Optional.of(bad.text())));
        }
        requireFew(zip);
    }

    /** Only a file that was named is read whatever its name is. */
    private void take(Source source, boolean wasNamed) {
        LoadProgress.reached(0);
        requireFew(source);
        if (!wasNamed && !source.fileName().toLowerCase(Locale.ROOT).contains("." + HandIn.EXTENSION)) {
            ReadLog.warn(source, "it is passed over, since a hand-in is a ." + HandIn.EXTENSION + " file");
            return;
        }
        try {
            found.add(new Submission(source.name(), HandIn.read(source), Optional.empty()));
        } catch (BadInput bad) {
            found.add(new Submission(source.name(), HandIn.salvage(source), Optional.of(bad.text())));
        }
    }

    private void requireFew(Source next) {
        if (found.size() >= MOST_FILES) {
            throw new BadInput(next.name(), "there are more than the limit of " + MOST_FILES + " hand-ins");
        }
    }
}
