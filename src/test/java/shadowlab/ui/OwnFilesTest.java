package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadowlab.Samples;
import shadowlab.effect.Effects;
import shadowlab.error.BadInput;
import shadowlab.geometry.Vec3;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.lesson.OpenedFile;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.ui.window.ReportDialogs;

class OwnFilesTest extends WindowDriver {
    private static final String START = "---\nformat: 1\ntitle: Mine\n---\n## One\n\nFirst.\n";

    @TempDir
    Path folder;

    private String stepTitle() {
        return window.navigator().position().step().title();
    }

    @Test
    void aSavedLessonIsReloadedAtTheSameStepAndAFaultKeepsTheLastGoodOne() {
        open(OpenedFile.of(OpenedFile.lesson(Samples.file(folder, "mine.md", START + "## Two\n\nSecond.\n"))), 1);
        Samples.file(folder, "mine.md", START + "## Between\n\nNew.\n## Two\n\nChanged.\n");
        await(() -> window.navigator().position().step().text().plainText().equals("Changed."));
        Samples.file(folder, "mine.md", START + "## Two\n\n[](value:nothing)\n");
        await(() -> find("#message", Label.class).getText().contains("mine.md:10: "));
        assertThat(onFx(this::stepTitle)).isEqualTo("Two");
    }

    @Test
    void anEffectIsShownWithItsCodeAndABadOneKeepsTheLastGoodScene() {
        Samples.file(folder, "mine.glsl", Effects.example());
        Source file = Samples.file(folder, "mine.yaml", "format: 1\ntechnique: custom\neffect: mine.glsl");
        open(OpenedFile.named(file.name()), 0);
        await(() -> find(".listing").lookupAll(".line").size()
                == Effects.example().lines().count());
        Scene good = scene();
        assertThat(good.technique()).isEqualTo(Techniques.CUSTOM);

        Samples.file(folder, "mine.glsl", Effects.example().replace("dot(L, N)", "dot(L, Q)"));
        robot.interact(() -> window.opener().open(new File(file.name())));
        await(() -> find("#message", Label.class).getText().contains("mine.glsl:22: Q is not declared"));
        assertThat(scene()).isEqualTo(good);
    }

    @Test
    void aShaderThatFailsWhileItDrawsIsReportedAsAFaultInItsFile() {
        openSandbox(Techniques.standardScene());
        ReportDialogs.failure(window, new BadInput("mine.glsl", 7, "this loop did not end"));
        await(() -> find("#message", Label.class).getText().equals("mine.glsl:7: this loop did not end"));
        assertThat(robot.lookup("#failure-title").tryQuery()).isEmpty();
    }

    @Test
    void aFolderOpensInOrderAndPastABadLesson() {
        Samples.file(folder, "10-last.md", START.replace("One", "Last"));
        Samples.file(folder, "2-first.md", START);
        Samples.file(folder, "3-bad.md", "---\nformat: 1\n---\n");
        Samples.file(folder, "README.md", "# Not a lesson");
        openSandbox(Techniques.standardScene());
        robot.interact(() -> window.opener().open(folder.toFile()));
        await(() -> !window.navigator().inSandbox());
        assertThat(find("#message", Label.class).getText()).contains("3-bad.md").doesNotContain("README");
        assertThat(onFx(this::stepTitle)).isEqualTo("One");
        robot.type(KeyCode.PAGE_DOWN);
        await(() -> stepTitle().equals("Last"));
    }

    @Test
    void unsavedWorkIsKeptOnCancelAndSavedOnSave() {
        Source file = Samples.file(folder, "mine.yaml", "format: 1");
        open(OpenedFile.file(new File(file.name())), 0);
        Scene worked = scene().withProbe(Vec3.X);
        robot.interact(() -> window.lab().jumpTo(worked));
        answerOnOpeningAnother("Cancel");
        assertThat(scene()).isEqualTo(worked);
        answerOnOpeningAnother("Save");
        await(() -> window.lab().scene().probe().equals(Vec3.Y));
        assertThat(SceneReader.read(file)).isEqualTo(worked);
    }

    private void answerOnOpeningAnother(String answer) {
        File other = new File(Samples.file(folder, "other.yaml", "{format: 1, probe: [0, 1, 0]}")
                .name());
        robot.interact(() -> window.opener().open(other));
        await(() -> robot.lookup(".modal-dialog").tryQuery().isPresent());
        robot.interact(robot.from(find(".modal-dialog")).lookup(answer).queryButton()::fire);
        settle();
    }

    @Test
    void aDraftWithAFaultOpensOnceItIsMended() {
        openSandbox(Techniques.standardScene());
        File draft = new File(
                Samples.file(folder, "draft.md", START + "[](value:dd)").name());
        robot.interact(() -> window.opener().open(draft));
        await(() -> find("#message", Label.class).getText().contains("did you mean 'd'"));
        Samples.file(folder, "draft.md", START);
        await(() -> stepTitle().equals("One"));
    }
}
