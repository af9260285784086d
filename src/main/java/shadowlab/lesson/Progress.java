package shadowlab.lesson;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import shadowlab.expression.BadExpression;
import shadowlab.io.BadInput;
import shadowlab.io.Source;
import shadowlab.scene.Scene;
import shadowlab.storage.Home;
import shadowlab.storage.Ledger;
import shadowlab.storage.LedgerFile;

/** What the learner has answered, reached and written, and where they are. */
public final class Progress {
    private static final String FILE = "progress.json";
    private static final String PLACE = "place";
    static final String DONE = "/done";
    static final String TYPED = "/typed";

    private final Ledger ledger;

    private Progress(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Whatever the user should know of the file is handed on as a sentence, from any thread. */
    public static Progress savedIn(Home home, Consumer<String> notices) {
        Ledger ledger = new Ledger(new LedgerFile(home, FILE, notices));
        ledger.rewrite(ProgressMigration.OF_COURSE::applyTo);
        return new Progress(ledger);
    }

    public static Progress unsaved() {
        return new Progress(new Ledger(null));
    }

    /** Where the learner was last, if that lesson can still be read. It changes no file. */
    public static Optional<Bookmark> lastPlace(Home home) {
        Map<String, String> values = new LedgerFile(home, FILE, notice -> {}).peek();
        ProgressMigration.OF_COURSE.applyTo(values);
        try {
            return Optional.ofNullable(values.get(PLACE)).map(id -> {
                Source source = Ids.source(id);
                Lesson lesson = source.file().isPresent()
                        ? Opened.lesson(source)
                        : Opened.builtIn(source.fileName().replace(".md", ""));
                new ProgressMigration(lesson.renames()).applyTo(values);
                return new Bookmark(
                        lesson,
                        Math.max(0, Contents.of(lesson).stepIds().indexOf(values.getOrDefault(id + PLACE, ""))));
            });
        } catch (BadInput goneOrBroken) {
            return Optional.empty();
        }
    }

    /** The last place, or else the start of the course. */
    public static Bookmark placeToResume(Home home) {
        return lastPlace(home)
                .orElseGet(() -> new Bookmark(Course.lesson(Course.names().get(0)), 0));
    }

    /** The step counts from 0. */
    public record Bookmark(Lesson lesson, int step) {}

    /** An author who gives a lesson ids, and leaves its words as they are, takes no tick from its learners. */
    public void migrate(Lesson lesson) {
        ledger.rewrite(new ProgressMigration(lesson.renames())::applyTo);
    }

    /** The choice that was picked last. */
    public Optional<Question.Choice> answer(Question question) {
        return ledger.get(question.id())
                .flatMap(picked -> question.choices().stream()
                        .filter(choice -> choice.id().equals(picked))
                        .findFirst());
    }

    public void choose(Question question, Question.Choice choice) {
        ledger.put(question.id(), choice.id());
        if (choice.right()) {
            ledger.put(question.id() + DONE, "");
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
        ledger.put(goal.id() + DONE, "");
    }

    /** What was typed last, even if it is half a line. */
    public Optional<String> typed(Exercise exercise) {
        return ledger.get(exercise.id() + TYPED).or(() -> written(exercise));
    }

    public void type(Exercise exercise, String text) {
        ledger.put(exercise.id() + TYPED, text);
    }

    /** The last line that could be run, which the picture is drawn with. */
    public Optional<String> written(Exercise exercise) {
        return ledger.get(exercise.id());
    }

    /** The step's scene, drawn with the learner's own line if they have written one that still fits. */
    public Scene startOf(Step step) {
        try {
            return step.exercise()
                    .flatMap(exercise -> written(exercise).map(exercise::draft))
                    .map(draft -> step.start().withDraft(Optional.of(draft)))
                    .orElse(step.start());
        } catch (BadExpression inputsChanged) {
            return step.start();
        }
    }

    public void write(Exercise exercise, String line) {
        ledger.put(exercise.id(), line);
    }

    public boolean hasSolved(Exercise exercise) {
        return isDone(exercise.id());
    }

    public void solve(Exercise exercise) {
        ledger.put(exercise.id() + DONE, "");
    }

    /** Whether a step has a fault that is still to be named. */
    public boolean isHunting(Step step) {
        return step.questions().stream().anyMatch(question -> question.isHunt() && !hasAnswered(question));
    }

    public void arriveAt(Lesson lesson, Step step) {
        ledger.put(PLACE, Ids.lesson(lesson.source()));
        ledger.put(Ids.lesson(lesson.source()) + PLACE, step.id());
    }

    /** Notes whether a step that is on show is finished, so that a list of lessons need not read them whole. */
    public void review(Step step) {
        boolean finished = step.questions().stream().allMatch(this::hasAnswered)
                && step.goals().stream().allMatch(this::hasReached)
                && step.exercise().stream().allMatch(this::hasSolved);
        if (finished) {
            ledger.put(step.id() + DONE, "");
        } else {
            ledger.removeAll(step.id() + DONE);
        }
    }

    public boolean isDone(String id) {
        return ledger.get(id + DONE).isPresent();
    }

    public long finishedSteps(Contents lesson) {
        return lesson.stepIds().stream().filter(this::isDone).count();
    }

    /** The step that was left, counted from 0; or nothing if the lesson was never opened. */
    public Optional<Integer> placeIn(Contents lesson) {
        return ledger.get(Ids.lesson(lesson.source()) + PLACE)
                .map(id -> Math.max(0, lesson.stepIds().indexOf(id)));
    }

    public void forget(Step step) {
        ledger.removeAll(step.id() + "/");
    }

    public void forget(Contents lesson) {
        ledger.removeAll(Ids.lesson(lesson.source()));
    }

    /** Changes are saved in the background. This returns once they all have been, or cannot be. */
    public void save() {
        ledger.save();
    }
}
