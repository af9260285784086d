package shadowlab.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.analysis.AwkwardScene;
import shadowlab.analysis.ErrorReadouts;
import shadowlab.analysis.ShadowErrorMap;
import shadowlab.effect.BuiltInScenes;
import shadowlab.effect.Edit;
import shadowlab.effect.EffectSettings;
import shadowlab.effect.Effects;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.translate.Observer;
import shadowlab.io.Source;
import shadowlab.io.scene.Edits;
import shadowlab.io.scene.EffectReader;
import shadowlab.io.scene.SceneReader;
import shadowlab.lesson.Course;
import shadowlab.raster.Pixel;
import shadowlab.render.RenderRequest;
import shadowlab.render.WatchedValues;
import shadowlab.scene.Scene;

/** The expected values are worked out by hand, for a screen of 4×4 pixels, where st is 0.125, 0.375, 0.625 or 0.875. */
class DebuggerTest {

    private static RenderRequest request(String effect, int side) {
        return RenderRequest.of(Effects.sceneWith(effect), side, side, false);
    }

    private static Inspection at(String effect, int x, int y) {
        return Inspection.of(request(effect, 4), Optional.of(new Pixel(x, 3 - y)), () -> false);
    }

    private static Invocation fragment(Inspection inspection) {
        return inspection.entries().get(inspection.mostTelling()).ofFragment().orElseThrow();
    }

    private static List<String> written(List<ShaderTrace.Step> steps) {
        return steps.stream()
                .filter(step -> !StepText.brief(step).isEmpty())
                .map(step -> step.line() + " " + (StepText.name(step) + " " + StepText.full(step)).strip())
                .toList();
    }

    @Test
    void eachLineHasItsValueAndTheOthersAreSkipped() {
        String effect = Effects.screen("""
                uniform float gain = 4;
                float twice(float x) {
                  return 2 * x;
                }
                void main() {
                  float a = twice(st.x) * gain;
                  if (a > 2 && st.y < 1) {
                    discard;
                  } else {
                    a = 0;
                  }
                  colour = vec4(a);
                }""");
        Invocation run = fragment(at(effect, 1, 2));

        assertThat(written(run.stepsIn(Effects.compile(effect))))
                .containsExactly(
                        "10 gain 4",
                        "9 st (0.375, 0.625)",
                        "11 x 0.375",
                        "12 returns 0.75",
                        "15 a 3",
                        "16 condition true",
                        "17 discarded");
        assertThat(run.linesSkipped()).containsExactlyInAnyOrder(19, 21);
        assertThat(fragment(at(effect, 0, 2)).linesSkipped()).containsExactly(17);
    }

    /** The first is unrolled, and the second is too long for that. */
    @ParameterizedTest
    @ValueSource(ints = {3, 100})
    void nestedLoopsHaveAnIterationForEachTurnOfTheInnerOne(int inner) {
        Iterations iterations = Iterations.of(
                fragment(at(Effects.screen("""
                void main() {
                  int sum = 0;
                  for (int y = 0; y < 2; y++) {
                    for (int x = 0; x < %d; x++) {
                      sum += 1;
                    }
                  }
                  colour = vec4(sum);
                }""".formatted(inner)), 0, 0)).trace().steps());
        Function<Integer, List<String>> shown = i -> Stream.of(12, 13, 14)
                .flatMap(line -> written(iterations.at(i).get(line).steps()).stream())
                .toList();

        assertThat(iterations.all()).hasSize(2 * inner);
        assertThat(shown.apply(1)).containsExactly("12 y 0", "13 x 1", "14 sum 2");
        assertThat(shown.apply(inner)).containsExactly("12 y 1", "13 x 0", "14 sum " + (inner + 1));
        assertThat(iterations.at(1).get(17).isCurrent()).isTrue();
    }

    @Test
    void aFragmentLeadsToItsThreeVertices() {
        Inspection.Entry entry = at(Effects.screen("void main() { colour = vec4(st, 0, 1); }"), 3, 0)
                .entries()
                .get(0);

        assertThat(IntStream.range(0, 3)
                        .mapToObj(corner -> entry.vertex(corner).trace().of(Observer.Kind.ASSIGNMENT))
                        .map(DebuggerTest::written))
                .containsExactly(
                        List.of("7 st (0, 0)", "7 gl_Position (−1, −1, 0, 1)"),
                        List.of("7 st (1, 0)", "7 gl_Position (1, −1, 0, 1)"),
                        List.of("7 st (1, 1)", "7 gl_Position (1, 1, 0, 1)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clamp  | texture(first, st.yx)                        | 5 | 3
            clamp  | texelFetch(first, ivec2(6, 1), 0)            | 6 | 1
            clamp  | textureOffset(first, st, ivec2(1, -1))       | 4 | 4
            clamp  | textureProj(first, vec3(st, 0.5))            | 6 | 7
            repeat | texture(first, st + 1)                       | 3 | 5
            """)
    void aLookupLeadsToTheFragmentThatWroteItsTexel(String wrap, String call, int x, int y) {
        String effect = "#version 330 core\n#pragma sample first nearest " + wrap
                + "\n#pragma pass write\n#pragma target first 8 rgba32f\n" + Effects.ON_SCREEN
                + "void main() { colour = vec4(floor(gl_FragCoord.xy), 0, 1); }\n" + "#pragma pass read\n"
                + Effects.ON_SCREEN + "uniform sampler2D first; void main() { colour = " + call + "; }";
        Invocation reader = fragment(at(effect, 1, 2));
        Lookup lookup = Lookup.of(reader.trace().of(Observer.Kind.LOOKUP).get(0));
        Inspection texel = Inspection.behind(lookup, reader.draw(), request(effect, 4), () -> false);

        assertThat(texel.pixel()).hasValue(new Pixel(x, 7 - y));
        assertThat(fragment(texel).draw().run().pass()).isEqualTo("write");
        assertThat(fragment(texel).trace().of(Observer.Kind.ASSIGNMENT).get(0).value())
                .isEqualTo(lookup.result())
                .containsExactly((double) x, (double) y, 0.0, 1.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            float a = pow(st.x - 0.5, 2.0); colour = vec4(a);                    | 10 | pow is given a negative number
            colour = vec4(sqrt(st.x - 0.5));                                     | 10 | A square root
            colour = vec4(normalize(floor(2 * st)), 0, 1);                       | 10 | length 0
            colour = vec4(1 / floor(2 * st.x));                                  | 10 | divides by zero
            colour = vec4(smoothstep(0.8, 0.2, st.x));                           | 10 | first edge
            float big = exp(200 + st.x); colour = vec4(big - big);               | 10 | colour becomes NaN
            float a[2] = float[](0, 1); colour = vec4(a[int(4 * st.x)]);         | 10 | out of range
            float sum; for (int i = 0; i < 99; i++) sum += st.x; colour = vec4(sum); | 10 | sum is read before
            if (st.x < 0.5) colour = vec4(1);                                    | 9  | colour is not set
            colour = texture(picture, 2 * st - 1);                               | 10 | Most lookups in picture
            """)
    void whatIsUndefinedIsWarnedOfAtItsLineWithAPixel(String code, int line, String words) {
        RenderRequest request = request(Effects.screen("uniform sampler2D picture; void main() { " + code + " }"), 80);

        assertThat(Warnings.in(request, () -> false)).singleElement().satisfies(warning -> {
            assertThat(warning.line()).isEqualTo(line);
            assertThat(warning.cause()).contains(words);
            assertThat(request.trace(warning.pixel().orElseThrow()).trace().fragments())
                    .hasSize(1);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            st = uv;                | ''                                | 6 | does not set it
            gl_Position = position; | gl_Position = position + vec4(5, 0, 0, 0);       | 2 | covers no pixel
            gl_Position = position; | gl_Position = position * log(-uv.x); | 7 | A logarithm
            """)
    void soIsAVertexShadersMistake(String right, String wrong, int line, String words) {
        assertThat(Warnings.in(
                        request(
                                Effects.screen("void main() { colour = vec4(st, 0, 1); }")
                                        .replace(right, wrong),
                                80),
                        () -> false))
                .singleElement()
                .satisfies(warning -> assertThat(warning.line() + " " + warning.cause())
                        .startsWith(line + " ")
                        .contains(words));
    }

    @Test
    void rightShadersHaveNoWarnings() {
        Stream<Scene> builtIn = BuiltInScenes.options()
                .map(keys -> Samples.scene("{" + keys + "}"))
                .filter(scene -> scene.equals(scene.faultless()))
                .map(scene -> Edits.of(scene).applyTo(scene));
        Stream<Scene> answers = Course.names().stream()
                .flatMap(name -> Course.lesson(name).steps().stream())
                .flatMap(step -> step.shader().stream())
                .map(task -> task.drawnWith(
                        task.trial().answer(), task.trial().cases().get(0).scene()));

        assertThat(Stream.concat(builtIn, answers)
                        .flatMap(scene -> Warnings.in(RenderRequest.onScreen(scene, 80), () -> false).stream()
                                .map(it ->
                                        Edit.in(scene).orElseThrow().document().key() + ":" + it.line() + ": "
                                                + it.cause())))
                .isEmpty();
    }

    @Test
    void aPaintedVariableHasItsRangeAndNaNItsOwnColour() {
        RenderRequest request = request(
                Effects.screen("void main() { vec2 v = vec2(8 * st.x, sqrt(st.y - 0.25)); colour = vec4(0); }"), 4);
        Function<String, int[]> painted =
                name -> request.render(1, new Edit.Paint(new FragmentOutput.Watch(name, 0), 1, 7), () -> false)
                        .buffers()
                        .colours();

        assertThat(WatchedValues.of(request, new FragmentOutput.Watch("v.x", 0), 1, () -> false)
                        .range())
                .extracting(DoubleSummaryStatistics::getMin, DoubleSummaryStatistics::getMax)
                .containsExactly(1.0, 7.0);
        assertThat(painted.apply("v.x")).startsWith(0xff000000, 0xff555555, 0xffaaaaaa, 0xffffffff);
        assertThat(painted.apply("v")).startsWith(0xff000000, 0xff550000).endsWith(WatchedValues.NOT_A_NUMBER);
    }

    /** The walk-through in the manual. */
    @Test
    void aDepthThatIsNotRemappedIsSeenAgainstTheStoredOne() {
        Scene scene = SceneReader.read(Source.onDisk("docs/debugging/no-shadow.glsl"));
        Scene mended = EffectSettings.with(
                Effects.compile(scene.get(EffectSettings.EFFECT)
                        .orElseThrow()
                        .text()
                        .replace("= ndc.z;", "= ndc.z * 0.5 + 0.5;")),
                scene);

        assertThat(ErrorReadouts.in(scene).percent(ShadowErrorMap.Outcome.MISSING_SHADOW))
                .isGreaterThan(1.5);
        assertThat(ErrorReadouts.in(mended).percentWrong()).isLessThan(0.3);
    }

    /** By the geometry: on the floor, an unguarded planar shadow is right for any sun and tilt, but not for what is buried or for a lamp. */
    @Test
    void theAwkwardScenesFindWhatAPlanarShadowGetsWrong() {
        Scene scene = EffectSettings.with(
                EffectReader.read(Source.onDisk("lessons/shaders/planar.glsl")),
                Samples.scene("{technique: custom, objects: [{model: pawn}], plane.size: 8, light.elevation: 40}"));

        assertThat(Stream.of(AwkwardScene.values()).filter(kind -> {
                    RenderRequest request = RenderRequest.of(kind.from(scene), 300, 200, false);
                    return ShadowErrorMap.of(request, () -> false)
                                    .only(ShadowErrorMap.showsFloor(request, () -> false))
                                    .percentWrong()
                            > 0.5;
                }))
                .containsExactly(AwkwardScene.BURIED_CASTER, AwkwardScene.LAMP);
    }

    @Test
    void aGlobalThatIsNeverSetIsWarnedOfButNotOneThatMainSetsForAFunction() {
        String shader = "vec3 L; vec4 f() { return L.xyzz; } void main() { %s colour = f(); }";

        assertThat(Warnings.in(request(Effects.screen(shader.formatted("")), 80), () -> false))
                .singleElement()
                .matches(it -> it.cause().contains("uniform"));
        assertThat(Warnings.in(request(Effects.screen(shader.formatted("L = st.xyx;")), 80), () -> false))
                .isEmpty();
    }

    @Test
    void completionKnowsWhereItIs() {
        assertThat(Vocabulary.completions("#pragma ste", "")).containsExactly("stencil");
        assertThat(Vocabulary.completions("#pragma blend src_alpha one_minus_src_a", ""))
                .containsExactly("one_minus_src_alpha");
        assertThat(Vocabulary.completions("uniform mat4 a, worldFromM", "")).containsExactly("worldFromModel");
        assertThat(Vocabulary.completions("  x = nor", "vec3 north; // norway")).containsExactly("north", "normalize");
        assertThat(Vocabulary.completions("  // nor", "")).isEmpty();
    }
}
