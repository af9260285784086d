package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadowlab.Samples;
import shadowlab.collections.Lists;

class PlaylistTest {
    private static final String MINE =
            "---\nformat: 1\ntitle: Mine\n---\n## No id\n## Low\n```step\nid: low-sun\n```\n";
    private static final String LIST =
            "# Café\n13.1\n\n2.3  # the key step\n0\nmine.md#low-sun\nmine#No id\nscene.yaml\n13#acne\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() {
        Samples.file(folder, "mine.md", MINE);
        Samples.file(folder, "scene.yaml", "format: 1");
    }

    private static List<Lesson> open(Path path) {
        return ((OpenedFile.OfLessons) OpenedFile.file(path.toFile())).lessons();
    }

    @Test
    void itNamesStepsLessonsAndScenes() {
        List<String> titles = Lists.concat(
                List.of("In the game: shadows on everything", "Solve for d"),
                LessonSummary.of(OpenedFile.builtIn("0")).stepTitles(),
                List.of("Low", "No id", "scene", "Acne"));
        for (byte[] bytes : Samples.asPeopleSaveIt(LIST)) {
            Samples.file(folder, "course.txt", bytes);
            assertThat(open(folder)).singleElement().satisfies(lesson -> {
                assertThat(lesson.title()).isEqualTo("Café");
                assertThat(lesson.steps()).map(Step::title).isEqualTo(titles);
            });
        }
    }

    @Test
    void aListOfWholeFilesIsStillACourseAndAFileGoesBeforeABuiltInLesson() {
        Samples.file(folder, "8.md", MINE);
        Samples.file(folder, "course.txt", "mine\n8\n");
        assertThat(open(folder)).map(Lesson::name).containsExactly("mine", "8");
    }

    @Test
    void stepsAreSavedByTheirIdsAndFilesFromThePlaylistsFolder() {
        File saved = folder.resolve("saved.txt").toFile();
        Playlist.save(
                Playlist.read(Samples.file(folder, "a.txt", LIST.replace("\n0\n", "\n")))
                        .portableLines(),
                saved);
        assertThat(saved)
                .content(StandardCharsets.UTF_8)
                .isEqualTo(
                        "# Café\n13-shadow-maps#in-the-game\n02-ray-meets-plane#solve-for-d\nmine.md#low-sun\nmine.md#No id\nscene.yaml\n13-shadow-maps#acne\n");
        assertThat(open(saved.toPath()).get(0).steps()).hasSize(6);
    }

    @Test
    void allFaultsAreNamedWithTheirLines() {
        Samples.file(folder, "a.txt", "2.99\n13#acen\n77\ngone.yaml\n2.1\n");
        assertThatThrownBy(() -> open(folder.resolve("a.txt")))
                .hasMessageContainingAll(
                        "a.txt:1: 02-ray-meets-plane has no step 99",
                        "a.txt:2: unknown step 'acen'; did you mean 'acne'?",
                        "a.txt:3: '77' is neither",
                        "a.txt:4: there is no scene file");
    }
}
