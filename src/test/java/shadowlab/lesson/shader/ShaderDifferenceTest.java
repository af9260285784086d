package shadowlab.lesson.shader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ShaderDifferenceTest {
    private static final String ANSWER = "void main() {\n  a = 1;\n  // Why.\n  b = 2;\n}\n";

    @Test
    void aLineThatMustGoIsKeptAsACommentAndNoOtherIsMarked() {
        ShaderDifference difference = new ShaderDifference(ANSWER.replace("a = 1;", "a = 1;\n  a /= w;"), ANSWER);

        assertThat(difference.linesToChange()).containsExactly(3);
        assertThat(difference.solution(true).text())
                .isEqualTo("void main() {\n  a = 1;\n  // Wrong: a /= w;\n  // Why.\n  b = 2;\n}\n");
        assertThat(difference.solution(true).marked()).containsExactly(3);
        assertThat(difference.solution(false).text()).isEqualTo(ANSWER);
        assertThat(difference.solution(false).marked()).isEmpty();
    }

    @Test
    void aWrongLineStandsOverTheRightOne() {
        ShaderDifference.Solution solution =
                new ShaderDifference(ANSWER.replace("b = 2", "b = 3"), ANSWER).solution(true);

        assertThat(solution.text()).contains("  // Why.\n  // Wrong: b = 3;\n  b = 2;\n");
        assertThat(solution.marked()).containsExactly(4, 5);
        assertThat(solution.places()).containsExactly(4);
    }

    @Test
    void aMissingLineIsMarkedByItsPlaceholderOrElseByItsNeighbour() {
        assertThat(new ShaderDifference(ANSWER.replace("b = 2;", "// Here."), ANSWER).linesToChange())
                .containsExactly(4);
        assertThat(new ShaderDifference(ANSWER.replace("  a = 1;\n", ""), ANSWER).linesToChange())
                .containsExactly(2);
        assertThat(new ShaderDifference(ANSWER.replace("}\n", ""), ANSWER).linesToChange())
                .containsExactly(4);
    }

    @Test
    void spacesAreNoDifferenceAndAnEmptyPageHasNothingToMark() {
        assertThat(new ShaderDifference(ANSWER.replace(" = ", "="), ANSWER).linesToChange())
                .isEmpty();
        assertThat(new ShaderDifference("", ANSWER).linesToChange()).isEmpty();
        assertThat(new ShaderDifference("", ANSWER).solution(false))
                .isEqualTo(new ShaderDifference.Solution(ANSWER, new TreeSet<>()));
    }
}
