package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import shadowlab.Samples;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectSettings;
import shadowlab.effect.Effects;
import shadowlab.io.Source;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Question;
import shadowlab.registry.Techniques;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.storage.Drafts;
import shadowlab.storage.UserFolder;
import shadowlab.technique.PaneKind;
import shadowlab.ui.editor.CodeEditor;

/** The editor and the debugger in the real window. */
class WorkshopTest extends WindowDriver {

    private CodeEditor editor() {
        return find("#editor-text", CodeEditor.class);
    }

    private String text() {
        return onFx(() -> editor().getText());
    }

    private String drawn() {
        return onFx(() -> Techniques.of(window.lab().scene())
                .usersEffect(window.lab().scene())
                .map(Effect::text)
                .orElse(""));
    }

    private void change(String old, String to) {
        robot.interact(() -> {
            int at = editor().getText().indexOf(old);
            editor().replaceText(at, at + old.length(), to);
        });
        settle();
        settle();
    }

    private List<String> labels(String selector) {
        return onFx(() -> robot.from(window).lookup(selector).queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList());
    }

    private Path openFile(String text) {
        Source file = Samples.file(home, "mine.glsl", text);
        open(OpenedFile.file(file.file().orElseThrow()), 0);
        settle();
        return file.file().orElseThrow().toPath();
    }

    @Test
    void aBuiltInShaderIsEditedAndWhatWasTypedComesBack() {
        openSandbox(Samples.scene("technique: planar"));
        press(KeyCode.F6);
        int[] before = pixels(find("#view"));
        change("vec4(shadow_colour, opacity)", "vec4(1, 0, 0, 1)");
        assertThat(pixels(find("#view"))).contains(0xffff0000);
        assertThat(before).doesNotContain(0xffff0000);

        change("vec4(1, 0, 0, 1)", "vec4(1, 0, 0, on)");
        await(() -> !robot.from(window).lookup(".problem").queryAll().isEmpty());
        assertThat(labels(".problem")).singleElement().asString().contains("on is not declared");
        assertThat(pixels(find("#view"))).as("the last good picture").contains(0xffff0000);

        click("#editor-done");
        assertThat(drawn()).isEmpty();
        robot.interact(() -> window.getScene().getWindow().hide());
        openSandbox(Samples.scene("technique: planar"));
        press(KeyCode.F6);
        assertThat(text()).contains("vec4(1, 0, 0, on)");
    }

    @Test
    void theScenesUndoAndResetLeaveTheTextAlone() {
        openStep("17", "One line");
        robot.interact(() ->
                window.lab().jumpTo(LightParameters.ELEVATION.set(window.lab().scene(), 30.0)));
        change("d = 0.0", "d = 1.0");
        robot.interact(window.lab()::undo);
        settle();
        assertThat(drawn()).contains("d = 1.0");

        robot.interact(window.navigator()::reset);
        settle();
        settle();
        assertThat(drawn()).contains("d = 1.0").isEqualTo(text());
    }

    @Test
    void aWrongAnswerShowsItsSceneAndShowMeKeepsWhatWasTyped() {
        openStep("17", "One line");
        change("d = 0.0", "d = -L0.y / L.y");
        click("#shader-check");
        assertThat(labels(".report"))
                .anyMatch(it -> it.contains("right in the first scene") && it.contains("The floor is lower"))
                .contains("The floor is taken to be at y = 0");
        assertThat(scene().floor().point().y()).isEqualTo(-0.8);

        click("#shader-answer");
        click("#shader-check");
        assertThat(onFx(() -> window.navigator()
                        .progress()
                        .isDone(window.navigator().position().step().id())))
                .isTrue();
        robot.interact(() -> editor().requestFocus());
        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(text()).contains("d = -L0.y / L.y");
    }

    @Test
    void aBrokenFileOpensAndFollowsAnotherEditor() throws IOException {
        Path file = openFile(Effects.example().replace("vec4(0, 0, 0, strength)", "strength"));
        assertThat(labels(".problem")).singleElement().asString().contains("The value is one number");

        change("colour = strength", "colour = vec4(strength)");
        Files.writeString(file, Effects.example());
        await(() -> editor().getText().equals(Effects.example()));
        settle();
        settle();
        assertThat(drawn()).isEqualTo(Effects.example());
        assertThat(new Drafts(new UserFolder(home.toFile()), notice -> {}).earlier("file:" + file))
                .singleElement()
                .satisfies(it -> assertThat(it.text()).contains("vec4(strength)"));
    }

    @Test
    void savingKeepsTheFilesLineEndsAndASliderSetsItsUniform() throws IOException {
        Path file = openFile(Effects.example().replace("\n", "\r\n"));
        robot.interact(() -> find("#uniforms-strength .slider", Slider.class).setValue(0.9));
        settle();
        assertThat(scene().get(EffectSettings.UNIFORMS)).containsEntry("strength", List.of(0.9));

        change("strength = 0.5", "strength = 0.2");
        assertThat(scene().get(EffectSettings.UNIFORMS)).isEmpty();
        robot.interact(() -> editor().requestFocus());
        press(KeyCode.CONTROL, KeyCode.S);
        assertThat(Files.readString(file))
                .isEqualTo(Effects.example()
                        .replace("strength = 0.5", "strength = 0.2")
                        .replace("\n", "\r\n"));
    }

    @Test
    void theKeyboardPicksAPixelFollowsALookupAndPaints() {
        openFile(Source.onDisk("docs/debugging/no-shadow.glsl").text(1));
        press(KeyCode.F6);
        press(KeyCode.F6);
        press(KeyCode.ENTER);
        settle();
        assertThat(labels(".line-values .value")).contains("true", "texel ▸");

        robot.interact(() -> editor().moveTo(editor().getText().indexOf("float stored")));
        settle();
        robot.interact(() -> find("#debug-follow").requestFocus());
        press(KeyCode.SPACE);
        settle();
        assertThat(onFx(() -> find("#debug-entry", ChoiceBox.class).getValue()))
                .asString()
                .contains("depth: Tree", "kept");

        click("#debug-back");
        robot.interact(() -> find("#debug-paint").requestFocus());
        press(KeyCode.SPACE);
        settle();
        assertThat(labels(".legend .label"))
                .anyMatch(it -> it.startsWith("stored runs from 0.") && it.contains(" to 1."));
    }

    @Test
    void aHuntMarksNoLineUntilItsLastHint() {
        openStep("15", "Case 3: a small picture");
        assertThat(onFx(() -> window.lab().state().panes())).doesNotContain(PaneKind.EDITOR);
        Question hunt =
                onFx(() -> window.navigator().position().step().questions().get(0));
        robot.interact(() -> window.navigator()
                .progress()
                .choose(
                        hunt,
                        hunt.choices().stream()
                                .filter(Question.Choice::right)
                                .findFirst()
                                .orElseThrow()));
        Callable<List<String>> marked = () -> editor().getParagraphs().stream()
                .filter(it -> it.getParagraphStyle().contains("marked"))
                .map(it -> it.getText().strip())
                .toList();
        for (int hint = 0; hint < 3; hint++) {
            settle();
            settle();
            assertThat(onFx(marked)).isEmpty();
            robot.interact(find("#shader-hint", Button.class)::fire);
        }
        settle();
        assertThat(onFx(marked)).containsExactly("vec2 uv = ndc;");
    }

    @Test
    void aSkippedEmptyPageStaysEmptyAndAWrittenOneIsCarriedOn() {
        openStep("19", "Your shadow in a game");
        change("RADIUS = 4.0", "RADIUS = 9.0");
        robot.interact(window.navigator()::back);
        settle();
        assertThat(text()).isEmpty();

        change("", "// Mine");
        robot.interact(window.navigator()::next);
        settle();
        assertThat(text()).isEqualTo("// Mine");
    }
}
