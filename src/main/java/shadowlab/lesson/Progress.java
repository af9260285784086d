package shadowlab.lesson;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.glsl.BadExpression;
import shadowlab.io.Source;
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

    /** As it is now, to come back to. */
    public Progress unsavedCopy() {
        return new Progress(store.unsavedCopy());
    }

    public Practice practice(Numeric numeric) {
        return new Practice(store, numeric);
    }

    /** The lesson must be a students' copy. */
    public AnswerSheet sheet(Lesson lesson) {
        return new AnswerSheet(store, lesson.front().homework());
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
    public Scene drawnWithOwnLine(Step step, Scene scene) {
        try {
            return step.exercise()
                    .flatMap(exercise -> written(exercise).map(exercise::compile))
                    .map(code -> scene.withLearnerCode(Optional.of(code)))
                    .orElse(scene);
        } catch (BadExpression inputsChanged) {
            return scene;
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

    /** What is still to be done in a step, such as "1 question, 2 goals"; or an empty text. */
    public String leftIn(Step step) {
        List<String> kinds = step.tasks().stream()
                .filter(it -> !isFinished(it.task()))
                .map(it -> switch (it.kind()) {
                    case "goal" -> "goal";
                    case "exercise", "shader" -> "exercise";
                    default -> "question";
                })
                .toList();
        return Text.list(Stream.of("question", "goal", "exercise")
                .flatMap(kind -> counted(kind, Collections.frequency(kinds, kind)).stream())
                .toList());
    }

    /** Whether it has been done rightly; in homework, whether it has any answer. */
    public boolean isFinished(Task task) {
        return task instanceof Blank
                ? store.get(task.id()).filter(it -> !it.isBlank()).isPresent()
                : isDone(task.id());
    }

    private static Optional<String> counted(String task, long count) {
        return count == 0 ? Optional.empty() : Optional.of(Text.of("left." + task + (count == 1 ? "" : "s"), count));
    }
}
