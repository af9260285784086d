package shadowlab.lesson;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shadowlab.io.Source;

/** What a list of lessons needs to know of one, which is quicker to read than the lesson itself. */
public record LessonSummary(
        Source source,
        String name,
        FrontMatter front,
        List<String> stepTitles,
        List<String> stepIds,
        Supplier<Lesson> lesson) {
    public static LessonSummary of(Lesson lesson) {
        return new LessonSummary(
                lesson.source(),
                lesson.name(),
                lesson.front(),
                lesson.steps().stream().map(Step::title).toList(),
                lesson.steps().stream().map(Step::id).toList(),
                () -> lesson);
    }

    /** The user's own lessons, and then the course. */
    public static List<LessonSummary> ofAll(List<Lesson> own) {
        return Stream.concat(
                        own.stream().map(LessonSummary::of),
                        Course.names().stream().map(Course::summary))
                .toList();
    }

    /** Such as {@code 2 · Where a ray meets a plane}. */
    public String caption() {
        return Course.number(name).map(number -> number + " · ").orElse("") + front.title();
    }
}
