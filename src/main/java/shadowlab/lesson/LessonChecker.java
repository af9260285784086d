package shadowlab.lesson;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import shadowlab.analysis.Readouts;
import shadowlab.error.BadInput;
import shadowlab.error.ErrorCollector;
import shadowlab.figure.formula.BadFormula;
import shadowlab.io.ReadLog;
import shadowlab.io.SourceLine;
import shadowlab.io.scene.Edits;
import shadowlab.lesson.shader.ShaderJudge;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.ValueFormatter;
import shadowlab.registry.Conflicts;
import shadowlab.scene.Conflict;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.scene.parameter.Range;
import shadowlab.technique.Reading;
import shadowlab.text.Text;

/** Proves what reading a lesson cannot: that its formulas typeset, and that its goals and exercises can be done. */
final class LessonChecker {
    private LessonChecker() {}

    /** Returns the step, or throws for all of its faults. */
    static Step checked(Step step) {
        ErrorCollector problems = new ErrorCollector();
        step.formulas().forEach(written -> problems.check(() -> typeset(written, new Evaluation(step.start()))));
        step.tasks().forEach(scored -> {
            if (scored.task() instanceof Numeric numeric) {
                problems.check(() -> prove(numeric, step, scored.place()));
            }
        });
        step.goals().forEach(goal -> problems.check(() -> prove(goal, step)));
        step.exercise().ifPresent(exercise -> problems.check(() -> prove(exercise, step.start())));
        step.shader().ifPresent(task -> problems.check(() -> prove(task)));
        problems.throwIfAny();
        return step;
    }

    private static void typeset(Step.LocatedFormula written, Evaluation evaluation) {
        ValueFormatter values = new ValueFormatter();
        try {
            written.formula().typeset(name -> values.tex(name, evaluation.read(name)), true);
        } catch (BadFormula bad) {
            throw written.place().error(String.valueOf(bad.getMessage()));
        }
    }

    private static void prove(Numeric numeric, Step step, SourceLine place) {
        String answer = numeric.answer().name();
        if (!Double.isFinite(numeric.first().answer())) {
            throw place.error(Text.of("proof.noValue", answer));
        }
        if (numeric.tryToDraw("check").isEmpty()) {
            throw place.error(Text.of("proof.noVariedValue", answer));
        }
        if (numeric.ask().values().anyMatch(answer::equals)) {
            ReadLog.warn(place.error(Text.of("proof.showsAnswer", answer)));
        }
        for (VariedNumber varied : numeric.varied()) {
            if (hasSoundEnds(varied.parameter()) && !isStated(varied.parameter(), numeric, step)) {
                ReadLog.warn(place.error(
                        Text.of("proof.hiddenNumber", varied.parameter().name())));
            }
        }
    }

    private static boolean hasSoundEnds(NumberParameter number) {
        return DoubleStream.of(number.range().min(), number.range().max())
                .allMatch(end -> number.constraint().complaint(end).isEmpty());
    }

    /** Whether the learner can tell one end of a number's range from the other, if the answer can. */
    private static boolean isStated(NumberParameter number, Numeric numeric, Step step) {
        Evaluation low =
                new Evaluation(number.set(numeric.start(), number.range().min()));
        Evaluation high =
                new Evaluation(number.set(numeric.start(), number.range().max()));
        Predicate<String> differs =
                name -> !ValueFormatter.plain(low.read(name)).equals(ValueFormatter.plain(high.read(name)));
        return !differs.test(numeric.answer().name())
                || Stream.of(
                                numeric.ask().values(),
                                step.text().values(),
                                step.presentation().subjects().stream()
                                        .filter(name -> Readouts.find(name).isPresent()))
                        .flatMap(Function.identity())
                        .filter(name -> !name.equals(numeric.answer().name()))
                        .anyMatch(differs);
    }

    private static void prove(Goal goal, Step step) {
        if (goal.isMetBy(step.start())) {
            throw goal.place().error(Text.of("proof.alreadyMet"));
        }
        Scene solved = goal.solve(step.start());
        for (ParameterValue<?> setting : goal.solution()) {
            requireAllowed(setting.parameter(), step, solved, goal.place());
        }
        Optional<Conflict> conflict = Conflicts.in(solved);
        if (conflict.isPresent()) {
            throw goal.place().error(conflict.get().cause());
        }
        for (Condition condition : goal.conditions()) {
            Reading reading = condition.readout().read(solved);
            if (!condition.accepts(reading)) {
                throw goal.place()
                        .error(Text.of("proof.unmet", condition.readout().name(), ValueFormatter.plain(reading)));
            }
        }
    }

    private static void prove(Exercise exercise, Scene start) {
        ExerciseJudge judge = new ExerciseJudge(exercise, start);
        if (judge.scenes().size() < ExerciseJudge.SCENES) {
            throw exercise.place().error(Text.of("proof.fewScenes"));
        }
        if (judge.counterexample(exercise.compile(exercise.answer()), start).isPresent()) {
            throw exercise.place()
                    .error(Text.of("proof.mismatch", exercise.result().readout().name()));
        }
        if (judge.counterexample(exercise.compile(exercise.start()), start).isEmpty()) {
            throw exercise.place().error(Text.of("proof.lineIsRight"));
        }
    }

    /** A start that does not compile is allowed, since reading an error can be the exercise. */
    private static void prove(ShaderTask task) {
        requireCompiles(task, Text.of("proof.answer"), task.trial().answer());
        task.trial()
                .mistakes()
                .forEach(mistake -> requireCompiles(task, Text.of("proof.mistake", mistake.name()), mistake.text()));
        if (!Edits.isBlank(task.edit().effect().get()) && new ShaderJudge(task).passes(task.start())) {
            throw task.place().error(Text.of("proof.shaderIsRight"));
        }
    }

    private static void requireCompiles(ShaderTask task, String what, String text) {
        try {
            Edits.compile(task.edit().document(), text);
        } catch (BadInput bad) {
            throw task.place()
                    .error(Text.of("proof.uncompiled", what, bad.problems().get(0)));
        }
    }

    private static void requireAllowed(Parameter<?> parameter, Step step, Scene solved, SourceLine place) {
        EditableParameters editable = step.presentation().editable();
        for (Parameter<?> control : parameter.controls()) {
            if (control.get(solved).equals(control.get(step.start()))) {
                continue;
            }
            if (!editable.allows(control)) {
                throw place.error(Text.of("proof.notEditable", control.name()));
            }
            if (control instanceof NumberParameter number) {
                Range range = editable.ranged(number).range();
                if (number.get(solved) < range.min() - 1e-9 || number.get(solved) > range.max() + 1e-9) {
                    throw place.error(Text.of("proof.outOfRange", control.name()));
                }
            }
        }
    }
}
