package shadowlab.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shadowlab.effect.supply.Draw;
import shadowlab.effect.supply.FrameInputs;
import shadowlab.effect.supply.Item;
import shadowlab.effect.supply.Uniform;
import shadowlab.figure.Theme;
import shadowlab.geometry.Vec3;
import shadowlab.glsl.ShaderTrace;
import shadowlab.presentation.Picking;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pipeline;
import shadowlab.raster.Pixel;
import shadowlab.raster.PixelTrace;
import shadowlab.registry.SceneReadouts;
import shadowlab.registry.Techniques;
import shadowlab.render.Frame;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Floor;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.LightParameters;

/** What an effect is given, and what is made of its results. */
class EffectFrameTest {
    private static float[] colourOf(String declarations, String expression, UnaryOperator<Scene> change) {
        return Effects.floats(
                change.apply(Effects.sceneWith(
                        Effects.screen(declarations + " void main() { colour = vec4(" + expression + "); }"))),
                1,
                1);
    }

    private static float[] colourOf(String declarations, String expression) {
        return colourOf(declarations, expression, scene -> scene);
    }

    @Test
    void uniformsAreFilledFromParametersAndReadouts() {
        UnaryOperator<Scene> worked =
                scene -> scene.withLight(Light.DEFAULT).withFloor(Floor.DEFAULT).withProbe(new Vec3(0, 2, 0));
        assertThat(colourOf(
                        "uniform float d; uniform vec3 L; uniform bool light_normalise; uniform int light_kind;",
                        "d, L.x, light_normalise, light_kind",
                        worked))
                .containsExactly(2.5f, 0.6f, 1, 0);
        assertThat(colourOf(
                        "struct Plane { vec3 normal; float size; }; uniform Plane plane;",
                        "plane.normal, plane.size",
                        worked))
                .containsExactly(0, 1, 0, 10);
        assertThat(colourOf("layout(std140) uniform Frame { vec4 ell; } frame;", "frame.ell", worked))
                .containsExactly(-0.6f, 0.8f, 0, 0);
    }

    @Test
    void everyUniformHasAllItsNumbersEvenWhereItHasNoValue() {
        Scene bare = Effects.sceneWith(Effects.example()).withObjects(List.of());
        for (Scene scene :
                List.of(Effects.sceneWith(Effects.example()), bare, LightParameters.ELEVATION.set(bare, 0.0))) {
            Pipeline view = new Pipeline(new Framebuffer(1, 1), PixelTrace.none(), () -> false);
            FrameInputs frame = new FrameInputs(scene, scene.frustum(1), view);
            Item floor = Item.of(frame.drawables().get(frame.drawables().size() - 1));
            Draw draw = new Draw(frame, Optional.empty(), frame.camera(), floor, floor.whole(), 0, 1, 1);
            Map<String, Integer> sizes = Map.of("vec2", 2, "vec3", 3, "vec4", 4, "mat4", 16);
            SceneReadouts.forEffects()
                    .of(Uniform.class)
                    .forEach((name, uniform) ->
                            assertThat(uniform.valueIn(draw)).as(name).hasSize(sizes.getOrDefault(uniform.type(), 1)));
        }
    }

    @Test
    void theBuiltInsThatGlslangLeavesOutOrRenamesWork() {
        String old = Effects.screen(
                "void main() { gl_FragColor = vec4(gl_DepthRange.near, gl_DepthRange.far, gl_DepthRange.diff, 2); }");
        assertThat(Effects.floats(Effects.sceneWith(old.replace("out vec4 colour;", "")), 1, 1))
                .containsExactly(0, 1, 1, 2);
    }

    @Test
    void aMatrixReadoutComesInColumns() {
        float[] hit = colourOf(
                "uniform mat4 M; vec4 p = M * vec4(0, 2, 0, 1);", "p / p.w", scene -> scene.withLight(Light.DEFAULT));
        assertThat(hit).containsExactly(new float[] {1.5f, 0, 0, 1}, within(1e-6f));
    }

    @Test
    void aUniformWithAnInitialValueIsTheEffectsOwnWhateverItsName() {
        assertThat(colourOf(
                        "uniform float d = 7; uniform vec3 tint = vec3(1, 2, 3);",
                        "d, tint",
                        scene -> scene.with(EffectSettings.UNIFORMS, Map.of("tint", List.of(4.0, 5.0, 6.0)))))
                .containsExactly(7, 4, 5, 6);
    }

    @Test
    void eachPassHasItsOwnInitialValueAndOneShaderMayGiveItForBoth() {
        String pass = "#pragma pass add\n#pragma blend one %s\n"
                + Effects.ON_SCREEN.replace("in vec4 position;", "in vec4 position; uniform vec4 tint;")
                + "uniform vec4 tint = vec4(%s); void main() { colour = tint; }\n";
        Scene scene = Effects.sceneWith(
                "#version 330\n" + pass.formatted("zero", "1, 0, 0, 1") + pass.formatted("one", "0, 0, 1, 1"));
        assertThat(RenderRequest.of(scene, 1, 1, false).render().buffers().colours())
                .containsExactly(0xffff00ff);
    }

    @Test
    void anIndexOutOfRangeIsClamped() {
        String arrays = "const float fixed_[3] = float[](1, 2, 3); int far = int(gl_FragCoord.x * 2000);"
                + " float written() { float a[3] = fixed_; a[far] = 9; a[-far] = 8; return a[0] * 10 + a[2]; }";
        assertThat(colourOf(arrays, "fixed_[far], fixed_[-far], written(), gl_FragCoord.zw[far]"))
                .containsExactly(3, 1, 89, 1);
    }

    @Test
    void whatIsUndefinedGivesWhatAGpuGivesAndNeverFails() {
        float[] colour = colourOf(
                "int zero = int(gl_FragCoord.x); float minus = -gl_FragCoord.x;",
                "pow(minus, 2.0), max(sqrt(minus), 0.0), 7 / zero, 1 / 2");
        assertThat(colour[0]).isNaN();
        assertThat(Arrays.copyOfRange(colour, 1, 4)).containsExactly(0, 0, 0);
    }

    @Test
    void nanIsBlackAndInfinityIsWhite() {
        Scene scene = Effects.sceneWith(Effects.screen(
                "void main() { colour = vec4(sqrt(-1 - st.x), 1 / (st.x - st.x), -sqrt(-1 - st.x), 0); }"));
        assertThat(RenderRequest.of(scene, 200, 2, false).render().buffers().colours())
                .containsOnly(0xff00ff00);
    }

    @Test
    void aDerivativeOfADerivativeSeesItsNeighbours() {
        Scene scene = Effects.sceneWith(
                Effects.screen("void main() { vec2 p = gl_FragCoord.xy; colour = vec4(dFdy(dFdx(3 * p.x * p.y))); }"));
        assertThat(Effects.floats(scene, 5, 3)).containsOnly(3);
    }

    @Test
    void soDoesOneInABranchThatAnotherDecides() {
        Scene scene = Effects.sceneWith(
                Effects.screen("void main() { if (dFdx(gl_FragCoord.x) > 0.5) colour = vec4(dFdy(gl_FragCoord.y)); }"));
        assertThat(Effects.floats(scene, 8, 8)).containsOnly(1);
    }

    /** On the screen, 1/w changes evenly: so a noperspective w/w is its own x, however the triangle is clipped. */
    @Test
    void clippingKeepsANoperspectiveVaryingEven() {
        Scene scene = Effects.sceneWith("""
                #version 330 core
                #pragma pass all
                #pragma draw screen
                #pragma vertex
                in vec4 position; noperspective out vec2 ndc;
                void main() { ndc = position.xy * 3; gl_Position = vec4(ndc, 0, 1) * (3 + position.x + position.y / 2); }
                #pragma fragment
                noperspective in vec2 ndc; out vec4 colour;
                void main() { colour = (ndc - (gl_FragCoord.xy / 4 - 1)).xyxy; }
                """);
        assertThat(Effects.floats(scene, 8, 8)).containsExactly(new float[256], within(1e-5f));
    }

    @Test
    void theManualsExampleHasTheMaskOfThePlanarShadow() {
        Scene scene = Effects.sceneWith(Effects.example());
        int[] mask = RenderRequest.of(scene, 240, 160, true).render().buffers().colours();
        int[] planar = RenderRequest.of(scene.withTechnique(Techniques.DEFAULT), 240, 160, true)
                .render()
                .buffers()
                .colours();
        assertThat(IntStream.of(planar).filter(it -> it == -1).count()).isGreaterThan(200);
        // Only on the floor, since the example's offset lets its shadow climb a pixel up the tree.
        Framebuffer bare = RenderRequest.of(scene.withTechnique(Techniques.NONE), 240, 160, false)
                .render()
                .buffers();
        assertThat(IntStream.range(0, mask.length)
                        .filter(i -> bare.stencilAt(i % 240, i / 240) == Techniques.FLOOR_MARK && mask[i] != planar[i]))
                .isEmpty();
    }

    /** Drivers differ in this, so OpenGL cannot be asked. */
    @Test
    void anOffsetsUnitIsTwoStepsOfDepth() {
        Scene scene = Effects.sceneWith(
                Effects.screen("#pragma offset 0 -1000\nvoid main() { colour = vec4(gl_FragCoord.z); }"));
        assertThat(Effects.floats(scene, 1, 1)[0]).isCloseTo(0.5f - 2000f / (1 << 24), within(1e-7f));
    }

    @Test
    void aMaskCanFollowAVariable() {
        Scene scene = Effects.sceneWith(
                Effects.screen(
                        "#pragma mask lit\nvoid main() { float lit = 1; for (int i = 0; i < int(gl_FragCoord.x); i++) lit -= 0.2; colour = vec4(0.3); }"));
        assertThat(RenderRequest.of(scene, 5, 1, true).render().buffers().colours())
                .containsExactly(0xff000000, 0xff000000, 0xff000000, -1, -1);
    }

    @Test
    void theViewBeginsWithTheSkyOfItsTheme() {
        Scene scene = Effects.sceneWith(
                Effects.screen("#pragma blend zero src_color\nvoid main() { colour = vec4(1, 0, 0, 0); }"));
        int[] column = RenderRequest.of(scene, 1, 400, false)
                .with(Theme.DARK)
                .render()
                .buffers()
                .colours();
        assertThat(column[0]).isEqualTo(Theme.DARK.skyTop().getRGB() & 0xffff0000);
    }

    @Test
    void aTraceHasEachAssignmentInOrder() {
        Scene scene = Effects.sceneWith(Effects.screen("""
                void main() {
                    int x = int(gl_FragCoord.x);
                    colour = vec4(0);
                    for (int i = 0; i < x; i++)
                        colour.rg += vec2(0.25, 0.5);
                }"""));
        RenderRequest request = RenderRequest.of(scene, 4, 3, false);
        Frame frame = request.trace(new Pixel(1, 2));
        assertThat(frame.trace().fragments())
                .singleElement()
                .satisfies(fragment -> assertThat(fragment.assignments())
                        .extracting(ShaderTrace.Step::line, ShaderTrace.Step::name, ShaderTrace.Step::value)
                        .containsExactly(
                                tuple(9, "st", List.of(0.375, (double) (1f / 6))),
                                tuple(11, "x", List.of(1.0)),
                                tuple(12, "colour", List.of(0.0, 0.0, 0.0, 0.0)),
                                tuple(13, "i", List.of(0.0)),
                                tuple(14, "colour", List.of(0.25, 0.5, 0.0, 0.0)),
                                tuple(13, "i", List.of(1.0))));
        assertThat(frame.buffers().colours())
                .isEqualTo(request.render().buffers().colours());
    }

    @Test
    void aClickFindsTheSurfaceByItsDepth() {
        Scene scene = Effects.sceneWith("""
                #version 330 core
                uniform mat4 worldFromModel, clipFromWorld;
                #pragma pass floor
                #pragma draw floor
                #pragma vertex
                in vec4 position;
                void main() { gl_Position = clipFromWorld * worldFromModel * position; }
                """);
        assertThat(Picking.probing(RenderRequest.of(scene, 60, 40, false), new Pixel(20, 30))
                        .probe()
                        .y())
                .isCloseTo(0, within(1e-3));
    }

    @Test
    void smoothingTakesFewerSamplesWhereTheTargetsWouldBePastTheirLimit() {
        Scene scene = Effects.sceneWith(IntStream.range(0, 4)
                .mapToObj(i -> "#pragma pass p\n#pragma draw floor\n#pragma target t" + i + " view rgba32f\n")
                .collect(Collectors.joining("", "#version 330\n", "")));
        assertThat(RenderRequest.of(scene, 960, 640, false).samplesUpTo(3)).isEqualTo(2);
        assertThatThrownBy(() -> RenderRequest.of(scene, 2000, 2000, false).render())
                .hasMessageStartingWith("e.glsl:11: ")
                .hasMessageContaining("256 MB");
    }

    @Test
    void aFileAsPeopleSaveItGivesTheSamePicture() {
        String clean = Effects.example();
        String saved = ("/* 阴影\n#pragma pass old */\n" + clean)
                .replace("#pragma vertex", "  #  pragma\tvertex // 顶点\n#version 330 core")
                .replace("src_alpha one", "GL_SRC_ALPHA, GL_one")
                .replace("    ", "\u00a0\u3000")
                .replace("\n", "\r\n");
        assertThat(RenderRequest.of(Effects.sceneWith(saved), 90, 60, false)
                        .render()
                        .buffers()
                        .colours())
                .isEqualTo(RenderRequest.of(Effects.sceneWith(clean), 90, 60, false)
                        .render()
                        .buffers()
                        .colours());
    }
}
