package shadowlab.lesson;

import java.util.List;

/**
 * A lesson file, read.
 *
 * @param name the file's name without its extension
 */
public record Lesson(String name, String title, int minutes, List<Step> steps) {

    /** Such as {@code 02-ray-meets-plane: 8 steps, 5 goals, 3 questions}. */
    public String summary() {
        int goals = steps.stream().mapToInt(step -> step.goals().size()).sum();
        int questions = steps.stream().mapToInt(step -> step.questions().size()).sum();
        return name + ": " + counted(steps.size(), "step") + ", " + counted(goals, "goal") + ", "
                + counted(questions, "question");
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
