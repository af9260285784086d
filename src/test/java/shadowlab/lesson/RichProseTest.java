package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.export.ExportFigure;
import shadowlab.export.Handout;
import shadowlab.io.Source;

class RichProseTest {
    @TempDir
    Path folder;

    private Lesson read(String text) {
        return OpenedFile.lesson(Samples.file(
                folder, "mine.md", "---\nformat: 1\ntitle: Mine\n---\n## A step\n\n" + text.replace('⏎', '\n')));
    }

    private List<Prose.Block> blocks(String text) {
        return read(text).steps().get(0).text().blocks();
    }

    @Test
    void aHandoutHasPicturesTablesLinksMathsAndCode() {
        Samples.file(
                folder, "my board.png", ExportFigure.png(new BufferedImage(3000, 30, BufferedImage.TYPE_INT_ARGB)));
        String html = Handout.of(List.of(read("""
                ![The "board"](my%20board.png)

                | Light | $d$ |
                | --- | ---: |
                | sun | [](value:d) |

                See [Blinn](https://example.org/?a=1&b="2").

                $$\\frac{\\partial z}{\\partial x}$$

                ```cpp
                if (a < b) {}
                ```

                ```notes
                Only for the speaker.
                ```
                """)), true);
        assertThat(html)
                .contains("<img src=\"data:image/png;base64,", "alt=\"The &quot;board&quot;\"")
                .containsPattern("<td style=\"text-align:right\"><b [^>]*>2.50</b></td>")
                .contains("<a href=\"https://example.org/?a=1&amp;b=&quot;2&quot;\">Blinn</a>")
                .contains("class=\"maths displayed\"", "<pre>if (a &lt; b) {}</pre>")
                .doesNotContain("speaker");
    }

    @Test
    void displayedMathsMayHaveLinesThatLookLikeMarkdown() {
        assertThat(blocks("$$⏎a⏎=⏎b⏎- c⏎$$"))
                .singleElement()
                .extracting(Prose.Block::spans)
                .satisfies(spans -> assertThat(spans)
                        .singleElement()
                        .matches(Prose.Span::isDisplayed)
                        .extracting(Prose.Span::plainText)
                        .isEqualTo("\na\n=\nb\n- c\n"));
    }

    @Test
    void listsKeepTheirNumbersAndTheirLevels() {
        assertThat(blocks("3. one⏎   - inner⏎4. two"))
                .map(Prose.Paragraph.class::cast)
                .map(it -> it.marker() + it.indent())
                .containsExactly("3.0", "•1", "4.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "c",
                "c++",
                "go",
                "hlsl",
                "wgsl",
                "metal",
                "text",
                "tex",
                "sh",
                "shell",
                "shaderlab",
                "python",
                "glsl text"
            })
    void codeMayBeInAnyLanguage(String language) {
        assertThat(blocks("```" + language + "⏎x = 1⏎```")).containsExactly(new Prose.Listing("x = 1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ![A](https://example.org/a.png)       ; 7 ; never fetched
            ![A](gone.png)                        ; 7 ; no picture file
            ![A](mine.md)                         ; 7 ; the picture is left out
            a <b>bold</b> word                    ; 7 ; HTML is shown as text
            <!-- a note --> and more              ; 7 ; what follows this comment
            ~~wrong~~                             ; 7 ; struck-through
            a note[^1]                            ; 7 ; footnotes
            so \\(x\\) is                         ; 7 ; do not start maths
            the angle \\theta                     ; 7 ; looks like TeX
            |a|b|⏎|-|-|⏎|1|$|x|$|                 ; 9 ; more cells
            |a|b|⏎|1|2|                           ; 7 ; looks like a table
            - a⏎  ```goal⏎  ask: b⏎  ```          ; 8 ; inside other text
            ```quiz⏎ask: b⏎```                    ; 7 ; students see this block
            ```speaker-notes⏎b⏎```                ; 7 ; students see this block
            '## Find $L_0$'                       ; 7 ; title is plain text
            """)
    void whatWouldBeDroppedOrGarbledIsAWarning(String text, int line, String warning) {
        assertThat(Samples.warningsOf(() -> read(text))).contains("mine.md:" + line + ": ", warning);
    }

    @Test
    void theCourseGivesNoWarning() {
        assertThat(Samples.warningsOf(
                        () -> Course.names().forEach(name -> Course.reader(name).read())))
                .isEmpty();
    }

    /** The guide's list is the one that authors rely on. */
    @Test
    void everyCommandInTheGuideIsTypeset() {
        String listed = Source.onDisk("docs/lessons.md").text(1).replaceFirst("(?s).*?\n\n(    frac .*?)\n\n.*", "$1");
        Set<String> needMore = Set.of("left", "right", "hline", "limits");
        String formulas = Stream.of(listed.strip().split("\\s+"))
                .filter(command -> !needMore.contains(command))
                .map(command -> "$\\" + command + (command.matches("[bB]igg?[lr]?") ? "(" : "{R}{b}") + "$")
                .collect(Collectors.joining(" "));
        assertThat(blocks(formulas).get(0).spans())
                .filteredOn(Prose.Maths.class::isInstance)
                .hasSizeGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"matrix}", "Bmatrix}", "vmatrix}", "Vmatrix}", "smallmatrix}", "aligned}", "array}{c|c}\\hline"})
    void environmentsAreTypeset(String opening) {
        String tex = "$$\\begin{" + opening + " a & b \\\\ c & d \\end{" + opening.replaceFirst("}.*", "") + "}$$";
        assertThat(blocks(tex).get(0).spans()).singleElement().isInstanceOf(Prose.Maths.class);
    }

    @Test
    void anArrayCannotRepeatItsColumns() {
        assertThatThrownBy(() -> read("$\\begin{array}{*{999999999}{c}} a \\end{array}$"))
                .hasMessageContaining("mine.md:7: an array needs its columns");
    }
}
