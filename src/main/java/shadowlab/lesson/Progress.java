package shadowlab.lesson;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;

/** What the learner has answered and reached since the program started. */
public final class Progress {
    private final IdentityHashMap<Question, Question.Choice> answers = new IdentityHashMap<>();
    private final Set<Goal> reached = Collections.newSetFromMap(new IdentityHashMap<>());

    public Optional<Question.Choice> answer(Question question) {
        return Optional.ofNullable(answers.get(question));
    }

    public void choose(Question question, Question.Choice choice) {
        answers.put(question, choice);
    }

    public boolean hasReached(Goal goal) {
        return reached.contains(goal);
    }

    public void reach(Goal goal) {
        reached.add(goal);
    }

    /** Makes a step's questions and goals fresh again. */
    public void forget(Step step) {
        step.questions().forEach(answers::remove);
        step.goals().forEach(reached::remove);
    }
}
