package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Samples;
import shadowlab.effect.Effects;
import shadowlab.io.Source;
import shadowlab.lesson.shader.ShaderJudge;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.lesson.shader.Trial;

/** An author's own shader exercise, which is the one in the guide. */
class ShaderTaskReaderTest {

    @TempDir
    Path folder;

    private Lesson read(UnaryOperator<String> change) {
        String block = Source.onDisk("docs/lessons.md")
                .text(1)
                .split("```yaml\n(?=ask: Write the distance)", -1)[1]
                .split("```", 2)[0];
        Samples.file(folder, "shadow.glsl", Effects.example().replace("\n", "\r\n"));
        return OpenedFile.lesson(Samples.file(
                folder,
                "own.md",
                "---\nformat: 1\ntitle: Own\n---\n## One\n```shader\n" + change.apply(block) + "```\n"));
    }

    @Test
    void theGuidesExampleStartsWithOneLineToWrite() {
        ShaderTask task = read(text -> text).steps().get(0).shader().orElseThrow();

        assertThat(task.linesToChange(task.start()))
                .singleElement()
                .satisfies(line ->
                        assertThat(task.start().lines().toList().get(line - 1)).isEqualTo("    float d = 0.0;"));
        assertThat(new ShaderJudge(task).judge(task.start().replace("d = 0.0", "d = L0.y / -L.y"), () -> false))
                .hasValueSatisfying(failure -> {
                    assertThat(failure.where().sentence()).isEqualTo("The floor is lower.");
                    assertThat(failure.mistakes())
                            .extracting(Trial.Mistake::name)
                            .containsExactly("The floor is taken to be at y = 0");
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            answer: shadow.glsl | answer: gone.glsl     | 8: there is no file
            judge: shadow       | judge: shadwo         | 10: unknown judge 'shadwo'; did you mean 'shadow'?
            "float d = ...;"    | "float e = ...;"      | 9: the shader has no 'float e = ...;' to change
            "float d = 0.0;"    | "float d = dot(L0 - P0, N) / -dot(L, N);" | 7: the shader that the exercise starts with is already right
            -L0.y / L.y         | -L0.y / l.y           | 7: the mistake 'The floor is taken to be at y = 0' does not compile
            """)
    void aFaultIsNamedWithItsLine(String right, String wrong, String error) {
        assertThatThrownBy(() -> read(text -> text.replace(right, wrong))).hasMessageContaining("own.md:" + error);
    }
}
