package shadowlab.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.error.BadInput;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;

/** A wrong effect is refused with its line and the cause, whether that shows when it is compiled or when it runs. */
class EffectErrorsTest {
    private static final String MAIN = "\nvoid main() { colour = vec4(1); }";

    private static void assertRefused(String text, int line, String cause) {
        assertThatThrownBy(() ->
                        RenderRequest.of(Effects.sceneWith(text), 12, 8, false).render())
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("e.glsl:" + line + ": ")
                .hasMessageContaining(cause);
    }

    /** A slash stands for the end of a line. Without its quotes, a row that begins with # would be skipped. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "#pragma dept less"                   | 10 | did you mean 'depth'?
            "#pragma blend src_alpha"             | 10 | write it like this: #pragma blend src_alpha one_minus_src_alpha
            "#pragma blend one one_minus_src_alfa" | 10 | did you mean 'one_minus_src_alpha'?
            "#pragma stencil equal 256 keep keep keep" | 10 | from 0 to 255
            "#pragma offset NaN 1"                | 10 | must be a number
            "#pragma depth less"                  | 10 | already has '#pragma depth', on line 4
            "#pragma target map 4097 depth"       | 10 | from 1 to 4096
            "#pragma target map 4096 rgba32f"     |  2 | limit of 256 MB
            "#pragma target picture 8 depth"      | 10 | a name of its own
            "#pragma sample pictur linear clamp"  | 10 | did you mean 'picture'?
            "#pragma geometry"                    | 10 | no geometry shaders
            "#pragma fragment"                    | 10 | already has a fragment shader
            "#pragma mask lit"                    | 10 | no variable called 'lit'
            "#pragma pass second"                 | 10 | does not say what it draws
            "#if 1 / #pragma cull back / #endif"  | 11 | between #if and #endif
            "#include <common>"                   | 10 | #include takes only material.vert
            "#pragma each lamp"                   | 10 | unknown thing to repeat for 'lamp'
            "#pragma when hasHoles"               | 10 | unknown condition 'hasHoles'
            "#pragma skip all"                    | 10 | unknown thing to skip 'all'
            "#pragma clear 1 1 1 / #pragma target map 8 rgba8" | 10 | only the picture can be cleared
            uniform sampler2D faceNormals;        | 10 | is a samplerBuffer
            uniform vec3 eye[2];                  | 10 | 'eye' has the type vec3
            /* never closed                       | 10 | never closed
            float x = 1；                          | 10 | U+FF1B (fullwidth semicolon)
            / / float x = y;                      | 12 | 'y': undeclared identifier
            float x = float2(1, 2).x;             | 10 | 'float2'
            float f(float x) { return f(x); } float y = f(1.0); | 8 | Recursion
            uniform mat4 clipFromWord;            | 10 | did you mean 'clipFromWorld'?
            uniform mat4 projection;              | 10 | did you mean 'clipFromView'?
            "#pragma target map depth 1024"       | 10 | the size comes after the name
            uniform float mine;                   | 10 | needs an initial value
            uniform vec3 ell;                     | 10 | 'ell' has the type vec4, and cannot be declared as vec3
            uniform samplerCube picture;          | 10 | no texture for a samplerCube
            uniform sampler2DShadow picture;      | 10 | not a depth target
            uniform sampler2D picture[2];         | 10 | no texture for a sampler2D[2]
            in vec4 many[32];                     | 10 | limit of 128 numbers
            layout(constant_id = 1) const int n = 3; | 10 | constant_id is not part of GLSL 3.30
            "#extension GL_ARB_gpu_shader_fp64 : enable" | 10 | GL_ARB_gpu_shader_fp64 is not part of GLSL 3.30
            "#line 500 / float x = y;"            | 11 | undeclared identifier
            uniform sampler2D map;                | 10 | unknown texture 'map'
            float big[100000000];                 | 10 | limit of 65,536 numbers; the largest is 'big'
            """)
    void aWrongLineIsNamed(String lines, int line, String cause) {
        assertRefused(Effects.screen(lines.replaceAll("(^| )/(?= )", "\n") + MAIN), line, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "#version 330 core" | #version 450                     | 1 | must begin with '#version 330 core'
            "#pragma pass all" | ""                               | 3 | '#pragma pass NAME' must come before it
            in vec2 uv;       | in vec2 uv, uvs;                 | 6 | unknown vertex input 'uvs'; did you mean 'uv'?
            in vec2 uv;       | layout(location = 5) in vec2 uv; | 6 | no vertex input at location 5
            in vec2 uv;       | in ivec2 uv;                     | 6 | cannot be read as ivec2
            in vec2 st;       | in vec3 st;                      | 9 | 'st' is vec3 here, but vec2 in the vertex shader
            in vec2 st;       | flat in vec2 st;                 | 9 | 'st' is flat vec2 here
            out vec2 st;      | out vec2 ts; vec2 st;            | 9 | has no 'out' of this name
            gl_Position = position; | ""                         | 5 | never sets gl_Position
            out vec4 colour;  | out ivec4 other; vec4 colour;    | 9 | must be a vec4, not ivec4
            st = uv;          | st = uv; while (st.x < 2) st.y++; | 7 | 100,000 iterations of all loops for one vertex
            """)
    void soIsAWrongPart(String right, String wrong, int line, String cause) {
        assertRefused(Effects.screen("void main() { colour = vec4(st.x); }").replace(right, wrong), line, cause);
    }

    @Test
    void allOfAFilesFaultsAreToldAtOnceAndEachOnlyOnce() {
        String text = Effects.screen("void main() { colour = b; }").replace("core\n", "core\nfloat x = 1, x = 2;\n");
        assertThatThrownBy(() -> Effects.compile(text))
                .satisfies(bad -> assertThat(bad.getMessage()
                                .lines()
                                .map(it -> it.split(":", -1)[1])
                                .distinct())
                        .containsExactly("2", "11"))
                .satisfies(bad -> assertThat(bad.getMessage().lines()).doesNotHaveDuplicates());
    }

    @Test
    void theViewsDepthsCannotBeReadWhileTheyAreWritten() {
        assertRefused(
                Effects.screen("uniform sampler2D depths; void main() { colour = texture(depths, st); }")
                        .replace("depth off", "depth less"),
                10,
                "while it writes depth");
    }

    @Test
    void aTargetIsReadOnlyAfterItHasBeenDrawn() {
        String reads = "uniform sampler2D map; void main() { colour = texture(map, st); }\n";
        assertRefused(Effects.screen(reads + "#pragma target map 8 rgba8"), 10, "while it draws into it");
        assertRefused(
                Effects.screen(reads + "#pragma pass later\n#pragma draw scene\n#pragma target map 8 rgba8"),
                10,
                "before any pass has drawn it");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while (true) {}",
                "for (;;) colour += st.x;",
                "for (int i = 0; i < 2001; i++) for (int j = 0; j < 49; j++) colour += st.x;"
            })
    void aLoopThatRunsAwayIsStopped(String loop) {
        assertRefused(
                Effects.screen("void main() {\n" + loop + "\n}"),
                11,
                "100,000 iterations of all loops for one fragment");
    }

    @Test
    void aLoopMayTakeExactlyTheLimit() {
        String loop = "void main() { colour = vec4(0); for (int i = 0; i < %d; i++) colour += 1; }";
        assertThat(Effects.floats(Effects.sceneWith(Effects.screen(loop.formatted(100_000))), 1, 1))
                .containsOnly(100_000);
        assertRefused(Effects.screen(loop.formatted(100_001)), 10, "100,000 iterations");
    }

    @Test
    void aSlowLoopGivesWayWhenItsFrameIsAbandoned() {
        Scene scene =
                Effects.sceneWith(Effects.screen("void main() { for (int i = 0; i < 200000; i++) colour += st.x; }"));
        AtomicInteger asked = new AtomicInteger();
        assertThatThrownBy(() -> RenderRequest.of(scene, 1, 1, false).render(1, () -> asked.incrementAndGet() > 10))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void tooMuchOfAnythingIsRefused() {
        assertRefused("#version 330   \n".repeat(4097), 4097, "limit of 64 KB");
        assertRefused(Effects.screen("#pragma pass p\n#pragma draw floor\n".repeat(32)), 72, "limit of 32 passes");
        assertRefused(
                Effects.screen(
                        doubling("#define M0 1.0\n", "#define M%d (M%d + M%<d)\n", 16) + "float x = M16;" + MAIN),
                27,
                "limit of 64 KB");
        assertThatThrownBy(() -> Effects.compile(Effects.screen(doubling(
                                "float f0(float x) { return sin(x); }\n",
                                "float f%d(float x) { return f%d(f%<d(x)); }\n",
                                40)
                        + "void main() { colour = vec4(f40(st.x)); }")))
                .hasMessageMatching("e.glsl:1\\d: the shader is too long .*");
    }

    @Test
    void whatWouldStallGlslangEndsOnlyItsProcess() {
        assertRefused(
                Effects.screen(
                        doubling("#define M0 1.0\n", "#define M%d (M%d + M%<d)\n", 50) + "float x = M50;" + MAIN),
                8,
                "limit of 3 seconds or 512 MB");
        assertThat(Effects.compile(Effects.screen(MAIN)).passes()).hasSize(1);
    }

    @Test
    void aVeryLongSumIsWorkedOut() {
        Scene scene = Effects.sceneWith(Effects.screen(
                "void main() { float x = gl_FragCoord.x; colour = vec4(x" + "+x".repeat(29_999) + "); }"));
        assertThat(Effects.floats(scene, 1, 1)).containsOnly(15_000);
    }

    @Test
    void soIsAVeryLongChainOfCalls() {
        String chain = doubling("float f0(float x) { return x; }", "float f%d(float x) { return f%d(x) + 1; }", 1400);
        assertThat(Effects.floats(
                        Effects.sceneWith(
                                Effects.screen(chain + "void main() { colour = vec4(f1400(gl_FragCoord.x)); }")),
                        1,
                        1))
                .containsOnly(1400.5f);
    }

    private static String doubling(String first, String next, int levels) {
        return first
                + IntStream.rangeClosed(1, levels)
                        .mapToObj(i -> next.formatted(i, i - 1))
                        .collect(Collectors.joining());
    }
}
