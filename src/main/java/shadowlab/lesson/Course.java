package shadowlab.lesson;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shadowlab.io.Source;
import shadowlab.text.PerLanguage;

/** The built-in lessons, in the order that {@code lessons/course.txt} lists them. */
public final class Course {
    /** Each is read once, so that its answers and goals are still ticked on coming back to it. */
    private static final PerLanguage<Map<String, Lesson>> READ = new PerLanguage<>(ConcurrentHashMap::new);

    private static final PerLanguage<Map<String, LessonSummary>> SUMMARIES = new PerLanguage<>(ConcurrentHashMap::new);

    /** The ready assignments, which are not part of the course. */
    public static final List<String> HOMEWORK = List.of("homework-planar-shadows", "homework-shadow-maps");

    private Course() {}

    static Optional<String> findHomework(String name) {
        return HOMEWORK.stream().filter(name::equalsIgnoreCase).findFirst();
    }

    public static LessonSummary summary(String name) {
        return SUMMARIES.get().computeIfAbsent(name, known -> reader(known).contents(() -> lesson(known)));
    }

    /** The name must be one of {@link #names}. */
    public static Lesson lesson(String name) {
        return READ.get().computeIfAbsent(name, known -> reader(known).read());
    }

    public static List<String> names() {
        return new Source.BuiltIn("lessons/course.txt")
                .text(1)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    public static LessonReader reader(String name) {
        return new LessonReader(source(name));
    }

    static Source source(String name) {
        return new Source.BuiltIn("lessons/" + (HOMEWORK.contains(name) ? "homework/" : "") + name + ".md");
    }

    /** The built-in lesson that goes by 2, 02, ray-meets-plane or 02-ray-meets-plane. */
    public static Optional<String> find(String numberOrName) {
        String wanted = numberOrName.toLowerCase(Locale.ROOT);
        return names().stream()
                .filter(name -> name.equals(wanted)
                        || name.replaceFirst("^\\d+-", "").equals(wanted)
                        || number(name).equals(Optional.of(wanted.replaceFirst("^0+(?=\\d)", ""))))
                .findFirst();
    }

    /** The number that a lesson's name begins with, without leading zeros. */
    public static Optional<String> number(String name) {
        Matcher digits = Pattern.compile("0*(\\d+)-").matcher(name);
        return digits.lookingAt() ? Optional.of(digits.group(1)) : Optional.empty();
    }

    /** Such as {@code 13.5 Acne}, for a playlist's line such as {@code 13-shadow-maps#acne}. */
    public static Optional<String> describeStep(String line) {
        String[] parts = line.split("#", 2);
        return find(parts[0])
                .filter(name -> parts.length == 2)
                .map(Course::summary)
                .flatMap(lesson -> IntStream.range(0, lesson.stepIds().size())
                        .filter(i -> lesson.stepIds().get(i).endsWith("#" + parts[1]))
                        .mapToObj(i -> number(lesson.name()).orElse("") + "." + (i + 1) + "   "
                                + lesson.stepTitles().get(i))
                        .findFirst());
    }

    public static Optional<String> after(String name) {
        return names().stream().dropWhile(other -> !other.equals(name)).skip(1).findFirst();
    }
}
