package shadowlab.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.Unit;

class PlainErrorsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            colour = texture2DProj(picture, colour); | Write textureProj.
            colour = texture2D(picture, st);        | Write texture.
            float3 v = float3(1, 1, 1);             | Write vec2, vec3 or vec4.
            colour = saturate(colour);              | Write clamp(x, 0.0, 1.0).
            gl_Position = vec4(1);                  | belongs to the other kind of shader
            color = vec4(1);                        | Did you mean colour?
            colour.xyz = eye;                       | write "uniform vec3 eye;"
            brightest = 1.0;                        | as in "float brightest = 0.0;"
            float a = 1; float a = 2;               | a is declared twice
            st = vec2(0);                           | st can be read but not changed
            int i = st.x;                           | This value is a float, but the variable is an int
            float lit = st.x < 1.0;                 | Write float(…) around it
            colour = st.xyx;                        | has the type vec3, but the variable has the type vec4
            float d = texture(picture, st);         | as in v.x or texture(…).r
            colour.x += 1.0 * (st.x < 1.0);         | Write float(…) around the comparison
            colour = st.x;                          | vec4(vec3(x), 1.0) is a grey
            height = 1.0;                           | as in "float height = 0.0;"
            colour.x = st.x ^ 2;                    | Write pow(x, y)
            colour = mat4(1) * st.xyx;              | Write vec4(p, 1.0) for a point
            colour.xy = st + colour.xyz;            | + does not work between the types vec2 and vec3
            colour.x = dot(st);                     | No function dot takes these arguments
            colour.x = st.z;                        | This value has no .z
            colour = vec4(st, 1);                   | needs more numbers
            colour = vec4(st, st, 1);               | more numbers than it holds
            if (colour.x = 1) discard;              | write == and not =
            uniform vec3 L;                         | Move this line above main
            colour = vec4(1, 0, 0, 1;               | A ( is not closed
            colour = vec4(1));                      | A ) has no ( before it
            if (true) {                             | A } or a ; is missing
            """)
    void aCommonErrorIsSaidPlainlyAndThenInTheCompilersWords(String code, String words) {
        assertThatThrownBy(() ->
                        Effects.compile(Effects.screen("uniform sampler2D picture; void main() {\n" + code + " }")))
                .hasMessageStartingWith("e.glsl:11: ")
                .hasMessageContaining(words)
                .hasMessageContaining("(glslang: ")
                .hasMessageNotContaining("\n");
    }

    @Test
    void aMissingSemicolonIsTracedToItsOwnLine() {
        assertThatThrownBy(
                        () -> Effects.compile(Effects.screen("void main() {\nfloat a = 1.0\n\ncolour = vec4(a);\n}")))
                .hasMessageStartingWith("e.glsl:13: The line before this, line 11, needs a ; at its end.");
    }

    @Test
    void anOpenBracketIsNotTakenForAMissingSemicolon() {
        assertThatThrownBy(() ->
                        Effects.compile(Effects.screen("void main() {\nfloat a = abs(sin(1.0)\ncolour = vec4(a);\n}")))
                .hasMessageStartingWith("e.glsl:12: The line before this, line 11, has a ( that is not closed.");
    }

    @Test
    void aMissingStageIsNamedAtItsLine() {
        String pass =
                "#version 330 core\n#pragma pass a\n#pragma draw scene\n%s\n%s\nvoid main() { gl_Position = vec4(0); }";
        assertThat(Effects.compile(pass.formatted("", "")).omissions())
                .singleElement()
                .matches(it -> it.line() == 6 && it.cause().contains("This code is not used"));
        assertThat(Effects.compile(pass.formatted("", "#pragma vertex")).omissions())
                .singleElement()
                .matches(it -> it.line() == 5 && it.cause().contains("no fragment shader"));
        assertThat(Effects.compile(pass.formatted("#pragma target map 8 depth", "#pragma vertex"))
                        .omissions())
                .isEmpty();
    }

    @Test
    void aVaryingIsNotTakenForTheUniformOfTheSameName() {
        String effect = """
        #version 330 core
        #pragma pass a
        #pragma draw scene
        #pragma vertex
        %s
        void main() { gl_Position = vec4(0); %s height = 1.0; }
        #pragma fragment
        out vec4 colour; %s
        void main() { colour = vec4(height); }
        """;
        assertThatThrownBy(() -> Effects.compile(effect.formatted("out float height;", "", "")))
                .hasMessageContaining("write \"in float height;\"");
        assertThatThrownBy(() -> Effects.compile(effect.formatted("out height;", "", "in height;")))
                .hasMessageStartingWith("e.glsl:5: The declaration of height needs a type")
                .hasMessageNotContaining("uniform");
        assertThat(Effects.compile(effect.formatted("out float height;", "float", "in float height;"))
                        .omissions())
                .singleElement()
                .matches(it -> it.line() == 5 && it.cause().contains("second variable"));
    }

    @Test
    void eachUniformOfOnesOwnHasAControlWithItsCommentsRange() {
        List<Parameter<?>> controls = UniformControls.of(Effects.compile(Effects.screen("""
                uniform float bias = 0.002;  // From -0.01 .. 0.05
                uniform int taps = 3;
                uniform bool soft = true;
                uniform vec4 tint = vec4(1);
                uniform mat2 turn = mat2(1);
                void main() { colour = tint * bias * taps * turn[0][0] * float(soft); }""")));

        assertThat(controls)
                .extracting(it -> it.label() + " " + it.getClass().getSimpleName())
                .containsExactly(
                        "bias NumberParameter",
                        "taps NumberParameter",
                        "soft SwitchParameter",
                        "tint VectorParameter",
                        "tint.w NumberParameter");
        assertThat(((NumberParameter) controls.get(0)).range()).isEqualTo(new Range(-0.01, 0.05, 0.0001, Unit.DEPTH));
    }
}
