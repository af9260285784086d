package shadowlab.lesson;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.glsl.BadExpression;
import shadowlab.io.Source;
import shadowlab.presentation.Presentation;
import shadowlab.scene.Scene;
import shadowlab.storage.KeyValueFile;
import shadowlab.storage.KeyValueStore;
import shadowlab.storage.UserFolder;
import shadowlab.text.Text;

/** What the learner has answered, reached and written, and where they are. */
public final class Progress {
    private static final String FILE = "progress.json";
    static final String PLACE = "place";
    static final String DONE = "/done";
    static final String TYPED = "/typed";

    private final KeyValueStore store;

    private Progress(KeyValueStore store) {
        this.store = store;
    }

    /** Whatever the user should know of the file is handed on as a sentence, from any thread. */
    public static Progress savedIn(UserFolder home, Consumer<String> notices) {
        KeyValueStore store = new KeyValueStore(new KeyValueFile(home, FILE, notices));
        store.rewrite(ProgressMigration.OF_COURSE::applyTo);
        return new Progress(store);
    }

    public static Progress unsaved() {
        return new Progress(new KeyValueStore(null));
    }

    /** Where the learner was last, if that lesson can still be read. It changes no file. */
    public static Optional<Bookmark> lastPlace(UserFolder home) {
        Map<String, String> values = peek(home);
        try {
            return Optional.ofNullable(values.get(PLACE)).map(id -> {
                Source source = ProgressIds.source(id);
                Lesson lesson = source.file().isPresent()
                        ? OpenedFile.lesson(source)
                        : OpenedFile.builtIn(source.fileName().replace(".md", ""));
                new ProgressMigration(lesson.renames()).applyTo(values);
                return new Bookmark(
                        lesson,
                        Math.max(0, LessonSummary.of(lesson).stepIds().indexOf(values.getOrDefault(id + PLACE, ""))));
            });
        } catch (BadInput goneOrBroken) {
            return Optional.empty();
        }
    }

    static Map<String, String> peek(UserFolder home) {
        Map<String, String> values = new KeyValueFile(home, FILE, notice -> {}).peek();
        ProgressMigration.OF_COURSE.applyTo(values);
        return values;
    }

    /** The last place, or else the start of the course. */
    public static Bookmark placeToResume(UserFolder home) {
        return lastPlace(home)
                .orElseGet(() -> new Bookmark(Course.lesson(Course.names().get(0)), 0));
    }

    /** The step counts from 0. */
    public record Bookmark(Lesson lesson, int step) {}

    /** An author who gives a lesson ids, and leaves its words as they are, takes no tick from its learners. */
    public void migrate(Lesson lesson) {
        store.rewrite(new ProgressMigration(lesson.renames())::applyTo);
    }

    /** The choice that was picked last. */
    public Optional<Question.Choice> answer(Question question) {
        return store.get(question.id())
                .flatMap(picked -> question.choices().stream()
                        .filter(choice -> choice.id().equals(picked))
                        .findFirst());
    }

    public void choose(Question question, Question.Choice choice) {
        store.put(question.id(), choice.id());
        if (choice.right()) {
            store.put(question.id() + DONE, "");
        }
    }

    /** It stays so while the learner reads why the other choices are wrong. */
    public boolean hasAnswered(Question question) {
        return isDone(question.id());
    }

    public boolean hasReached(Goal goal) {
        return isDone(goal.id());
    }

    public void reach(Goal goal) {
        store.put(goal.id() + DONE, "");
    }

    /** What was typed last, even if it is half a line. */
    public Optional<String> typed(Exercise exercise) {
        return store.get(exercise.id() + TYPED).or(() -> written(exercise));
    }

    public void type(Exercise exercise, String text) {
        store.put(exercise.id() + TYPED, text);
    }

    /** The last line that could be run, which the picture is drawn with. */
    public Optional<String> written(Exercise exercise) {
        return store.get(exercise.id());
    }

    /** The step's scene, drawn with the learner's own line if they have written one that still fits. */
    public Scene startOf(Step step) {
        try {
            return step.exercise()
                    .flatMap(exercise -> written(exercise).map(exercise::compile))
                    .map(code -> step.start().withLearnerCode(Optional.of(code)))
                    .orElse(step.start());
        } catch (BadExpression inputsChanged) {
            return step.start();
        }
    }

    public void write(Exercise exercise, String line) {
        store.put(exercise.id(), line);
    }

    public boolean hasSolved(Exercise exercise) {
        return isDone(exercise.id());
    }

    public void solve(Exercise exercise) {
        store.put(exercise.id() + DONE, "");
    }

    /** Whether a step has a fault that is still to be named. */
    public boolean isHunting(Step step) {
        return step.questions().stream().anyMatch(question -> question.isHunt() && !hasAnswered(question));
    }

    public void arriveAt(Lesson lesson, Step step) {
        store.put(PLACE, ProgressIds.lesson(lesson.source()));
        store.put(ProgressIds.lesson(lesson.source()) + PLACE, step.id());
    }

    /** Notes whether a step that is on show is finished, so that a list of lessons need not read them whole. */
    public void review(Step step) {
        if (leftIn(step).isEmpty()) {
            store.put(step.id() + DONE, "");
        } else {
            store.removeAll(step.id() + DONE);
        }
    }

    public void finish(String id) {
        store.put(id + DONE, "");
    }

    public boolean isDone(String id) {
        return store.get(id + DONE).isPresent();
    }

    public long finishedSteps(LessonSummary lesson) {
        return lesson.stepIds().stream().filter(this::isDone).count();
    }

    /** The step that was left, counted from 0; or nothing if the lesson was never opened. */
    public Optional<Integer> placeIn(LessonSummary lesson) {
        return store.get(ProgressIds.lesson(lesson.source()) + PLACE)
                .map(id -> Math.max(0, lesson.stepIds().indexOf(id)));
    }

    public void forget(Step step) {
        store.removeAll(step.id() + "/");
    }

    public void forget(LessonSummary lesson) {
        store.removeAll(ProgressIds.lesson(lesson.source()));
    }

    /** Changes are saved in the background. This returns once they all have been, or cannot be. */
    public void save() {
        store.save();
    }

    /** Whether the shader would give away the answer to a bug hunt or an exercise. */
    public boolean withholdsCode(Step step) {
        return isHunting(step)
                || step.shader().isPresent()
                || !step.exercise().stream().allMatch(this::hasSolved);
    }

    /** Without the panes that would give a prediction or a bug hunt away, until that is over. */
    public Presentation presentationOf(Step step) {
        if (isPredicting(step)) {
            return step.withoutEvidence();
        }
        return isHunting(step) ? step.presentation() : step.unmasked();
    }

    /** Whether a step holds back its evidence and its tasks. Any answer brings them out, since a wrong one needs them most. */
    public boolean isPredicting(Step step) {
        return step.questions().stream()
                .limit(1)
                .anyMatch(question -> !question.isHunt() && answer(question).isEmpty() && !hasAnswered(question));
    }

    /** What is still to be done in a step, such as "1 question, 2 goals"; or an empty text. */
    public String leftIn(Step step) {
        long code = step.exercise().stream().filter(it -> !hasSolved(it)).count()
                + step.shader().stream().filter(it -> !isDone(it.id())).count();
        return Stream.of(
                        counted(
                                "question",
                                step.questions().stream()
                                        .filter(it -> !hasAnswered(it))
                                        .count()),
                        counted(
                                "goal",
                                step.goals().stream()
                                        .filter(it -> !hasReached(it))
                                        .count()),
                        counted("exercise", code))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    private static Optional<String> counted(String task, long count) {
        return count == 0 ? Optional.empty() : Optional.of(Text.of("left." + task + (count == 1 ? "" : "s"), count));
    }
}
