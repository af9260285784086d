package shadowlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static shadowlab.cli.CommandsTest.run;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import shadowlab.Samples;
import shadowlab.collections.Lists;
import shadowlab.homework.SampleHomework;

class ClassroomCommandsTest {
    @TempDir
    Path folder;

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void theKeysAnswerGetsTheMarks() {
        String lesson = SampleHomework.in(folder).name();
        JsonObject key = JsonParser.parseString(
                        run("key", lesson, "--student", "S1024").out().get(0))
                .getAsJsonObject();
        assertThat(key.keySet()).containsExactly("task", "given", "answer");
        Samples.file(
                folder,
                "a.json",
                "{\"format\": 1, \"student\": \"s1024\", \"name\": \"李\", \"answers\": {\"how-far\": "
                        + key.get("answer") + "}}");
        assertThat(run("grade", lesson, path("a.json"), "--out", path("m.csv")))
                .isEqualTo(new CommandsTest.Run(0, List.of(), ""));
        assertThat(folder.resolve("m.csv")).content(StandardCharsets.UTF_8).endsWith("\"s1024\",\"李\",2,2,0,0,0,0\r\n");
        assertThat(folder.resolve("m-report.html")).isNotEmptyFile();
        assertThat(run("grade", lesson, path("a.json"), path("gone.json"), "--out", path("m.csv"))
                        .status())
                .isEqualTo(1);
        assertThat(run("grade", lesson, path("a.json"), "--out", path("a.json")).err())
                .contains("it was not written");
    }

    @Test
    void aQuizHasMoodlesStructure() throws Exception {
        assertThat(run("quiz", SampleHomework.in(folder).name(), "--out", path("q.xml"), "--variants", "3")
                        .status())
                .isZero();
        Document quiz =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new File(path("q.xml")));
        XPath find = XPathFactory.newInstance().newXPath();
        assertThat(find.evaluate("/quiz/question[1][@type='category']/category/text", quiz))
                .isEqualTo("$course$/top/Shadow Lab/week3");
        assertThat(find.evaluate("count(//question[@type='numerical'])", quiz)).isEqualTo("3");
        assertThat(find.evaluate("//question[@type='multichoice']/answer[@fraction=100]/text", quiz))
                .isEqualTo("grows");
        String first = "//question[@type='numerical'][1]/";
        String html = find.evaluate(first + "questiontext[@format='html']/text", quiz);
        assertThat(html)
                .contains(
                        "\\({d}\\)",
                        "@@PLUGINFILE@@/" + find.evaluate(first + "questiontext/file[@path='/']/@name", quiz),
                        ">?</b>")
                .doesNotContain("$", "SECRET");
        assertThat(ImageIO.read(new ByteArrayInputStream(Base64.getDecoder()
                                .decode(find.evaluate(first + "questiontext/file[@encoding='base64']", quiz))))
                        .getWidth())
                .isPositive();
        Matcher given = Pattern.compile("sun is (\\d+)° up, and the probe ([\\d.]+) high")
                .matcher(html.replaceAll("<.*?>", ""));
        assertThat(given.find()).isTrue();
        assertThat(Double.parseDouble(find.evaluate(first + "answer[@fraction=100]/text", quiz)))
                .isCloseTo(
                        Double.parseDouble(given.group(2))
                                / Math.sin(Math.toRadians(Double.parseDouble(given.group(1)))),
                        within(1e-9));
        assertThat(find.evaluate(first + "answer/tolerance", quiz)).isEqualTo("0.01");
    }

    @Test
    void aFigureIsAPngAnSvgOrAGif() throws IOException {
        run("figure", "2", "--step", "5", "--pane", "chart", "--size", "300x200", "--out", path("a.png"));
        assertThat(ImageIO.read(new File(path("a.png"))).getWidth()).isEqualTo(300);
        run("figure", "2", "--step", "5", "--pane", "section", "--out", path("a.svg"));
        assertThat(folder.resolve("a.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("<title>The bottom: how steeply</title>");
        run(
                "figure",
                "2",
                "--step",
                "5",
                "--pane",
                "section",
                "--size",
                "150x100",
                "--from",
                "30",
                "--to",
                "60",
                "--seconds",
                "2",
                "--out",
                path("a.gif"));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(
                ImageIO.createImageInputStream(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("a.gif")))));
        assertThat(reader.getNumImages(true)).isEqualTo(25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--pane secton | a.png | did you mean 'section'",
                "--step 99 | a.png | --step must be",
                "--step 1 | a.jpg | must end in",
                "--seconds 0 | a.gif | from 1 to 30 seconds",
                "--from 3 --to 3 | a.gif | a different one",
                "--slider nothing | a.gif | --slider must name"
            })
    void aWrongCallForAFigureSaysWhy(String options, String out, String cause) {
        CommandsTest.Run run = run(Lists.concat(List.of("figure", "2", "--out", path(out)), List.of(options.split(" ")))
                .toArray(String[]::new));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void checkAndHandoutTakeAPlaylist() {
        String list = Samples.file(folder, "week.txt", "2.3\n3.1\n").name();
        assertThat(run("check", list).out()).containsExactly("week: 2 steps, 1 goal, 2 questions");
        run("handout", list, "--out", path("h.html"));
        assertThat(folder.resolve("h.html"))
                .content(StandardCharsets.UTF_8)
                .containsSubsequence("Solve for d", "Look from the side");
    }
}
