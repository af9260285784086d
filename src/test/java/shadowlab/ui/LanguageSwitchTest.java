package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Labeled;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Step;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.SceneParameters;
import shadowlab.storage.Preferences;
import shadowlab.storage.UserFolder;
import shadowlab.text.Language;
import shadowlab.ui.editor.Workshop;
import shadowlab.ui.window.LanguageSwitch;
import shadowlab.ui.window.MainWindow;

class LanguageSwitchTest extends WindowDriver {
    private static final Language CHINESE = Language.named("zh").orElseThrow();

    private void switchTo(Language language) {
        robot.interact(() -> {
            Window stage = window.getScene().getWindow();
            LanguageSwitch.to(language, window);
            window = MainWindow.on(stage);
        });
        await(window.panesDrawn()::isDone);
        settle();
    }

    private Step step() {
        return onFx(() -> window.navigator().position().step());
    }

    @Test
    void theStepItsSceneAndItsAnswersAreKept() {
        openPredicted("3", "Look from the side");
        click("#show-me");
        Step before = step();
        Scene solved = scene();

        switchTo(CHINESE);

        assertThat(find("#next", Labeled.class).getText()).isEqualTo("下一步");
        assertThat(step().id()).isEqualTo(before.id());
        assertThat(CHINESE.writes(step().title())).isTrue();
        assertThat(scene()).isEqualTo(solved);
        assertThat(onFx(() ->
                        window.navigator().progress().hasReached(step().goals().get(0))))
                .isTrue();
        assertThat(new Preferences(new UserFolder(home.toFile())).get(LanguageSwitch.SETTING, ""))
                .isEqualTo("zh");
    }

    @Test
    void whatWasTypedIntoAnExerciseIsKept() {
        openStep("17", "The whole vertex shader");
        robot.interact(() -> window.workshop().type(window.workshop().text() + "// mine\n"));
        String typed = onFx(window.workshop()::text);

        switchTo(CHINESE);

        assertThat(onFx(window.workshop()::text)).isEqualTo(typed);
    }

    @Test
    void theSandboxKeepsItsSceneItsUndosAndItsEditedShader() {
        Scene start = Techniques.standardScene();
        openSandbox(start);
        robot.interact(() -> {
            window.lab().jumpTo(SceneParameters.TIME.set(start, 0.5));
            Workshop.begin(window.lab());
        });
        settle();
        robot.interact(() -> window.workshop().type(window.workshop().text() + "// mine\n"));
        String typed = onFx(window.workshop()::text);

        switchTo(CHINESE);
        robot.interact(window.workshop()::close);
        settle();
        robot.interact(() -> Workshop.begin(window.lab()));
        settle();

        assertThat(onFx(window.navigator()::inSandbox)).isTrue();
        assertThat(scene().get(Scene.TIME)).isEqualTo(0.5);
        assertThat(onFx(window.lab().history()::canUndo)).isTrue();
        assertThat(onFx(window.workshop()::text)).isEqualTo(typed);
    }

    @Test
    void anAuthorsOwnLessonIsReadAgain() throws IOException {
        Path file =
                Files.writeString(home.resolve("mine.md"), "---\nformat: 1\ntitle: Mine\n---\n## One\nA\n## Two\nB\n");
        Files.writeString(Files.createDirectory(home.resolve("zh")).resolve("mine.md"), "## 2/title\n二\n");
        open(OpenedFile.file(file.toFile()), 1);

        switchTo(CHINESE);
        await(() -> !window.navigator().position().step().title().equals("Two"));

        assertThat(step().title()).isEqualTo("二");
    }
}
