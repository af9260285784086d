package shadowlab.homework;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.io.Limits;
import shadowlab.io.LoadProgress;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.ZipArchive;
import shadowlab.text.Text;

/** Finds and reads the hand-ins among files, folders and zips. */
final class HandInFiles {
    private static final int MOST_FILES = 5000;

    /** Course sites put each student's file in a folder of its own. */
    private static final int DEEPEST = 4;

    /** As a browser or a mail program may have renamed it. */
    private static final Pattern NAME = Pattern.compile("(?i).*\\.json(\\.txt| ?\\(\\d+\\))?");

    /** A file that was read, or else what is wrong with it, and whose it seems to be. */
    record Submission(String file, HandIn handIn, Optional<String> fault) {}

    private HandInFiles() {}

    /** All files are counted first, so that a wrong folder is refused before anything in it is read. */
    static List<Submission> in(List<File> named) {
        Set<File> seen = new HashSet<>();
        List<File> files = new ArrayList<>();
        named.forEach(file -> list(file, 0, seen, files));
        List<Submission> found = new ArrayList<>();
        for (File file : files) {
            Source source = new Source.OnDisk(file);
            found.addAll(
                    source.extension().equals("zip") && source.exists()
                            ? unpack(source)
                            : read(source, named.contains(file)));
            requireFew(found.size(), source.name());
        }
        if (found.isEmpty()) {
            throw new BadInput(named.get(0).getPath(), Text.of("grading.none", HandIn.EXTENSION));
        }
        return found;
    }

    private static void list(File file, int depth, Set<File> seen, List<File> files) {
        if (!seen.add(new Source.OnDisk(file).file().orElse(file))) {
            return;
        }
        if (file.isDirectory() && depth < DEEPEST) {
            Stream.ofNullable(file.listFiles())
                    .flatMap(Arrays::stream)
                    .filter(inner -> !inner.getName().startsWith("."))
                    // So that a.json comes before its copy, a (1).json.
                    .sorted(Comparator.comparing((File inner) -> inner.getName().length())
                            .thenComparing(File::getName))
                    .forEach(inner -> list(inner, depth + 1, seen, files));
        } else {
            files.add(file);
            requireFew(files.size(), Objects.requireNonNullElse(file.getParent(), "."));
        }
    }

    private static List<Submission> unpack(Source zip) {
        try (ZipArchive archive = new ZipArchive(zip)) {
            List<Source> files = archive.outerFiles();
            requireFew(files.size(), zip.name());
            return files.stream()
                    .filter(inner -> !inner.fileName().startsWith("."))
                    .flatMap(inner -> read(inner, false).stream())
                    .toList();
        } catch (BadInput bad) {
            return List.of(new Submission(zip.name(), new HandIn("", "", Map.of()), Optional.of(bad.text())));
        }
    }

    /** Only a file that the user has named is read whatever its name is. */
    private static List<Submission> read(Source source, boolean wasNamed) {
        LoadProgress.reached(0);
        if (!wasNamed && !NAME.matcher(source.fileName()).matches()) {
            ReadLog.warn(source, Text.of("grading.passedOver", HandIn.EXTENSION));
            return List.of();
        }
        try {
            return List.of(new Submission(source.name(), HandIn.read(source), Optional.empty()));
        } catch (BadInput bad) {
            return List.of(new Submission(source.name(), HandIn.salvage(source), Optional.of(bad.text())));
        }
    }

    private static void requireFew(int count, String place) {
        if (count > MOST_FILES) {
            throw new BadInput(place, Text.of("grading.manyFiles", Limits.exceeded(MOST_FILES, "files")));
        }
    }
}
