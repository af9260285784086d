package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shadowlab.figure.Theme;
import shadowlab.presentation.Presentation;
import shadowlab.registry.Techniques;
import shadowlab.scene.parameter.Concept;

/** Contrasts are worked out as WCAG 2 defines them. */
class ThemesTest extends WindowDriver {
    private static final double LEAST_CONTRAST = 4.5;

    private static double luminance(Color colour) {
        DoubleUnaryOperator linear = part -> part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(colour.getRed())
                + 0.7152 * linear.applyAsDouble(colour.getGreen())
                + 0.0722 * linear.applyAsDouble(colour.getBlue());
    }

    private static double contrast(Color text, Color behind) {
        double ratio = (luminance(over(text, behind)) + 0.05) / (luminance(behind) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static Color over(Color top, Color under) {
        return under.interpolate(new Color(top.getRed(), top.getGreen(), top.getBlue(), 1), top.getOpacity());
    }

    /** The fills of a node's parents, each over the one before. */
    private static Color behind(Node node) {
        Color colour = node.getParent() == null ? Color.MAGENTA : behind(node.getParent());
        if (node instanceof Region region && region.getBackground() != null) {
            for (BackgroundFill fill : region.getBackground().getFills()) {
                colour = over(
                        fill.getFill() instanceof LinearGradient sky
                                ? sky.getStops().get(0).getColor()
                                : (Color) fill.getFill(),
                        colour);
            }
        }
        return colour;
    }

    @Test
    void theSumAgreesWithAKnownPair() {
        assertThat(contrast(Color.web("#767676"), Color.WHITE)).isCloseTo(4.54, within(0.005));
    }

    @ParameterizedTest
    @EnumSource
    void paintedLettersStandOutEvenWhileLit(Theme theme) {
        Color paper = Layouts.fx(theme.paper());
        for (Concept concept : Concept.values()) {
            for (Color behind : List.of(
                    paper,
                    over(Layouts.fx(theme.glow(concept)), paper),
                    Layouts.fx(theme.skyTop()),
                    Layouts.fx(theme.skyBottom()))) {
                assertThat(contrast(Layouts.fx(theme.text(concept)), behind))
                        .as("%s on %s", concept, behind)
                        .isGreaterThanOrEqualTo(LEAST_CONTRAST);
            }
        }
        assertThat(contrast(Layouts.fx(theme.muted()), paper)).isGreaterThanOrEqualTo(LEAST_CONTRAST);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("tour")
    void everyWordInTheWindowStandsOut(Theme theme) {
        openStep("2", "Down to the horizon");
        robot.interact(() -> window.appearance().setTheme(theme));
        for (String button : List.of("#hintButton", ".choice", "#show-me")) {
            click(button);
            requireContrast();
        }
        robot.interact(() -> window.bar().complain("A fault"));
        tap(KeyCode.F1);
        requireContrast();
        robot.interact(() -> window.navigator()
                .sandbox()
                .enter(
                        Techniques.standardScene(),
                        Presentation.showcase(Techniques.standardScene()).tracing(true)));
        requireContrast();
    }

    private void requireContrast() {
        settle();
        assertThat(onFx(() -> shown(window)
                        .flatMap(node -> node instanceof Text text
                                        && !node.isDisabled()
                                        && text.getText() != null
                                        && !text.getText().isBlank()
                                ? Stream.of(text)
                                : Stream.empty())
                        .collect(Collectors.toMap(
                                Text::toString, text -> contrast((Color) text.getFill(), behind(text)), Math::min))))
                .hasSizeGreaterThan(20)
                .allSatisfy((text, ratio) -> assertThat(ratio).as(text).isGreaterThanOrEqualTo(LEAST_CONTRAST));
    }

    @Test
    void theThemeAndTheSizeAreRemembered() {
        openStep("2", "Solve for d");
        robot.interact(() -> {
            window.appearance().setTheme(Theme.DARK);
            window.appearance().setSize(130);
            window.getScene().getWindow().hide();
        });
        openStep("2", "Solve for d");
        assertThat(window.lab().display().theme()).isEqualTo(Theme.DARK);
        assertThat(onFx(() -> window.getLocalToSceneTransform().getMxx())).isEqualTo(1.3);
    }
}
