package shadowlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static shadowlab.cli.CommandsTest.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import shadowlab.cli.CommandsTest.Run;
import shadowlab.text.Language;

class LanguageOptionTest {
    private static final Language CHINESE = new Language("zh");

    @TempDir
    Path folder;

    private static List<String> words(String call) {
        return Stream.of(call.split(" ")).filter(it -> !it.isEmpty()).toList();
    }

    private static Run call(String call) {
        return run(words(call).toArray(String[]::new));
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** Returns the run in Chinese. */
    private static Run printsTheSameInBoth(String... arguments) {
        Run chinese =
                run(Stream.concat(Stream.of("--lang=zh"), Stream.of(arguments)).toArray(String[]::new));
        assertThat(chinese.out()).isNotEmpty().isEqualTo(run(arguments).out());
        return chinese;
    }

    @ParameterizedTest
    @ValueSource(strings = {"--lang zh solve -h", "solve --lang=zh -h", "--lang en solve -h --lang zh_CN"})
    void itStandsAnywhereAndLastsForOneRun(String call) {
        assertThat(call(call).out()).startsWith("用法：");
        assertThat(Language.current()).isEqualTo(Language.ENGLISH);
    }

    @Test
    void itIsTakenOutOfTheCall() {
        assertThat(LanguageOption.in(words("--lang zh")).rest()).isEmpty();
        assertThat(LanguageOption.in(words("solve -- --lang zh")).code()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'', zh, zh", "open 2, zh, zh", "solve a, zh, en", "--lang en, zh, en", "'', xx, en", "'', '', en"})
    void theWindowsChoiceIsOnlyForTheWindow(String call, String chosen, String used) {
        assertThat(LanguageOption.in(words(call)).language(() -> chosen, Language.ENGLISH))
                .isEqualTo(new Language(used));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--lang xx", "solve a.yaml --lang=xx", "--lang="})
    void anUnknownCodeIsAWrongCall(String call) {
        Run run = call(call);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("en, zh", "--help");
    }

    @Test
    void allHelpIsInChineseAndFitsATerminal() {
        List<String> commands = new ArrayList<>(List.of(""));
        for (Class<?> command : Objects.requireNonNull(Main.class.getAnnotation(CommandLine.Command.class))
                .subcommands()) {
            commands.add(Objects.requireNonNull(command.getAnnotation(CommandLine.Command.class))
                    .name());
        }
        for (String command : commands) {
            List<String> help = call(command + " --help --lang zh").out();
            assertThat(String.join("\n", help)).contains("--lang", "显示此帮助").doesNotContain("Usage", " the ");
            assertThat(help).allSatisfy(line -> {
                assertThat(line).doesNotMatch("\\s*[，。、；：）].*");
                assertThat(line.length() + line.chars().filter(c -> c >= 0x2E80).count())
                        .as(line)
                        .isLessThanOrEqualTo(80);
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve a --colour              | 未知的选项：“--colour”
            slove                         | 无法识别的参数：“slove”
            solv                          | 你是不是想输入：“solve”
            solve                         | 缺少必需的选项或参数：“SCENE”
            render a                      | 缺少必需的选项或参数：“--out”
            render a --out                | 选项“--out”需要一个值（F.png）
            render a --out b --out c      | 选项“--out”只能指定一次
            render a --out b --buffer x   | 可选的有 colour、mask
            render a --out b --size 0     | --size 必须形如 960x640
            open 2 --step x               | “x”不是整数
            bench --triangles 100,x       | 不是整数
            inspect a --time x            | “x”不是数
            solve a --lang                | 选项“--lang”需要一个值
            """)
    void aWrongCallIsExplainedInChinese(String call, String complaint) {
        Run run = call("--lang zh " + call);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(complaint, "请参见");
    }

    @Test
    void jsonIsTheSameInEveryLanguage() throws IOException {
        String scene = file("a.yaml", "{format: 1, objects: [{model: cube}]}");
        printsTheSameInBoth("solve", scene, "--readout", "case,height");
        printsTheSameInBoth("trace", scene, "--pixel", "48,25", "--size", "96x64");
        printsTheSameInBoth("inspect", file("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"), "absent.obj");
        printsTheSameInBoth("key", "2", "--student", "s1");
    }

    @Test
    void anErrorIsEnglishInTheJsonAndChineseForThePerson() throws IOException {
        file("a.glsl", "#version 330 core\n");
        Run run = printsTheSameInBoth("solve", file("a.yaml", "{format: 1, technique: custom, effect: a.glsl}"));
        assertThat(run.out().get(0)).contains("an effect needs a pass");
        assertThat(run.err()).containsOnlyOnce("效果至少需要一个通道");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aBadPipesJsonIsEnglishToo() throws IOException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "--lang=zh",
                        "solve",
                        "/dev/stdin")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        java.getOutputStream().write("{format: 1, ligth: 2}".getBytes(StandardCharsets.UTF_8));
        java.getOutputStream().close();
        String json = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(json).contains("error", "/dev/stdin").doesNotContain("empty");
        assertThat(CHINESE.writes(json)).isFalse();
    }

    @Test
    void checkPassesAnUntranslatedLessonAndFailsAHalfTranslatedOne() throws IOException {
        String lesson = file("mine.md", "---\nformat: 1\ntitle: Mine\n---\n## One\n");
        assertThat(run("check", lesson, "--lang=zh"))
                .satisfies(it -> assertThat(it.status()).isZero())
                .extracting(Run::err)
                .asString()
                .contains("没有找到译文");
        assertThat(run("translate", lesson).status()).isEqualTo(2);

        assertThat(run("translate", lesson, "--lang=zh").out())
                .singleElement()
                .asString()
                .contains("共 2 段，待译 2 段");
        assertThat(run("check", lesson, "--lang=zh").status()).isEqualTo(1);
        assertThat(run("check", lesson).err()).isEmpty();

        file("zh/mine.md", "## title\n我的\n## 1/title\n一\n");
        run("translate", lesson, "--lang=zh");
        assertThat(printsTheSameInBoth("check", lesson).err()).isEmpty();
    }
}
