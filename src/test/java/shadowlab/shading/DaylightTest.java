package shadowlab.shading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import shadowlab.figure.Theme;
import shadowlab.geometry.Vec3;
import shadowlab.registry.Techniques;
import shadowlab.scene.Light;
import shadowlab.scene.parameter.LightParameters;

class DaylightTest {
    private static Daylight at(double elevation, boolean sky) {
        return Daylight.in(
                LightParameters.ELEVATION
                        .set(Techniques.standardScene(), elevation)
                        .with(Light.SKY, sky),
                Theme.DARK);
    }

    @Test
    void aSceneWithNoSkyOfItsOwnKeepsWhiteLightAndTheThemesSky() {
        assertThat(List.of(at(5, false).keyTint(), at(5, false).ambientTint())).containsOnly(new Vec3(1, 1, 1));
        assertThat(at(5, false).topColour()).isEqualTo(Theme.DARK.skyTop());
    }

    @Test
    void theEveningIsWarmAndComesWithNoJump() {
        assertThat(at(8, true).skyBottom().x())
                .isGreaterThan(at(8, true).skyBottom().z() + 0.3);
        assertThat(at(70, true).skyBottom().x())
                .isLessThan(at(70, true).skyBottom().z());
        for (double elevation = -20; elevation < 90; elevation += 0.1) {
            assertThat(at(elevation, true)
                            .floorTint()
                            .distanceTo(at(elevation + 0.1, true).floorTint()))
                    .isLessThan(0.02);
        }
    }
}
