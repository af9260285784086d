package shadowlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadowlab.Samples;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.error.BadInput;
import shadowlab.io.scene.AssetCache;
import shadowlab.io.scene.SceneReader;
import shadowlab.io.scene.SceneWriter;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Step;
import shadowlab.lesson.StepWriter;
import shadowlab.presentation.Presentation;
import shadowlab.registry.Conflicts;
import shadowlab.registry.Parameters;
import shadowlab.registry.Techniques;
import shadowlab.scene.Floor;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.SwitchParameter;

class SavingTest {
    @TempDir
    Path folder;

    /** Sets forty parameters by chance, with all their digits. */
    private static Scene randomlyEdited(long seed) {
        Random random = new Random(seed);
        List<String> names = Parameters.names().stream()
                .filter(name -> !name.startsWith("count."))
                .toList();
        Scene scene = Samples.randomScene(seed);
        for (int i = 0; i < 40; i++) {
            Parameter<?> parameter =
                    Parameters.find(names.get(random.nextInt(names.size()))).orElseThrow();
            Scene changed = parameter.existsIn(scene) ? edited(scene, parameter, random) : scene;
            scene = Conflicts.in(changed).isEmpty() ? changed : scene;
        }
        return scene;
    }

    private static Scene edited(Scene scene, Parameter<?> parameter, Random random) {
        if (parameter instanceof NumberParameter number) {
            double value =
                    random.nextDouble(number.range().min(), number.range().max());
            return number.set(scene, number.constraint().complaint(value).isEmpty() ? value : number.get(scene));
        }
        if (parameter instanceof ChoiceParameter choice) {
            return choice.set(
                    scene, choice.options().get(random.nextInt(choice.options().size())));
        }
        return parameter instanceof SwitchParameter flag ? flag.set(scene, random.nextBoolean()) : scene;
    }

    @Test
    void randomScenesReopenUnchanged() {
        File file = folder.resolve("scene.yaml").toFile();
        for (int seed = 0; seed < 300; seed++) {
            Scene scene = randomlyEdited(seed);
            SceneWriter.save(scene, file);
            assertThat(SceneReader.read(new Source.OnDisk(file)))
                    .as("seed %d", seed)
                    .isEqualTo(scene);
        }
    }

    @Test
    void aSavedSceneHoldsLittleButWhatWasChanged() throws IOException {
        SceneWriter.save(
                Samples.scene("light: {elevation: 30, azimuth: 45}"),
                folder.resolve("scene.yaml").toFile());
        assertThat(Files.readAllLines(folder.resolve("scene.yaml")))
                .contains("light: {elevation: 30, azimuth: 45}")
                .hasSizeLessThan(7);
    }

    @Test
    void aSceneFindsItsModelsAndPicturesAfterItsFolderHasMoved() throws IOException {
        Path before = Files.createDirectories(folder.resolve("before/art"));
        Model model = AssetCache.model(Samples.file(before, "#1, true.obj", SampleFiles.OBJ));
        Picture picture = AssetCache.picture(Samples.file(before, "ground.png", SampleFiles.picture("png")));
        SceneWriter.save(
                Techniques.standardScene().showing(model).withFloor(Floor.DEFAULT.withPicture(picture)),
                before.resolveSibling("scene.yaml").toFile());
        Path after = Files.move(before.getParent(), folder.resolve("after")).toRealPath();
        Scene scene =
                SceneReader.read(new Source.OnDisk(after.resolve("scene.yaml").toFile()));
        assertThat(scene.objects().get(0).model().origin().file())
                .contains(after.resolve("art/#1, true.obj").toFile());
        assertThat(scene.floor().picture().origin().file())
                .contains(after.resolve("art/ground.png").toFile());
    }

    @Test
    void aFailedSaveLeavesTheOldFileWholeAndNothingElse() {
        File file = new File(Samples.file(folder, "scene.yaml", "old").name());
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("scene.yaml", "No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("scene.yaml");
    }

    @Test
    void aCopiedStepShowsTheSameSceneInAnyLesson() {
        for (int seed = 0; seed < 40; seed++) {
            Scene scene = randomlyEdited(seed);
            String step = StepWriter.write(scene, Presentation.showcase(scene), Optional.empty());
            List<Step> steps = OpenedFile.lesson(
                            Samples.file(folder, "lesson.md", Samples.exampleLesson() + "\n" + step))
                    .steps();
            assertThat(steps.get(steps.size() - 1).start()).as("seed %d", seed).isEqualTo(scene);
        }
    }

    @Test
    void aMoveThatIsRefusedForAMomentIsTriedAgain() {
        File file = new File(Samples.file(folder, "scene.yaml", "old").name());
        AtomicInteger refusals = new AtomicInteger(3);
        AtomicFile.write(file, out -> out.write('x'), (from, to) -> {
            if (refusals.getAndDecrement() > 0) {
                throw new AccessDeniedException(to.getPath());
            }
            Files.move(from.toPath(), to.toPath(), StandardCopyOption.REPLACE_EXISTING);
        });
        assertThat(file).hasContent("x");
    }

    @Test
    void theDraftOfAKilledProgramIsClearedAwayButNotOneInUse() throws IOException {
        String fresh = ".shadowlab-" + UUID.randomUUID() + ".tmp";
        Samples.file(folder, fresh, "");
        Files.setLastModifiedTime(
                Files.createFile(folder.resolve(".shadowlab-" + UUID.randomUUID() + ".tmp")), FileTime.fromMillis(0));
        AtomicFile.write(folder.resolve("a.txt").toFile(), "new");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", fresh);
    }
}
