package shadowlab.homework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadowlab.Samples;
import shadowlab.collections.Lists;
import shadowlab.io.ReadLog;
import shadowlab.lesson.Assignment;
import shadowlab.lesson.Course;
import shadowlab.lesson.Step;
import shadowlab.lesson.StudentId;

class MarksTest {
    @TempDir
    Path folder;

    private Assignment assignment;
    private Path inbox;

    @BeforeEach
    void setHomework() throws IOException {
        assignment = SampleHomework.read(folder);
        inbox = Files.createDirectory(folder.resolve("inbox"));
    }

    private static String handIn(String student, String name, Map<String, ?> answers) {
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("format", 1);
        file.put("student", student);
        file.put("name", name);
        file.put("answers", answers);
        return new Gson().toJson(file);
    }

    private Marks grade() {
        return Marks.of(assignment, List.of(inbox.toFile()));
    }

    /** The height over the sine of the elevation, from the numbers that the student is given. */
    private double byHand(String student) {
        Map<String, Double> given =
                assignment.keyFor(new StudentId(student)).get("how-far").given();
        return given.get("probe.y") / Math.sin(Math.toRadians(given.get("light.elevation")));
    }

    /** An answer, and the points that it must get. */
    private record Try(Object answer, double points) {}

    private Map<String, List<Try>> triesOf(String student) {
        double d = byHand(student);
        String right = SampleHomework.SHADER;
        return new TreeMap<>(Map.of(
                "how-far",
                        List.of(
                                new Try(d, 2),
                                new Try(String.format(Locale.GERMANY, "%.2f", d), 2),
                                new Try(Math.round(1000 * d) + "/1000", 2),
                                new Try(d + 0.011, 0),
                                new Try(-d, 0),
                                new Try("about three", 0),
                                new Try(List.of(d), 0)),
                "sinks", List.of(new Try("B", 1), new Try("b", 1), new Try("A", 0), new Try("Z", 0)),
                "four",
                        List.of(
                                new Try(Map.of("light.elevation", 30), 0.5),
                                new Try(Map.of("light.elevation", 35), 0),
                                // This makes d = 4 too, but no control does it.
                                new Try(Map.of("probe.y", 3.2), 0),
                                new Try(Map.of("light.elevation", 1e300), 0),
                                new Try(true, 0)),
                "line", List.of(new Try("-dot(L0 - P0, N) / dot(N, L)", 1), new Try("L0.y", 0), new Try("dot(", 0)),
                "flat",
                        List.of(
                                new Try(right, 4),
                                new Try(
                                        right.replace("L0 + d * L", "L * d + L0")
                                                .replace("\n", "\r\n"),
                                        4),
                                new Try(right.replace("P0 - L0", "L0 - P0"), 0),
                                new Try(right.replace("vec3 onFloor", "vec3 on Floor"), 0),
                                new Try(right.replace("return L0", "while (d == d) { d = -d; } return L0"), 0),
                                new Try("", 0))));
    }

    @Test
    void aClassOf120IsMarkedAsWorkedOutByHand() {
        Random random = new Random(3);
        Map<String, String> expected = new TreeMap<>();
        for (int i = 0; i < 120; i++) {
            String student = "s" + (1000 + i);
            Map<String, Try> picked = new LinkedHashMap<>();
            triesOf(student).forEach((task, tries) -> picked.put(task, tries.get(random.nextInt(tries.size()))));
            String json = handIn(
                    i % 2 == 0 ? student : " " + student.toUpperCase(Locale.ROOT) + " ",
                    "N" + i,
                    picked.entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, it -> it.getValue().answer())));
            List<String> damaged = List.of(
                    json.substring(0, json.length() - 9),
                    json + " ".repeat(1 << 20),
                    json.replace("\"format\":1", "\"format\":2"),
                    json.replace("\"answers\":", "\"answers\":" + "[".repeat(9000)));
            boolean isDamaged = i % 15 == 7;
            Samples.file(inbox, i + ".json", isDamaged ? damaged.get(i % damaged.size()) : json);
            DoubleStream points = Stream.of("how-far", "sinks", "four", "line", "flat")
                    .mapToDouble(task -> picked.get(task).points());
            DoubleStream cells = DoubleStream.concat(
                    DoubleStream.of(
                            picked.values().stream().mapToDouble(Try::points).sum()),
                    points);
            expected.put(
                    student,
                    "\"" + student + "\",\"N" + i + "\","
                            + (isDamaged
                                    ? ",,,,,,\"" + inbox.resolve(i + ".json")
                                    : cells.mapToObj(it -> String.valueOf(it).replace(".0", "") + ",")
                                            .collect(Collectors.joining())));
        }
        Marks marks = grade();
        List<String> lines = MarkSheet.csv(marks).lines().toList();
        assertThat(lines.get(0)).isEqualTo("\ufeffstudent,name,total,how-far,sinks,four,line,flat,remarks");
        assertThat(lines.subList(1, lines.size()))
                .zipSatisfy(
                        List.copyOf(expected.values()),
                        (line, start) -> assertThat(line).startsWith(start));
        assertThat(String.join("\n", lines))
                .contains(
                        "the file is cut off",
                        "larger than the limit of 1 MB",
                        "needs a newer Shadow Lab",
                        "is damaged",
                        "'about three' is not a number",
                        "it changes 'probe.y'",
                        "flat: line ");
        assertThat(MarkReport.of(marks))
                .contains("Students marked: 112.", "the wrong sign (", "A. shrinks (", "SECRET sign (");
    }

    @Test
    void aDoubledHandInIsToldOf() {
        Samples.file(inbox, "a.json", handIn("s1", "A", Map.of("sinks", "B")));
        Samples.file(inbox, "b.json", handIn("S1", "A", Map.of("sinks", "B")));
        Samples.file(inbox, "c.json", handIn("s2", "B", Map.of("sinks", "B")));
        Samples.file(inbox, "d.json", handIn("s2", "B", Map.of("sinks", "A")));
        Samples.file(inbox, "e.json", handIn("s3", "C", Map.of("find-v", 1)));
        List<Marks.Row> rows = grade().rows();
        assertThat(rows).map(Marks.Row::isMarked).containsExactly(true, false, true, true, false);
        assertThat(rows)
                .map(row -> String.join("", row.remarks()))
                .zipSatisfy(
                        List.of(
                                "^$",
                                "same ID and answers as .*a.json",
                                "more than once.*c.json",
                                "more than once.*d.json",
                                "may belong to another"),
                        (remark, pattern) -> assertThat(remark).containsPattern(pattern));
    }

    @Test
    void aHandInForAnotherHomeworkIsNotMarkedThoughItHasTheSameTasks() {
        List<String> tags = List.of(
                assignment.tag(),
                assignment.tag().replace("week3", "renamed"),
                "week3-0123456789ab",
                "week4-0123456789ab");
        IntStream.range(0, 4)
                .forEach(i -> Samples.file(
                        inbox,
                        i + ".json",
                        new HandIn("s" + i, "", tags.get(i), Map.of("sinks", new JsonPrimitive("B"))).json()));
        assertThat(grade().rows()).map(Marks.Row::isMarked).containsExactly(true, true, true, false);
    }

    @Test
    void namesStayText() {
        Samples.file(inbox, "a.json", handIn("=1+1", "=SUM(A1)\n\"x\", <b>李", Map.of("sinks", "B", "<i>", 1)));
        Marks marks = grade();
        assertThat(MarkSheet.csv(marks)).contains("\"'=1+1\",\"'=SUM(A1) \"\"x\"\", <b>李\",1,");
        assertThat(MarkReport.of(marks)).contains("&lt;b&gt;李").doesNotContain("<b>", "<i>");
    }

    @Test
    void howAHandInWasSavedMakesNoDifference() {
        for (byte[] bytes :
                Samples.asPeopleSaveIt(new HandIn("s1", "Café", Map.of("sinks", new JsonPrimitive("B"))).json())) {
            Samples.file(inbox, "a.json", bytes);
            assertThat(MarkSheet.csv(grade()))
                    .endsWith("total,how-far,sinks,four,line,flat\r\n\"s1\",\"Café\",1,0,1,0,0,0\r\n");
        }
    }

    @Test
    void aZipFromACourseSiteIsRead() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(inbox.resolve("all.zip")))) {
            Map<String, String> entries = Map.of(
                    "李_1/s1.json",
                    handIn("s1", "李", Map.of("sinks", "B")),
                    "B_2/s2.json",
                    "0".repeat(5 << 20),
                    "__MACOSX/._s1.json",
                    "x",
                    "C_3/essay.pdf",
                    "x");
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        Samples.file(inbox, "cut.zip", "PK");
        assertThat(Samples.warningsOf(
                        () -> assertThat(MarkSheet.csv(grade()).lines().skip(1))
                                .zipSatisfy(
                                        List.of(
                                                "\"s1\",\"李\",1,",
                                                "s2.json: the file is larger",
                                                "cut.zip: the zip is damaged"),
                                        (line, part) -> assertThat(line).contains(part))))
                .contains("essay.pdf: it is passed over");
    }

    @Test
    void aFolderOfOtherThingsIsRefusedBeforeAnyIsRead() {
        IntStream.rangeClosed(0, 5000).forEach(i -> Samples.file(inbox, i + ".json", ""));
        ReadLog log = new ReadLog();
        assertThatThrownBy(() -> log.during(this::grade)).hasMessageContaining("more than the limit of 5,000 files");
        assertThat(log.files()).isEmpty();
    }

    @Test
    void aShaderThatRunsOutOfTimeCostsOnlyItself() {
        Mark mark = new Marker(assignment.items().get(4), Duration.ZERO)
                .mark(new HandIn("s1", "", Map.of("flat", new JsonPrimitive(SampleHomework.SHADER))));
        assertThat(mark).isEqualTo(new Mark.Unusable("the shader was stopped after 0 seconds"));
    }

    @Test
    void everyGoalOfTheCourseCanBeHandedIn() {
        assertThat(Lists.concat(Course.names(), Course.HOMEWORK).stream()
                        .flatMap(name -> Course.lesson(name).steps().stream())
                        .filter(step -> step.goals().stream().anyMatch(goal -> {
                            String stored = GoalAnswer.of(step, goal.solve(step.start()))
                                    .toString();
                            return !goal.isMetBy(GoalAnswer.sceneOf(GoalAnswer.parse(stored), step));
                        }))
                        .map(Step::title))
                .isEmpty();
    }
}
