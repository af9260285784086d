package shadowlab.lesson;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.registry.Conflicts;
import shadowlab.scene.LearnerCode;
import shadowlab.scene.Scene;

/** Judges a learner's line by its values, so that any form of the right one passes. */
public record ExerciseJudge(Exercise exercise, Scene start) {
    public static final int SCENES = 200;

    private static final double TOLERANCE = 1e-4;

    /** An error this large can be seen in a picture. */
    private static final double PLAIN_ERROR = 0.15;

    /** Beyond this, a divisor is all but zero, and a line that guards against that is not wrong. */
    private static final double LARGEST = 100;

    /** A scene in which the line fails, as like the learner's own as may be; or nothing if it passes. */
    public Optional<Scene> counterexample(LearnerCode code, Scene shown) {
        List<Scene> scenes = Stream.concat(
                        Stream.of(shown.withLearnerCode(Optional.empty())).filter(this::isFair), scenes().stream())
                .toList();
        return scenes.stream()
                .filter(scene -> error(code, scene) > PLAIN_ERROR)
                .findFirst()
                .or(() -> scenes.stream().max(Comparator.comparingDouble(scene -> error(code, scene))))
                .filter(scene -> error(code, scene) > TOLERANCE);
    }

    /** The same ones every time. They stray further and further from the start. */
    public List<Scene> scenes() {
        Random random = new Random(Variation.SEED);
        return IntStream.range(0, 10 * SCENES)
                .mapToObj(i -> Variation.of(
                        start.withLearnerCode(Optional.empty()),
                        exercise.varied(),
                        random,
                        Math.min(1, (i + 8) / 40.0)))
                .filter(this::isFair)
                .limit(SCENES)
                .toList();
    }

    private boolean isFair(Scene scene) {
        return Conflicts.in(scene).isEmpty()
                && DoubleStream.of(exercise.result().numbersIn(scene)).allMatch(value -> Math.abs(value) < LARGEST)
                && exercise.inputs().stream()
                        .flatMapToDouble(input -> DoubleStream.of(input.numbersIn(scene)))
                        .allMatch(Double::isFinite);
    }

    private double error(LearnerCode code, Scene scene) {
        double[] right = exercise.result().numbersIn(scene);
        double[] given = code.valueIn(scene);
        return IntStream.range(0, right.length)
                .mapToDouble(i -> Math.abs(given[i] - right[i]) / (1 + Math.abs(right[i])))
                .map(error -> Double.isNaN(error) ? Double.POSITIVE_INFINITY : error)
                .max()
                .orElseThrow();
    }
}
