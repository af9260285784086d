package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.LongSupplier;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import shadowlab.figure.Palette;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.ValueFormatter;
import shadowlab.registry.Comparison;
import shadowlab.scene.Camera;
import shadowlab.scene.Scene;

class ComparingTest extends WindowDriver {
    @Test
    void theWiperFollowsADragAndUncoversTheOtherTechnique() {
        openStep("14", "Compare two pictures");
        Scene start = scene();
        LongSupplier white = () -> Arrays.stream(pixels(find("#view")))
                .filter(argb -> argb == 0xffffffff)
                .count();
        long before = white.getAsLong();

        dragBy(robot.point(find("#wiper")).query(), -500, 0);
        letGo();

        assertThat(Comparison.in(scene()).wiper()).isLessThan(0.4);
        assertThat(scene().camera()).isEqualTo(start.camera());
        assertThat(white.getAsLong()).as("the planar side's white floor").isLessThan(before / 2);
    }

    @Test
    void sideBySideEachViewGivesItsOwnErrorAndBothShareTheCamera() {
        openStep("14", "Count the wrong pixels");
        Camera before = scene().camera();

        dragBy(robot.point(find("#rival")).query(), 40, 0);
        letGo();

        Evaluation evaluation = new Evaluation(scene());
        assertThat(scene().camera()).isNotEqualTo(before);
        assertThat(find("#view .technique", Label.class).getText())
                .isEqualTo("Planar shadow: " + ValueFormatter.plain(evaluation.read("error")) + " wrong");
        assertThat(find("#rival .technique", Label.class).getText())
                .isEqualTo("Shadow map: " + ValueFormatter.plain(evaluation.read("rivalError")) + " wrong");
        assertThat(pixels(find("#view"))).contains(Palette.MISSING_SHADOW.getRGB());
    }

    @Test
    void theCostsAreMeasuredForBothTechniques() {
        openStep("14", "Draws and triangles");

        assertThat(onFx(find("#cost-bars")::getAccessibleText))
                .contains("None, Draws 4", "Planar shadow, Draws 7", "Shadow map, Draws 8");
    }
}
