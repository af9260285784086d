package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.presentation.Evaluation;
import shadowlab.scene.LearnerCode;
import shadowlab.scene.Scene;

class ExerciseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            2  # dot(P0 - L0, N) / dot(L, N)
            2  # (dot(normalize(N), L0) - dot(normalize(N), P0)) / dot(-L, normalize(N))
            3  # L0 + (h - L0.y) / L.y * L
            3  # float3(L0.x - L.x * (L0.y - h) / L.y, h, L0.z - L.z * (L0.y - h) / L.y)
            8  # (clip.xy + clip.w) / (2.0 * clip.w)
            8  # lerp(float2(0.5, 0.5), float2(1, 1), clip.xy / clip.ww)
            13 # step(depth, stored + bias)
            13 # depth - stored <= bias
            """)
    void anyFormOfTheRightLinePassesAndDrawsTheTruePicture(String lesson, String line) {
        Step step = exerciseOf(lesson);
        LearnerCode code = step.exercise().orElseThrow().compile(line);

        assertThat(judge(step).counterexample(code, step.start())).isEmpty();
        assertThat(percentWrong(step.start().withLearnerCode(Optional.of(code))))
                .isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            2  # dot(L0 - P0, N) / dot(L, N)
            2  # dot(P0 - L0, N)
            2  # dot(L, N) / dot(P0 - L0, N)
            2  # -L0.y / L.y
            2  # -dot(L0, N) / dot(L, N)
            2  # dot(P0 - L0, N) / dot(L, normalize(N))
            2  # 0.0 / 0.0
            3  # L0 + L * (L0.y - h) / L.y
            3  # L0 - L * L0.y / L.y
            3  # L0 - L * (L0.y - h)
            3  # vec3(L0.x - L.x * (L0.y - h) / L.y, h, L0.z)
            3  # L0 / 0.0
            8  # clip.xy * 0.5 + 0.5
            8  # clip.xy / clip.w
            8  # (clip.xy * 0.5 + 0.5) / clip.w
            8  # clip.xy / clip.z * 0.5 + 0.5
            8  # clip.xy / 8.0 + 0.5
            8  # clip.xy / 0.0
            13 # depth > stored ? 0.0 : 1.0
            13 # depth + bias > stored ? 0.0 : 1.0
            13 # depth - bias > stored ? 1.0 : 0.0
            13 # depth == stored
            13 # sqrt(-depth)
            """)
    void aWrongLineIsShownASceneWhoseNumberAndPictureAreWrong(String lesson, String line) {
        Step step = exerciseOf(lesson);
        Exercise exercise = step.exercise().orElseThrow();
        LearnerCode code = exercise.compile(line);

        Scene failing = judge(step).counterexample(code, step.start()).orElseThrow();

        assertThat(code.valueIn(failing)).isNotEqualTo(exercise.result().numbersIn(failing));
        assertThat(percentWrong(failing.withLearnerCode(Optional.of(code)))).isGreaterThan(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            {ask: a, inputs: [L0], match: height, answer: L0.x}               # the answer does not match 'height' in every scene
            {ask: a, inputs: [L0], match: height, answer: L0.y, start: L0.y}  # the line that the exercise starts with is already right
            {ask: a, inputs: [L0], match: height, answer: L0}                 # in 'answer': Column 1: this is a vec3, but must be a float; dot(a, b) and a.y give floats
            {ask: a, inputs: [L0.y], match: height, answer: y}                # 'L0.y' is no name for a variable; give it one, as in {x: L0.y}
            {ask: a, inputs: [case], match: height, answer: y}                # 'case' is neither a number nor a vector
            {ask: a, inputs: [clip], match: w, answer: clip.w}                # the inputs and the result have no value in most of the scenes that 'vary' leads to
            """)
    void aBadExerciseIsRefusedWithItsLine(String block, String cause, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.md"), "---\nformat: 1\ntitle: Own\n---\n## One\n```exercise\n" + block + "\n```\n");

        assertThatThrownBy(() -> OpenedFile.file(file.toFile())).hasMessage(file + ":7: " + cause);
    }

    private static Step exerciseOf(String lesson) {
        return OpenedFile.builtIn(lesson).steps().stream()
                .filter(step -> step.exercise().isPresent())
                .findFirst()
                .orElseThrow();
    }

    private static ExerciseJudge judge(Step step) {
        return new ExerciseJudge(step.exercise().orElseThrow(), step.start());
    }

    private static double percentWrong(Scene scene) {
        return new Evaluation(scene).read("wrong").numberOrNaN();
    }
}
