package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Samples;
import shadowlab.error.BadInput;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.SceneParameters;
import shadowlab.technique.PaneKind;

class LessonReaderTest {
    private static final String LESSON = """
            ---
            format: 1
            title: Café <b>shadows</b>
            ---

            ## Lower the sun

            ```step
            set: {light.elevation: 40}
            panes: [view, section, formula, chart]
            controls: [light.elevation]
            chart: {x: light.elevation, y: d}
            ```

            The bottom, [$L \\cdot N$](term:denominator), of <i>the</i> [light](show:L),
            [this high](scrub:probe.y), gives [](value:d).

            ```formula
            \\term{d}{d} = \\frac{\\value{numerator}}{\\term{denominator}{\\value{denominator}}} \\
              = \\value{d}
            ```

            ```question
            ask: So $d$ is
            choices:
              - {text: "- 2", why: "No."}
              - {text: large, right: true}
            ```

            ```goal
            ask: Make $d = 4$.
            reach: {d: {near: 4, within: 0.05}}
            solution: {light.elevation: 30}
            ```
            """;

    @TempDir
    Path folder;

    private Lesson check(String text) {
        return OpenedFile.lesson(Samples.file(folder, "mine.md", text));
    }

    @Test
    void readsEveryPart() {
        Lesson lesson = check(LESSON);
        Step step = lesson.steps().get(0);
        assertThat(lesson.summary()).isEqualTo("mine: 1 step, 1 goal, 1 question");
        assertThat(step.text().plainText())
                .isEqualTo("The bottom, L \\cdot N, of <i>the</i> light, this high, gives d.");
        assertThat(step.questions().get(0).choices().get(0).text().plainText()).isEqualTo("- 2");
        assertThat(step.presentation().panes())
                .containsExactlyInAnyOrder(
                        PaneKind.VIEW, PaneKind.SECTION, PaneKind.FORMULA, PaneKind.CHART, PaneKind.CONTROLS);
        assertThat(step.presentation().formula())
                .singleElement()
                .satisfies(line -> assertThat(line.values()).containsExactly("numerator", "denominator", "d"));
        assertThat(step.presentation().editable().allows(SceneParameters.PROBE.component(1)))
                .isTrue();
        assertThat(step.presentation().editable().allows(LightParameters.AZIMUTH))
                .isFalse();
    }

    @Test
    void howAFileWasSavedMakesNoDifference() {
        assertThat(check(LESSON.replace("## ", "##\u00a0")).steps()).hasSize(1);
        for (byte[] bytes : Samples.asPeopleSaveIt(LESSON)) {
            Lesson lesson = new LessonReader(Samples.file(folder, "mine.md", bytes)).read();
            assertThat(lesson.title()).isEqualTo("Café <b>shadows</b>");
            assertThat(lesson.summary()).isEqualTo("mine: 1 step, 1 goal, 1 question");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            format: 1              | format: 7                 | 2  | format 7 needs a newer
            title:                 | titel:                    | 3  | did you mean 'title'?
            light.elevation: 40    | light.elevaton: 40        | 9  | did you mean 'light.elevation'?
            light.elevation: 40    | projector.fov: 40         | 9  | has nothing for 'projector.fov'
            view, section          | view, sektion             | 10 | did you mean 'section'?
            controls: [light.elevation] | drag: [line.d]       | 11 | no mark that drags 'line.d'
            y: d}                  | y: P}                     | 12 | not a single number
            term:denominator       | term:denominater          | 15 | did you mean 'denominator'?
            show:L                 | show:lamp                 | 15 | did you mean 'light'?
            value:d)               | value:Px)                 | 16 | did you mean 'P.x'?
            light.elevation: 40    | object.model: a.obj       | 9  | list of objects
            text: large,           | text: "\\frac12",         | 27 | write it twice
            show:L                 | shwo:L                    | 15 | did you mean 'show'?
            value:d)               | value:dd)                 | 16 | did you mean 'd'?
            \\cdot                 | \\includegraphics{x}      | 15 | unknown TeX command 'includegraphics'
            \\frac                 | \\newcommand              | 19 | unknown TeX command 'newcommand'
            \\frac{                | \\frac{{                  | 19 | never closed
            \\frac                 | \\left(\\right.\\right)   | 19 | cannot be typeset
            ```formula             | ```formla                 | 18 | did you mean 'formula'?
            right: true            | right: false              | 25 | exactly one
            text: large,           | text: large, and so on,   | 27 | in quotes
            near: 4, within: 0.05  | above: 3                  | 33 | already met
            light.elevation: 30    | light.elevation: 20       | 33 | it makes 'd' 5.85
            light.elevation: 30    | plane.point.y: -0.57      | 33 | which the learner cannot
            light.elevation: 30    | light.elevation: 150      | 33 | outside its range
            """)
    void aFaultIsNamedWithItsFileAndLine(String right, String wrong, int line, String cause) {
        assertThatThrownBy(() -> check(LESSON.replace(right, wrong)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("mine.md:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aDamagedLessonGivesALessonOrAClearError() {
        java.util.Random random = new java.util.Random(5);
        String noise = "{}[]:,$\\`#-&*%_^\n\"' x0";
        for (int i = 0; i < 400; i++) {
            StringBuilder text = new StringBuilder(LESSON);
            text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
            try {
                assertThat(check(text.toString()).steps()).isNotEmpty();
            } catch (BadInput bad) {
                assertThat(bad.text()).containsPattern("mine\\.md:\\d+: \\S");
            }
        }
    }
}
