package shadowlab.export.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_into_spv;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_initialize;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_set_auto_bind_uniforms;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_set_source_language;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compiler_initialize;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_fragment_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_bytes;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_error_message;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_source_language_hlsl;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_vertex_shader;
import static org.lwjgl.util.spvc.Spvc.SPVC_BACKEND_GLSL;
import static org.lwjgl.util.spvc.Spvc.SPVC_CAPTURE_MODE_TAKE_OWNERSHIP;
import static org.lwjgl.util.spvc.Spvc.SPVC_COMPILER_OPTION_GLSL_VERSION;
import static org.lwjgl.util.spvc.Spvc.SPVC_SUCCESS;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_build_combined_image_samplers;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_compile;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_create_compiler_options;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_combined_image_samplers;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_get_name;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_install_compiler_options;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_options_set_uint;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_set_name;
import static org.lwjgl.util.spvc.Spvc.spvc_context_create;
import static org.lwjgl.util.spvc.Spvc.spvc_context_create_compiler;
import static org.lwjgl.util.spvc.Spvc.spvc_context_parse_spirv;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.spvc.SpvcCombinedImageSampler;
import shadowlab.Samples;
import shadowlab.effect.EffectSettings;
import shadowlab.effect.Effects;
import shadowlab.io.Source;
import shadowlab.presentation.CodeListing;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;

/** Runs the Unity shaders' HLSL as effects, against a stand-in for URP, and compares the pictures with the built-in ones. */
class UnitySourcesTest {

    private static final String THINGS =
            "objects: [{model: knot, position: [0, -0.4, 0]}, {model: house, position: [-2, 0, 1], scale: 0.6}], ";

    /** What the scripts and the materials give the properties. */
    private static final String PROPERTIES = """
            #define _Colour float4(shadow_colour, shadow_alpha)
            #define _Falloff shadow_falloff
            #define _Plane pi
            #define _Light ell
            #define _Row0 transpose(projectorFromWorld)[0]
            #define _Row1 transpose(projectorFromWorld)[1]
            #define _Row2 transpose(projectorFromWorld)[2]
            #define _Row3 transpose(projectorFromWorld)[3]
            #define _Range projectorRange
            """;

    private static final Map<String, String> TEXTURES =
            Map.of("_Picture", "picture", "_Border", "borderMask", "_Fade", "fadeMask", "depths", "depths");
    private static final Pattern BUFFER =
            Pattern.compile("CBUFFER_START\\(UnityPerMaterial\\)(.*?)CBUFFER_END", Pattern.DOTALL);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            casters   | src_alpha one_minus_src_alpha | technique: planar, shadow.falloff: 0.2, plane.size: 5, light.elevation: 30
            casters   | src_alpha one_minus_src_alpha | technique: planar, light: {kind: lamp, position: [-1, 3, 1]}, plane.tilt: 10
            receivers | dst_color one_minus_src_alpha | technique: projector, projector: {blend: multiply, border: spot, fade: ramp}
            receivers | one one                       | technique: projector, light.room: 0.5, projector: {blend: add, kind: orthographic, far: 6}
            box       | dst_color one_minus_src_alpha | technique: box-decal, projector: {blend: multiply, kind: orthographic, height: 3, far: 7}
            """)
    void itDrawsTheBuiltInPicture(String draws, String blend, String keys) {
        Scene scene = Samples.scene("{" + THINGS + keys + "}");
        String shader = shaderOf(scene);
        String hlsl = BUFFER.matcher(hlslOf(shader)).replaceFirst(PROPERTIES);
        String effect = String.join(
                "\n",
                "#version 330 core",
                "#pragma pass objects",
                "#pragma draw objects",
                "#pragma pass floor",
                "#pragma draw floor",
                "#pragma stencil always 1 keep keep replace",
                "#pragma pass unity",
                "#pragma draw " + draws,
                "#pragma blend " + blend,
                stateOf(shader),
                "#pragma vertex",
                glslOf(hlsl, "vert", shaderc_vertex_shader),
                "#pragma fragment",
                glslOf(hlsl, "frag", shaderc_fragment_shader));
        BufferedImage theirs = Pictures.ours(
                EffectSettings.with(Effects.compile(effect), scene.withTechnique(Techniques.CUSTOM)),
                Pictures.WIDTH,
                Pictures.HEIGHT);

        assertThat(Pictures.wrongIn(theirs, Pictures.ours(scene, Pictures.WIDTH, Pictures.HEIGHT)))
                .isLessThanOrEqualTo(Pictures.MOST_WRONG);
        assertThat(Pictures.wrongIn(
                        theirs, Pictures.ours(scene.withTechnique(Techniques.NONE), Pictures.WIDTH, Pictures.HEIGHT)))
                .isGreaterThan(10L * Pictures.MOST_WRONG);
    }

    /** Or the SRP Batcher would mix materials up. */
    @ParameterizedTest
    @ValueSource(strings = {"planar", "projector", "box-decal"})
    void itsBufferHasEachPropertyAndTheScriptSetsOnlyThose(String technique) {
        Scene scene = Samples.scene("technique: " + technique);
        String shader = shaderOf(scene);
        List<String> properties = namesIn(shader, "(_\\w+) \\(\"[^\"]*\", (?!2D)");
        String script = UnitySources.of(scene).entrySet().stream()
                .filter(it -> it.getKey().endsWith(".cs"))
                .findFirst()
                .orElseThrow()
                .getValue();

        assertThat(shader).contains("\"RenderPipeline\" = \"UniversalPipeline\"", "/Core.hlsl\"");
        assertThat(namesIn(
                        BUFFER.matcher(shader)
                                .results()
                                .findFirst()
                                .orElseThrow()
                                .group(1),
                        "\\b(_\\w+)"))
                .containsExactlyElementsOf(properties);
        assertThat(namesIn(script, "\"(_\\w+)\""))
                .isNotEmpty()
                .allMatch(name -> properties.contains(name) || properties.contains(name + "0"));
        assertThat(spirvOf(hlslOf(shader), "frag", shaderc_fragment_shader).remaining())
                .isPositive();
    }

    private static List<String> namesIn(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static String shaderOf(Scene scene) {
        return CodeListing.hlsl(scene).orElseThrow().whole();
    }

    /** ShaderLab's state as pragmas. Its defaults are ZTest LEqual and Cull Back. */
    private static String stateOf(String shader) {
        return "#pragma depth " + (shader.contains("ZTest Always") ? "always" : "lequal")
                + (shader.contains("ZWrite Off") ? " read-only\n" : "\n")
                + (shader.contains("Cull Off")
                        ? ""
                        : "#pragma cull " + (shader.contains("Cull Front") ? "front\n" : "back\n"))
                + namesIn(shader, "Offset (.*)").stream()
                        .map(it -> "#pragma offset " + it + "\n")
                        .collect(Collectors.joining())
                + (shader.contains("Comp Equal Pass Zero") ? "#pragma stencil equal 1 keep keep zero\n" : "");
    }

    private static String hlslOf(String shader) {
        return Source.onDisk("src/test/resources/export/urp.hlsl").text(1)
                + shader.replaceAll("(?s).*HLSLPROGRAM|ENDHLSL.*", "").replaceAll("#(pragma|include).*", "");
    }

    private static ByteBuffer spirvOf(String hlsl, String entry, int kind) {
        long options = shaderc_compile_options_initialize();
        shaderc_compile_options_set_source_language(options, shaderc_source_language_hlsl);
        shaderc_compile_options_set_auto_bind_uniforms(options, true);
        long result = shaderc_compile_into_spv(shaderc_compiler_initialize(), hlsl, kind, "unity", entry, options);
        assertThat(shaderc_result_get_error_message(result)).isEmpty();
        return shaderc_result_get_bytes(result);
    }

    /** With loose uniforms, and with the names that an effect matches things by. */
    private static String glslOf(String hlsl, String entry, int kind) {
        String glsl = crossed(spirvOf(hlsl, entry, kind).asIntBuffer());
        Matcher block = Pattern.compile("layout\\([^)]*\\) uniform \\w+\\s*\\{(.*?)} (\\w+);", Pattern.DOTALL)
                .matcher(glsl);
        if (block.find()) {
            glsl = glsl.replace(
                            block.group(),
                            block.group(1)
                                    .replaceAll("layout\\(row_major\\) ", "")
                                    .replaceAll("(\\w+ \\w+;)", "uniform $1"))
                    .replace(block.group(2) + ".", "");
        }

        return glsl.replaceAll("#(version|extension|ifdef|endif).*|layout\\((location|binding) = \\d+\\) ", "")
                .replaceAll("\\b(_entryPointOutput|i)_(?=landed|centre|height|projected|along)", "passed_");
    }

    private static String crossed(IntBuffer spirv) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer result = stack.callocPointer(1);
            spvc_context_create(result);
            long context = result.get(0);
            spvc_context_parse_spirv(context, spirv, spirv.remaining(), result);
            spvc_context_create_compiler(
                    context, SPVC_BACKEND_GLSL, result.get(0), SPVC_CAPTURE_MODE_TAKE_OWNERSHIP, result);
            long compiler = result.get(0);
            spvc_compiler_create_compiler_options(compiler, result);
            spvc_compiler_options_set_uint(result.get(0), SPVC_COMPILER_OPTION_GLSL_VERSION, 330);
            spvc_compiler_install_compiler_options(compiler, result.get(0));
            spvc_compiler_build_combined_image_samplers(compiler);
            PointerBuffer count = stack.callocPointer(1);
            spvc_compiler_get_combined_image_samplers(compiler, result, count);
            for (int i = 0; i < count.get(0); i++) {
                SpvcCombinedImageSampler pair =
                        SpvcCombinedImageSampler.create(result.get(0) + (long) i * SpvcCombinedImageSampler.SIZEOF);
                spvc_compiler_set_name(
                        compiler, pair.combined_id(), TEXTURES.get(spvc_compiler_get_name(compiler, pair.image_id())));
            }
            assertThat(spvc_compiler_compile(compiler, result)).isEqualTo(SPVC_SUCCESS);
            return MemoryUtil.memUTF8(result.get(0));
        }
    }
}
