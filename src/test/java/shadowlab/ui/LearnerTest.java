package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import shadowlab.lesson.Faults;
import shadowlab.technique.PaneKind;

class LearnerTest extends WindowDriver {
    @Test
    void aTypedLineDrawsThePictureAndIsJudgedAndKept() {
        openStep("2", "Write it yourself");
        int[] before = pixels(find("#view"));

        check("dot(P0 - L0, N) / L");
        assertThat(report()).isEqualTo("Column 1: this is a vec3, but must be a float; dot(a, b) and a.y give floats");
        check("-L0.y / L.y");
        assertThat(report()).startsWith("Not yet.");
        assertThat(pixels(find("#view"))).isNotEqualTo(before);
        check("dot(N, L0 - P0) / -dot(N, L)");
        assertThat(report()).startsWith("Right");

        robot.interact(() -> window.getScene().getWindow().hide());
        openStep("2", "Write it yourself");
        assertThat(find("#exercise-line", TextField.class).getText()).isEqualTo("dot(N, L0 - P0) / -dot(N, L)");
        assertThat(onFx(() -> window.navigator()
                        .progress()
                        .isDone(window.navigator().position().step().id())))
                .isTrue();
    }

    @Test
    void aHuntKeepsItsEditorUntilTheCauseIsNamed() {
        openStep("15", "Look, measure, name, repair");
        press(KeyCode.CONTROL, KeyCode.K);
        List<Node> choices = List.copyOf(robot.from(window).lookup(".choice").queryAll());

        robot.clickOn(choices.get(2));
        settle();
        assertThat(words(choices.get(2))).contains("you would see this: The shadow of large triangles");
        assertThat(onFx(() -> window.lab().state().panes())).containsExactly(PaneKind.VIEW, PaneKind.STENCIL);

        robot.clickOn(choices.get(1));
        settle();
        settle();
        assertThat(onFx(() -> window.lab().state().panes()))
                .containsExactly(PaneKind.VIEW, PaneKind.DEBUGGER, PaneKind.EDITOR);
        assertThat(onFx(() -> window.workshop().text())).contains("#pragma stencil lequal 1 keep keep incr\n");
    }

    @Test
    void theCodePaneLightsTheStepsLinesWithTheirValuesAndCopiesAWholeShader() {
        openStep("2", "The top: how far to go");
        click("#show-code");

        assertThat(robot.from(window).lookup(".line:lit").queryAll().stream().map(LearnerTest::words))
                .anyMatch(line -> line.endsWith("  float d = dot(P0 - L0, N) / dot(L, N);2.50"));
        click("#code-hlsl");
        click("#code-copy");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .contains("UniversalPipeline", "Shader \"Shadow Lab/Planar shadow\"", "ENDHLSL")
                .doesNotContain("//@");
    }

    @Test
    void aPictureInTheGalleryOpensInTheSandbox() {
        openStep("1", "A line and a plane");
        tap(KeyCode.F3);
        robot.clickOn(find("#fault-no-offset"));
        settle();

        assertThat(onFx(window.navigator()::inSandbox)).isTrue();
        assertThat(scene()).isEqualTo(Faults.all().get(0).broken());
        assertThat(words(find(".line.missing"))).contains("#pragma offset");
    }

    @Test
    void aTermAndAMarkEachOpenTheGlossaryAtTheirEntry() {
        openStep("2", "Follow one ray");
        click(".term");
        assertThat(words(find(".entry:lit"))).startsWith("L₀, the probe");
        press(KeyCode.ESCAPE);

        robot.moveTo(handle(PaneKind.SECTION, "guess"));
        settle();
        robot.clickOn(MouseButton.SECONDARY);
        assertThat(words(find(".entry:lit"))).contains("Where the probe's ray meets the plane");
    }

    @Test
    void theCoursePageShowsProgressAndResetsIt() {
        openStep("2", "Test your guess");
        click("#show-me");
        await(() -> window.lab().state().settled());
        press(KeyCode.CONTROL, KeyCode.L);
        assertThat(words(find(".parts"))).contains("25 min · 1 of 14 steps done");

        click("#reset-course");
        click(".overlay .accent");
        assertThat(words(find(".parts"))).doesNotContain("1 of 13");
    }

    private void check(String line) {
        robot.interact(() -> {
            find("#exercise-line", TextField.class).setText(line);
            find("#exercise-check", Button.class).fire();
        });
        settle();
        settle();
    }

    private String report() {
        return onFx(find(".report", Label.class)::getText);
    }

    private static String words(Node node) {
        return onFx(() -> shown(node)
                .flatMap(part -> part instanceof javafx.scene.text.Text text
                        ? Stream.ofNullable(text.getText())
                        : Stream.empty())
                .collect(Collectors.joining()));
    }
}
