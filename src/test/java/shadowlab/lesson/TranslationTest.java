package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shadowlab.collections.Lists;
import shadowlab.error.BadInput;
import shadowlab.io.Source;
import shadowlab.text.Language;
import shadowlab.text.Stamp;

class TranslationTest {
    private static final Language CHINESE = Language.named("zh").orElseThrow();

    private static final String LESSON = """
            ---
            format: 1
            title: A low sun
            ---
            ## Lower it

            ```step
            id: lower
            controls: [light.elevation]
            chart: {x: light.elevation, y: d, rivals: {higher up: {probe.y: 3}}}
            ```

            The [ray](show:L) travels [](value:d).

            ```derivation
            \\text{far} = \\value{d} % divide
            ```

            ```question
            ask: What does $d$ do?
            choices:
              - {text: shrinks, why: Not so.}
              - {id: b, text: grows, right: true, why: "$d > 0$"}
            ```
            """;

    private static final String CHINESE_WORDS = """
            ## title
            低低的太阳
            ## lower/title
            降低太阳
            ## lower/text
            [光线](show:L)走过 [](value:d)。
            ## lower/question-1/ask
            $d$ 会怎样？
            ## lower/question-1/choices/1/text
            变小
            ## lower/question-1/choices/1/why
            不对。
            ## lower/question-1/choices/b/text
            变大
            ## lower/formula/1
            距离
            ## lower/formula/2
            相除
            ## lower/chart/rivals/higher up
            更高处
            """;

    @TempDir
    Path folder;

    private Path lesson;
    private Path translation;

    @BeforeEach
    void writeBoth() throws IOException {
        lesson = Files.writeString(folder.resolve("sun.md"), LESSON);
        translation =
                Files.writeString(Files.createDirectory(folder.resolve("zh")).resolve("sun.md"), CHINESE_WORDS);
        update();
    }

    private Lesson read(Language language) {
        return language.during(() -> OpenedFile.lesson(new Source.OnDisk(lesson.toFile())));
    }

    private void update() {
        read(CHINESE).translations().forEach(Translation::update);
    }

    private List<String> faults() {
        return read(CHINESE).translations().stream()
                .flatMap(it -> it.faults().stream())
                .map(fault -> fault.text().replace(folder + File.separator, ""))
                .toList();
    }

    private static void change(Path file, String old, String replacement) throws IOException {
        assertThat(Files.readString(file)).contains(old);
        Files.writeString(file, Files.readString(file).replace(old, replacement));
    }

    /** All that progress and marks go by, and all that a step shows besides its words. */
    private static List<Object> substance(Lesson lesson) {
        return lesson.steps().stream()
                .<Object>map(step -> List.of(
                        step.id(),
                        step.tasks().stream().map(it -> it.task().id()).toList(),
                        step.questions().stream()
                                .flatMap(question -> question.choices().stream())
                                .map(choice -> choice.id() + choice.right())
                                .toList(),
                        step.presentation().layers(),
                        step.presentation().panes(),
                        step.telltales()))
                .toList();
    }

    @Test
    void everyKindOfPassageIsTranslated() {
        Lesson read = read(CHINESE);
        Step step = read.steps().get(0);

        assertThat(faults()).isEmpty();
        assertThat(List.of(read.title(), step.title(), step.text().plainText()))
                .containsExactly("低低的太阳", "降低太阳", "光线走过 d。");
        assertThat(step.questions().get(0).choices())
                .extracting(it -> it.text().plainText())
                .containsExactly("变小", "变大");
        assertThat(step.presentation().formula().get(0).reason()).isEqualTo("相除");
        assertThat(step.presentation().formula().get(0).right().pieces().get(0)).contains("距离");
        assertThat(step.presentation().plot().toString()).contains("更高处");
    }

    @Test
    void progressAndHomeworkGoByTheOriginalEvenWithNoIds() {
        assertThat(substance(read(CHINESE))).isEqualTo(substance(read(Language.ENGLISH)));
        assertThat(read(CHINESE).renames()).isEqualTo(read(Language.ENGLISH).renames());
        assertThat(Assignment.of(read(CHINESE)).tag())
                .isEqualTo(Assignment.of(read(Language.ENGLISH)).tag());
    }

    @Test
    void aMissingPassageIsNamedAtItsLineInTheOriginal() throws IOException {
        change(lesson, "ask: What does $d$ do?", "id: new\nask: What does $d$ do?");

        assertThat(faults()).contains("sun.md:21: 'lower/new/ask' is missing from zh" + File.separator + "sun.md");
        assertThat(faults()).filteredOn(fault -> fault.contains("is left over")).hasSize(4);
    }

    @Test
    void wordsForAnOlderOriginalAreNotShownUntilTheyAreRevised() throws IOException {
        change(lesson, "shrinks", "halves");
        update();

        assertThat(faults())
                .singleElement()
                .asString()
                .contains("choices/1/text", "older original", Stamp.of("halves"));
        assertThat(read(CHINESE)
                        .steps()
                        .get(0)
                        .questions()
                        .get(0)
                        .choices()
                        .get(0)
                        .text()
                        .plainText())
                .isEqualTo("halves");
        assertThat(Files.readString(translation)).contains("halves\n-->\n变小");

        change(translation, Stamp.of("shrinks"), Stamp.of("halves"));
        assertThat(faults()).isEmpty();
    }

    @Test
    void wrappingTheOriginalsLinesChangesNothing() throws IOException {
        change(lesson, " travels ", "\ntravels ");

        assertThat(faults()).isEmpty();
    }

    @Test
    void aDroppedOrAnAddedLivePartIsAFault() throws IOException {
        change(translation, "[光线](show:L)", "光线");
        change(translation, "不对。", "是 [](value:d)。");

        assertThat(faults())
                .hasSize(2)
                .anyMatch(it -> it.endsWith("has dropped show:L"))
                .anyMatch(it -> it.contains("has value:d"));
        assertThat(substance(read(CHINESE))).isEqualTo(substance(read(Language.ENGLISH)));
    }

    @Test
    void badMathsIsNamedAtItsLineInTheTranslation() throws IOException {
        change(translation, "$d$ 会", "$\\frak{d}$ 会");
        long line = Files.readString(translation)
                        .lines()
                        .takeWhile(it -> !it.contains("frak"))
                        .count()
                + 1;

        assertThatThrownBy(() -> read(CHINESE)).hasMessageStartingWith(translation + ":" + line + ": ");
    }

    @Test
    void aFileFromNotepadReadsAsACleanOne() throws IOException {
        String typed = Files.readString(translation)
                .replace("## ", "＃＃")
                .replace("](show:L)", "]（show：L）")
                .replace("\n", " \r\n");
        for (String encoding : List.of("UTF-8", "UTF-16LE", "GBK")) {
            Files.write(translation, ((encoding.equals("GBK") ? "" : "\ufeff") + typed).getBytes(encoding));

            assertThat(faults()).as(encoding).isEmpty();
            assertThat(read(CHINESE).steps().get(0).text().plainText()).isEqualTo("光线走过 d。");
        }
    }

    @Test
    void updatingDropsNoWordsAndLeavesAFileThatIsNoTranslation() throws IOException {
        change(lesson, "id: lower", "id: other");
        change(lesson, "Lower it", "Sink it");
        change(translation, "## title", "<!-- 译者 -->\n## title");
        update();
        assertThat(Files.readString(translation)).contains("<!-- 译者 -->", "降低太阳", "## other/title");
        assertThat(read(CHINESE).steps().get(0).text().plainText()).isEqualTo("光线走过 d。");

        change(translation, "Sink it", "落下");
        assertThatThrownBy(this::update).hasMessageContaining("“other/title”的注释被改动过");
        assertThat(Files.readString(translation)).contains("落下");

        Files.writeString(translation, LESSON);
        assertThatThrownBy(this::update).isInstanceOf(BadInput.class);
        assertThat(translation).hasContent(LESSON);
        assertThat(read(CHINESE).title()).isEqualTo("A low sun");
    }

    @Test
    void theStudentsCopyHasTheTranslationButNoneOfItsReasons() throws IOException {
        File copy = folder.resolve("out").resolve("copy.md").toFile();
        Files.createDirectory(folder.resolve("out"));

        assertThat(CHINESE.during(() -> StudentCopy.write(Assignment.of(read(CHINESE)), copy)))
                .isEmpty();

        Step step = OpenedFile.lesson(new Source.OnDisk(copy)).steps().get(0);
        assertThat(step.title() + step.text().plainText()).isEqualTo("降低太阳光线走过 d。");
        assertThat(Files.readString(copy.toPath())).contains("变小", "相除", "更高处").doesNotContain("不对", "shrinks");
    }

    static List<String> builtIn() {
        return Lists.concat(Course.names(), Course.HOMEWORK);
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void aBuiltInLessonIsWholeAndTheSameInEveryLanguage(String name) {
        for (Language language : Language.ALL.subList(1, Language.ALL.size())) {
            Lesson translated = language.during(() -> Course.lesson(name));

            assertThat(translated.translations()).flatMap(Translation::faults).isEmpty();
            assertThat(substance(translated)).isEqualTo(substance(Course.lesson(name)));
        }
    }

    @Test
    void theGlossaryAndTheFaultsAreWhole() {
        for (Language language : Language.ALL.subList(1, Language.ALL.size())) {
            assertThat(language.during(Translations::ofReference))
                    .isNotEmpty()
                    .flatMap(Translation::faults)
                    .isEmpty();
        }
    }

    @Test
    void chineseTermsAreFoundWithNoSpacesRoundThem() {
        assertThat(CHINESE.during(() -> Glossary.termsIn("用PCF读取阴影贴图的纹素")).stream()
                        .filter(run -> run.entry().isPresent())
                        .map(Glossary.TextRun::text))
                .containsExactly("PCF", "阴影贴图", "纹素");
    }

    @Test
    void aChineseSentenceFindsItsFault() {
        assertThat(CHINESE.during(() -> FaultSearch.among(Faults.all(), "为什么我的阴影有条纹")))
                .extracting(Fault::seen)
                .isNotEmpty()
                .anyMatch(seen -> seen.contains("条纹"));
        assertThat(CHINESE.during(() -> FaultSearch.among(Faults.all(), "麒麟"))).isEmpty();
    }
}
