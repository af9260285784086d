package shadowlab.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Rendered;
import shadowlab.collections.Lists;
import shadowlab.raster.Rgba;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;

/** Passes that run for each projector or light, and the arrays and layers that go with them. */
class RepeatedPassTest {
    private static final String HEAD = "#version 330 core\n";
    private static final String EACH = "#pragma pass each\n#pragma each projector\n";
    private static final String LIMITS = "uniform float maxAngle; void main() { colour = vec4(maxAngle / 255); }\n";

    /** With three projectors, whose angle limits are 10, 20 and 30. */
    private static Rgba colourOf(String effect) {
        Scene scene = Effects.sceneWith(HEAD + effect)
                .withProjectors(Lists.generate(3, i -> Projector.DEFAULT.withMaxAngle(10 * i + 10)));
        return Rgba.opaque(
                RenderRequest.of(scene, 2, 2, false).render().buffers().colourAt(0, 0));
    }

    @Test
    void eachTurnHasItsOwnProjector() {
        assertThat(colourOf("#pragma pass black\n#pragma clear 0 0 0\n#pragma draw non-receivers\n" + EACH
                        + "#pragma blend one one\n" + Effects.ON_SCREEN + LIMITS))
                .isEqualTo(Rgba.opaque(0x010101 * 60));
    }

    @Test
    void anArrayHasAllTurnsAndThenZeros() {
        assertThat(
                        colourOf(
                                "#pragma pass all\n" + Effects.ON_SCREEN
                                        + "uniform float maxAngle[4]; void main() { colour = vec4(maxAngle[0], maxAngle[2], maxAngle[3], 0) / 255; }"))
                .isEqualTo(Rgba.opaque(10 << 16 | 30 << 8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rgba8", "rgba32f"})
    void aTargetHasALayerForEachTurnAndAPlainSamplerReadsTheNewest(String format) {
        String layers = EACH + "#pragma target map 4 " + format + "\n" + Effects.ON_SCREEN + LIMITS
                + "#pragma pass show\n" + Effects.ON_SCREEN;

        assertThat(colourOf(layers
                        + "uniform sampler2DArray map; void main() { colour = vec4(texture(map, vec3(st, 1.2)).r,"
                        + " texelFetch(map, ivec3(0, 0, 9), 0).r, textureSize(map, 0).z / 255.0, 1); }"))
                .isEqualTo(Rgba.opaque(20 << 16 | 30 << 8 | 3));
        assertThat(colourOf(layers + "uniform sampler2D map; void main() { colour = texture(map, st); }"))
                .isEqualTo(Rgba.opaque(0x010101 * 30));
    }

    @Test
    void passesOfOneLoopMustFollowOneAnother() {
        String each = EACH + "#pragma draw floor\n";
        assertThatThrownBy(() -> Effects.compile(HEAD + each + "#pragma pass between\n#pragma draw floor\n" + each))
                .hasMessage("e.glsl:8: passes that repeat for the same thing must follow one another");
    }

    @Test
    void layersCountTowardsTheLimit() {
        assertThatThrownBy(() -> Effects.compile(
                        HEAD + EACH + "#pragma target map 4096 depth\n#pragma draw floor\n#pragma pass show\n"
                                + Effects.ON_SCREEN + "uniform sampler2DArray map; void main() {}"))
                .hasMessageContaining("e.glsl:2: with this pass, the targets take more than the limit");
    }

    @Test
    void sixteenProjectorsInTheMaterialPaintWhatTheirRedrawsDo() {
        String scene = "technique: projector, count.projectors: 16, projection.way: ";

        assertThat(Rendered.maskOf(scene + "material").frame().buffers().colours())
                .contains(0xffffffff)
                .isEqualTo(Rendered.maskOf(scene + "redraw").frame().buffers().colours());
    }
}
