package shadowlab.lesson;

import java.util.List;
import java.util.Map;
import shadowlab.collections.Lists;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;

/**
 * A lesson file, read.
 *
 * @param name the file's name without its extension
 * @param files its own, and then the others that it reads
 * @param stamp that of those files when they were read
 * @param renames from the names that its progress had before it had ids, to the present ones
 * @param translations of the files that its words come from
 */
public record Lesson(
        String name,
        FrontMatter front,
        List<Step> steps,
        List<Source> files,
        long stamp,
        Map<String, String> renames,
        List<Translation> translations) {
    /** The stamp is the source's, from before it was read. The log has the other files that were read with it. */
    static Lesson of(
            Source source,
            long stamp,
            ReadLog log,
            FrontMatter front,
            List<Step> steps,
            Map<String, String> renames,
            List<Translation> translations) {
        List<Source> others =
                log.files().stream().<Source>map(Source.OnDisk::new).toList();
        return new Lesson(
                nameOf(source),
                front,
                steps,
                Lists.concat(List.of(source), others),
                stamp + stampOf(others),
                renames,
                translations);
    }

    static String nameOf(Source source) {
        return source.fileName().replaceFirst("\\.[^.]*$", "");
    }

    public static long stampOf(List<Source> files) {
        return files.stream().mapToLong(Source::stamp).sum();
    }

    public String title() {
        return front.title();
    }

    /** The step whose picture stands for the lesson. */
    public Step cover() {
        return steps.stream()
                .filter(step -> step.hasId(front.picture()))
                .findFirst()
                .orElse(steps.get(steps.size() - 1));
    }

    public Source source() {
        return files.get(0);
    }

    public boolean isStudentCopy() {
        return !front.homework().isEmpty();
    }

    public boolean isBuiltIn() {
        return source() instanceof Source.BuiltIn;
    }

    /** Such as {@code 02-ray-meets-plane: 8 steps, 5 goals, 3 questions}. Programs read it, so it is the same in every language. */
    public String summary() {
        int goals = steps.stream()
                .mapToInt(step ->
                        step.goals().size() + step.tasksOf(Blank.OfGoal.class).size())
                .sum();
        int questions = steps.stream()
                .mapToInt(step -> step.questions().size()
                        + step.numerics().size()
                        + step.tasksOf(Blank.OfChoice.class).size())
                .sum();
        return name + ": " + counted(steps.size(), "step") + ", " + counted(goals, "goal") + ", "
                + counted(questions, "question");
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
