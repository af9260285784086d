package shadowlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.io.scene.SceneReader;
import shadowlab.io.yaml.Yaml;
import shadowlab.io.yaml.YamlNormaliser;
import shadowlab.scene.Scene;

/** Scenes as people type them, with any keyboard and any editor. */
class TypedTextTest {
    private static final String CLEAN =
            "format: 1\nprobe: [0, -3, 0.5]\nlight: {kind: lamp, elevation: 45}\nobjects:\n  - model: cube\n    zUp: true\n";

    @TempDir
    Path folder;

    private Scene read(String text) {
        return SceneReader.read(Samples.file(folder, "s.yaml", text));
    }

    private static Yaml yaml(String text) {
        return Yaml.parse(text, "block", new SourceLine(Source.onDisk("b.md"), 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format：1\nprobe：【0，–3，0.5】\nlight：｛kind：lamp，elevation：45°｝\nobjects：\n　- model：cube\n　　zUp：true\n",
                "format: 1　\nprobe:　［０、−３、０．５］　# 探针\nlight:\n　kind: lamp　\n　elevation:45 °\nobjects: [{model: cube，zUp: true}]",
                "Format: 1\nPROBE: [0, —3, 0.5]\nLight.Kind: Lamp\nlight.Elevation: 45º\nObjects:\n  - Model: Cube\n    ZUP: Yes\n"
            })
    void whatHasOneMeaningIsRead(String typed) {
        assertThat(read(typed)).isEqualTo(read(CLEAN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
ask: Task #1 is easy                  | Task #1 is easy
ask: 注意：分母，分子【一】            | 注意：分母，分子【一】
ask: 【注意】                          | 【注意】
{ask: 是，对：好，why: 因为}           | 是，对：好
{ask: a #2, why: b}                   | a #2
ask: "$2 \\times \\theta$"            | $2 \\times \\theta$
ask: "$a \\\\cdot b$ \\u00e9"         | $a \\cdot b$ é
ask: 'it''s # kept'                   | it's # kept
""")
    void aSentenceKeepsItsOwnPunctuation(String block, String sentence) {
        assertThat(yaml(block).get("ask").text()).isEqualTo(sentence);
    }

    @Test
    void laterLinesOfASentenceAreNotTakenForKeys() {
        assertThat(yaml("ask: 第一行\n  第二行\n  note：x\nwhy: |\n  a：b\n").toString())
                .isEqualTo("{ask: 第一行第二行 note：x, why: a：b\n}");
    }

    @Test
    void aFilesNameKeepsItsBracketsAndBackslashes() {
        assertThat(yaml("{model: 【新】桌，椅.obj, picture: \"art\\new\\tree.png\"}").toString())
                .isEqualTo("{model: 【新】桌，椅.obj, picture: art\\new\\tree.png}");
    }

    @Test
    void aCommentThatCutsASentenceShortIsWarnedOf() {
        assertThat(Samples.warningsOf(() -> yaml("id: a # fine\nask: Press the # key")))
                .startsWith("b.md:2: '# key' is read as a comment");
    }

    @Test
    void allFaultsAreReportedAtOnceAndOddCharactersAreNamed() {
        assertThatThrownBy(
                        () -> read(
                                "format: 1\nprobe: [0, 3′, x]\nligth: {}\nlight: {kind: torch}\nobjects:\n  - {model: gone.obj, scale: 2°}\n"))
                .extracting(failure -> failure.getMessage()
                        .replace(folder + File.separator, "")
                        .lines()
                        .toList())
                .isEqualTo(List.of(
                        "s.yaml:2: 'probe' must be a number, not '3′' (it holds U+2032, prime)",
                        "s.yaml:2: 'probe' must be a number, not 'x'",
                        "s.yaml:3: unknown key 'ligth'; did you mean 'light'?",
                        "s.yaml:4: unknown kind 'torch'; the choices are lamp, sun",
                        "s.yaml:6: there is no model file 'gone.obj'",
                        "s.yaml:6: 'scale' is not an angle, so it takes no degree sign"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
GBK          | 太阳越低，影子就越长。这是为什么？
Big5         | 太陽越低，影子就越長。這是為什麼？
Shift_JIS    | 太陽が低いほど、影は長くなります。
EUC-KR       | 해가 낮을수록 그림자는 길어집니다.
windows-1251 | Чем ниже солнце, тем длиннее тень.
windows-1252 | Größe, été, naïve – 30° “déjà”
""")
    void aCodePageIsToldFromItsLettersWithAWarning(String codePage, String sentence) {
        String text = "a\ntitle: " + sentence;
        assertThat(Samples.warningsOf(
                        () -> assertThat(TextDecoder.decode(text.getBytes(Charset.forName(codePage)), "f"))
                                .isEqualTo(text)))
                .startsWith("f:2: the file is not UTF-8");
    }

    @Test
    void oneStrayByteSpoilsNothingElse() {
        byte[] bytes = "影子\r\n\r\n30? café".getBytes(StandardCharsets.UTF_8);
        bytes[12] = (byte) 0xB0;
        assertThat(Samples.warningsOf(
                        () -> assertThat(TextDecoder.decode(bytes, "f")).isEqualTo("影子\n\n30° café")))
                .startsWith("f:3: this line has a byte");
    }

    /** Whatever is typed, the rewriting must end, and the only complaint must be ours. */
    @Test
    void noJumbleOfPunctuationBreaksTheReader() {
        List<String> pieces = List.of(
                "ask", "ab", ":", "：", " ", "　", "\n", "  ", "- ", "[", "]", "{", "}", "【", "】", "｛", "｝", ",", "，",
                "、", "'", "\"", "\\", "$", "#", "1", "|", "影");
        Random random = new Random(5);
        for (int i = 0; i < 20_000; i++) {
            String text =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            assertThat(YamlNormaliser.mended(text, new SourceLine(Source.onDisk("f"), 1))
                            .split("\n", -1))
                    .as(text)
                    .hasSameSizeAs(text.split("\n", -1));
        }
    }
}
