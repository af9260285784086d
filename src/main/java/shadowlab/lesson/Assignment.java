package shadowlab.lesson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.text.Text;

/** A lesson as homework: its tasks, each under the name that hand-ins and the table of marks know it by. */
public record Assignment(Lesson lesson, List<Item> items) {

    /** The number is its step's, from 1. */
    public record Item(String name, ScoredTask scored, Step step, int number) {}

    public static Lesson requireAnswers(Lesson lesson) {
        if (lesson.isStudentCopy()) {
            throw new BadInput(lesson.source().name(), Text.of("copy.isCopy"));
        }
        return lesson;
    }

    public static Assignment of(Lesson lesson) {
        requireAnswers(lesson);
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < lesson.steps().size(); i++) {
            for (ScoredTask scored : lesson.steps().get(i).tasks()) {
                items.add(new Item(
                        unused(nameOf(scored, i, lesson), items),
                        scored,
                        lesson.steps().get(i),
                        i + 1));
            }
        }
        if (items.isEmpty()) {
            throw new BadInput(lesson.source().name(), Text.of("copy.noTasks"));
        }
        return new Assignment(lesson, List.copyOf(items));
    }

    /** What its copies and their hand-ins know it by. */
    public String tag() {
        return lesson.name() + "-" + ProgressIds.digest(lesson.front().originalTitle());
    }

    /** The lesson may have been renamed since it was set, or given another title, but not both. */
    public boolean answersTo(String tag) {
        return tag.endsWith("-" + ProgressIds.digest(lesson.front().originalTitle()))
                || lessonNameIn(tag).equals(lesson.name());
    }

    public static String lessonNameIn(String tag) {
        return tag.replaceFirst("-\\w+$", "");
    }

    public double points() {
        return items.stream().mapToDouble(item -> item.scored().points()).sum();
    }

    /** Each numeric question's name, and one student's numbers for it. */
    public Map<String, Numeric.Problem> keyFor(StudentId student) {
        Map<String, Numeric.Problem> key = new LinkedHashMap<>();
        for (Item item : items) {
            if (item.scored().task() instanceof Numeric numeric) {
                key.put(item.name(), student.problemOf(numeric, item.name()));
            }
        }
        return key;
    }

    /** Its id. One that has none, or that shares it with a task of another step, goes by its step too. */
    private static String nameOf(ScoredTask scored, int step, Lesson lesson) {
        String own = scored.givenId().orElse(scored.kind());
        long sharing = lesson.steps().stream()
                .flatMap(it -> it.tasks().stream())
                .filter(it -> it.givenId().filter(own::equalsIgnoreCase).isPresent())
                .count();
        String longer = lesson.steps().get(step).givenId().orElse("step" + (step + 1)) + "." + own;
        return scored.givenId().isPresent() && sharing == 1
                ? own
                : longer.substring(Math.max(0, longer.length() - ProgressIds.LONGEST_ID + 5));
    }

    private static String unused(String name, List<Item> earlier) {
        return Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? name : name + "-" + n)
                .filter(tried -> earlier.stream().noneMatch(item -> item.name().equalsIgnoreCase(tried)))
                .findFirst()
                .orElseThrow();
    }
}
