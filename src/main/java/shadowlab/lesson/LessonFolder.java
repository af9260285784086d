package shadowlab.lesson;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.io.Limits;
import shadowlab.io.LoadProgress;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.text.Text;

/** The lessons in a folder: as its {@code course.txt} lists them if it has one, and otherwise by name. */
public final class LessonFolder {
    private static final int MOST_LESSONS = 200;

    private LessonFolder() {}

    /** A Markdown file that does not begin as a lesson does, such as a README, is passed over. */
    public static List<Source> filesIn(File folder) {
        Source list = new Source.OnDisk(new File(folder, "course.txt"));
        if (list.exists()) {
            return Playlist.read(list).wholeLessons().orElse(List.of(list));
        }
        List<Source> files = Stream.ofNullable(folder.listFiles())
                .flatMap(Arrays::stream)
                .sorted(Comparator.comparing(LessonFolder::sortKey))
                .<Source>map(Source.OnDisk::new)
                .filter(file -> OpenedFile.isLesson(file) && isThere(file) && hasFrontMatter(file))
                .toList();
        if (files.isEmpty() || files.size() > MOST_LESSONS) {
            throw new BadInput(
                    folder.getPath(),
                    files.isEmpty() ? Text.of("lessonFile.emptyFolder") : Limits.exceeded(MOST_LESSONS, "lessons"));
        }
        return files;
    }

    /** One bad lesson does not keep the others from opening. */
    static OpenedFile open(File folder) {
        List<Lesson> lessons = new ArrayList<>();
        List<BadInput> faults = new ArrayList<>();
        List<Source> files = filesIn(folder);
        for (Source file : files) {
            LoadProgress.reached((double) (lessons.size() + faults.size()) / files.size());
            try {
                lessons.add(OpenedFile.lesson(file));
            } catch (BadInput bad) {
                faults.add(bad);
            }
        }
        if (lessons.isEmpty()) {
            throw faults.get(0);
        }
        faults.forEach(ReadLog::warn);
        return new OpenedFile.OfLessons(lessons);
    }

    private static boolean isThere(Source file) {
        if (!file.exists()) {
            ReadLog.warn(file.missing(new BadInput(file.name(), Text.of("lessonFile.notFile"))));
        }
        return file.exists();
    }

    private static boolean hasFrontMatter(Source file) {
        return new String(file.head(64), StandardCharsets.ISO_8859_1)
                .replaceAll("[^!-~]", "")
                .startsWith("---");
    }

    /** So that 2 comes before 10. */
    private static String sortKey(File file) {
        return Pattern.compile("\\d{1,9}")
                .matcher(file.getName().toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }
}
