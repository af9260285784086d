package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shadowlab.Samples;
import shadowlab.collections.Lists;
import shadowlab.export.ExportFigure;
import shadowlab.homework.SampleHomework;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneWriter;
import shadowlab.lesson.shader.ShaderTask;

class StudentCopyTest {
    @TempDir
    Path folder;

    @TempDir
    Path elsewhere;

    private Lesson copyOf(Assignment assignment) {
        File out = elsewhere.resolve("copy.md").toFile();
        StudentCopy.write(assignment, out);
        return OpenedFile.lesson(new Source.OnDisk(out));
    }

    @Test
    void itHoldsNoAnswerHintReasonOrNote() {
        Lesson copy = copyOf(SampleHomework.read(folder));
        assertThat(copy.source().text(1)).doesNotContain("SECRET", "right", "solution", "reach", "answer", "dot(P0");
        assertThat(elsewhere.toFile().list()).containsExactly("copy.md");
        assertThat(copy.steps().stream().flatMap(step -> step.tasksOf(Blank.class).stream()))
                .map(Blank::name)
                .containsExactly("how-far", "sinks", "four", "line", "flat");
        assertThatThrownBy(() -> Assignment.of(copy)).hasMessageContaining("this is a students' copy");
    }

    static List<String> lessons() {
        return Lists.concat(
                Course.HOMEWORK,
                List.of(
                        "02-ray-meets-plane",
                        "08-projective-texture-coordinates",
                        "13-shadow-maps",
                        "15-bug-hunt",
                        "17-write-a-planar-shadow"));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aStudentSeesTheScenesAndNumbersThatAreMarked(String name) {
        Assignment assignment = Assignment.of(Course.lesson(name));
        Lesson copy = copyOf(assignment);
        AnswerSheet sheet = Progress.unsaved().sheet(copy);
        sheet.sign("Li", " S7");
        List<Step> steps = copy.steps().stream()
                .flatMap(step -> step.tasks().stream().map(task -> step))
                .toList();
        List<Blank> blanks = copy.steps().stream()
                .flatMap(step -> step.tasksOf(Blank.class).stream())
                .toList();
        assertThat(blanks).zipSatisfy(assignment.items(), (blank, item) -> {
            assertThat(blank.name()).isEqualTo(item.name());
            assertThat(blank.ask().plainText())
                    .isEqualTo(item.scored().task().ask().plainText());
            assertThat(SceneWriter.lines(steps.get(blanks.indexOf(blank)).start(), Optional.empty()))
                    .isEqualTo(SceneWriter.lines(item.step().start(), Optional.empty()));
            if (blank instanceof Blank.OfNumber number) {
                assertThat(sheet.problemOf(number).answer())
                        .isCloseTo(
                                assignment
                                        .keyFor(new StudentId("s7"))
                                        .get(item.name())
                                        .answer(),
                                within(1e-9));
            } else if (blank instanceof Blank.OfShader shader) {
                assertThat(shader.edit().document().original().strip())
                        .isEqualTo(((ShaderTask) item.scored().task()).start().strip());
            }
        });
    }

    @Test
    void theReadyAssignmentsPassTheirCheckAndGiveNothingAway() {
        assertThat(Course.HOMEWORK)
                .map(name -> Samples.warningsOf(() -> copyOf(Assignment.of(OpenedFile.lesson(Course.source(name))))))
                .containsOnly("");
    }

    @Test
    void aLaterStepThatShowsAnAnswerIsWarnedOf() {
        assertThat(Samples.warningsOf(() -> copyOf(Assignment.of(Course.lesson("17-write-a-planar-shadow")))))
                .contains("holds the answer to 'one-line.shader'", "so it is left out");
    }

    @Test
    void picturesGoWithItAndNothingIsWrittenOver() throws IOException {
        byte[] png = ExportFigure.png(new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB));
        Samples.file(Files.createDirectory(folder.resolve("art")), "a.png", png);
        SampleHomework.in(folder);
        Source master = Samples.file(folder, "week3.md", SampleHomework.TEXT + "\n![A](art/a.png)\n");
        Assignment assignment = Assignment.of(OpenedFile.lesson(master));
        copyOf(assignment);
        assertThat(elsewhere.resolve("art/a.png")).hasBinaryContent(png);
        Samples.file(elsewhere.resolve("art"), "a.png", "another");
        assertThatThrownBy(() -> copyOf(assignment)).hasMessageContaining("needs another file of this name");
        assertThatThrownBy(() -> StudentCopy.write(assignment, master.file().orElseThrow()))
                .hasMessageContaining("it was not written");
    }
}
