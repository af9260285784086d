package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Samples;
import shadowlab.text.CjkText;

/** Lessons as people type them. */
class TypedLessonTest {
    @TempDir
    Path folder;

    private Lesson read(String body) {
        return OpenedFile.lesson(Samples.file(folder, "l.md", "---\nformat: 1\ntitle: T\n---\n" + body));
    }

    /** Maths in angle brackets, and bold in square ones. */
    private static String written(Prose.Span span) {
        return span instanceof Prose.Words words
                ? (words.emphasis() == Prose.Emphasis.BOLD ? "[" + words.text() + "]" : words.text())
                : "<" + ((Prose.Maths) span).source() + ">";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
It costs $5 or $10.      | It costs $5 or $10.
From 5$ to 10$.          | From 5$ to 10$.
Pay $5, and $x$ grows.   | Pay $5, and <x> grows.
$2x$ and $ y $ and $3$   | <2x> and < y > and <3>
So $$d = 1$$.            | So <d = 1>.
**注意：**分母很小        | [注意：]分母很小
这是**「分母」**啊        | 这是[「分母」]啊
好。**$d$**是距离         | 好。<d>是距离
写`a：**中`              | 写a：**中
第一行⏎**第二**行，⏎next⏎one | 第一行[第二]行，next one
""")
    void proseIsReadAsItIsMeant(String typed, String meant) {
        assertThat(read("## A\n" + typed.replace('⏎', '\n')).steps().get(0).text().blocks().get(0).spans().stream()
                        .map(TypedLessonTest::written)
                        .collect(Collectors.joining()))
                .isEqualTo(meant);
    }

    @Test
    void aHeadingMayHaveAFullWidthSpaceOrNone() {
        assertThat(read("##　一\n##二\n### Not a step\n＃＃ 三\n```Step\nPanes：【View】\n```")
                        .steps())
                .extracting(Step::title)
                .containsExactly("一", "二", "三");
    }

    @Test
    void theFaultsOfAllStepsAndBlocksAreReportedAtOnce() {
        String lesson = """
## One
```step
show: [lihgt, L]
controls: [light.elevaton]
```
[a](show:Q9) and $\\openout$
```goal
{ask: Go., reach: {dd: {above: 1}}, solution: {prob.y: 1}}
```
## Two
```goal
{ask: Go., reach: {d: {above: 1}}, solution: {probe.y: 1}}
```
""";
        assertThatThrownBy(() -> read(lesson))
                .satisfies(failure -> assertThat(
                                failure.getMessage().lines().map(line -> line.replaceFirst(".*?l\\.md:(\\d+).*", "$1")))
                        .containsExactly("7", "8", "10", "10", "12", "12", "16"))
                .hasMessageContaining("unknown TeX command 'openout'; docs/lessons.md lists the choices");
    }

    @Test
    void chineseBreaksBetweenLettersButNeverBeforeAFullStop() {
        assertThat(CjkText.pieces("影子（shadow）很长。")).containsExactly("影", "子", "（shadow）", "很", "长。");
    }

    @Test
    void marksFromAChineseKeyboardAreMarkdowns() {
        Step step =
                read("## 一\n1、看【太阳】（show：light）\n2、拖动\n\n-一点\n\n···goal\nask：降低\nreach：{d：{above：4}}\nsolution：{light.elevation：20度}\n···\n```step\ncontrols: [light.elevation]\n```")
                        .steps()
                        .get(0);
        assertThat(step.text().blocks())
                .extracting(block -> ((Prose.Paragraph) block).marker())
                .containsExactly("1.", "2.", "•");
        assertThat(step.text().plainText()).isEqualTo("看太阳\n拖动\n一点");
        assertThat(step.goals()).hasSize(1);
    }
}
