package shadowlab.export.gpu;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.asset.Wrap;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.glslang.Glslang;
import shadowlab.glsl.glslang.Stage;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.glsl.spirv.Interpolation;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.translate.Sampling;
import shadowlab.io.Source;
import shadowlab.text.Text;

/** A pass's shaders in GLSL ES 3.00. What WebGL 2 lacks is emulated, or refused by name. */
final class WebShaders {

    private static final Pattern VERSION = Pattern.compile("#\\s*version[^\\n]*\\n");
    private static final String LOOKUPS = "texture(?:Lod|Offset|Proj)?";

    private final HostProgram.Linked linked;
    private final boolean numbersTriangles;

    WebShaders(HostProgram.Linked linked) {
        this.linked = linked;
        CompiledShader fragment = linked.shaders().fragment();
        numbersTriangles = fragment.inputs().stream()
                .anyMatch(port -> port.name().equals("gl_PrimitiveID") && fragment.reads(port));
    }

    /** If so, no two triangles may share a vertex. */
    boolean numbersTriangles() {
        return numbersTriangles;
    }

    /** A varying times w is interpolated with perspective, and is then divided again, which leaves no perspective. */
    String vertex() {
        CompiledShader shader = linked.shaders().vertex();
        String ending = unwarped(shader.outputs())
                        .map(name -> "    " + name + " *= gl_Position.w;\n")
                        .collect(Collectors.joining())
                + (numbersTriangles ? "    " + Glslang.VARYING_PREFIX + "triangleNumber = gl_VertexID / 3;\n" : "");
        String text = inEs(shader, numbersTriangles ? "flat out int triangleNumber;\n" : "");
        return ending.isEmpty()
                ? text
                : text.replace("void main()", "void ownMain()") + "void main()\n{\n    ownMain();\n" + ending + "}\n";
    }

    String fragment() {
        CompiledShader shader = linked.shaders().fragment();
        String text =
                inEs(shader, numbersTriangles ? "flat in int triangleNumber;\n" : "const int triangleNumber = 0;\n");
        for (String name : unwarped(shader.inputs()).toList()) {
            text = text.lines()
                    .map(line -> line.startsWith("in ")
                            ? line
                            : line.replaceAll("\\b" + name + "\\b", "(" + name + " * gl_FragCoord.w)"))
                    .collect(Collectors.joining("\n"));
        }
        return text;
    }

    private static Stream<String> unwarped(List<Port> varyings) {
        return varyings.stream()
                .filter(port -> port.interpolation() == Interpolation.NOPERSPECTIVE)
                .map(port -> Glslang.VARYING_PREFIX + port.name().replace('.', '_'));
    }

    private String inEs(CompiledShader shader, String declarations) {
        StageSource source = shader.source();
        String text = source.text()
                .replaceAll("\\bnoperspective\\b", "")
                .replaceAll("\\bgl_PrimitiveID\\b", "triangleNumber")
                .replaceAll("\\bsamplerBuffer\\b", "sampler2D");
        for (Port port : shader.uniforms()) {
            if (port.variable().type() instanceof Type.Struct block && block.isBlock()) {
                throw shader.error(port, Text.of("webgl.block"));
            }
            text = port.isSampler() ? withEmulated(port, shader, text) : text;
        }
        String emulation = new Source.BuiltIn("shadowlab/export/webgl.glsl")
                .text(1)
                .replaceAll("//.*", "")
                .replace('\n', ' ');
        String whole = VERSION.matcher(text)
                .replaceFirst(
                        found -> Matcher.quoteReplacement(found.group() + declarations + emulation + "\n#line 2\n"));
        // WebGL matches everything by name, and a uniform's value comes from the page.
        return Glslang.toEs(new StageSource(source.file(), source.line(), source.stage(), whole))
                .replaceAll("(?m)^(uniform [^=\\n]*?) = .*;$", "$1;")
                .replaceAll(
                        source.stage() == Stage.VERTEX
                                ? "layout\\(location = \\d+\\) "
                                : "layout\\(location = \\d+\\) (?!out)",
                        "");
    }

    private String withEmulated(Port sampler, CompiledShader shader, String text) {
        String call = "\\b(%s)\\s*\\(\\s*" + Pattern.quote(sampler.name()) + "\\s*,";
        if (sampler.type().name().equals("samplerBuffer")) {
            return text.replaceAll(call.formatted("texelFetch"), "fetchFromList(" + sampler.name() + ",");
        }
        Sampling how = linked.sampling().get(sampler.name());
        if (how == null || !shader.reads(sampler)) {
            return text;
        }
        if (sampler.type().name().contains("Rect")) {
            throw shader.error(sampler, Text.of("webgl.rect", sampler.type().name()));
        }
        if (how.format() == Sampling.Format.DEPTH
                && how.isLinear()
                && !sampler.type().name().endsWith("Shadow")) {
            throw shader.error(sampler, Text.of("webgl.linearDepth"));
        }
        if (how.wrapU() != Wrap.BORDER) {
            return text;
        }
        Pattern use = Pattern.compile("[(,]\\s*" + Pattern.quote(sampler.name()) + "\\s*[,)]");
        if (use.matcher(text.replaceAll(call.formatted(LOOKUPS + "|textureSize|texelFetch"), "")
                        .replaceAll("\\buniform\\b[^;]*;", ""))
                .find()) {
            throw shader.error(sampler, Text.of("webgl.border"));
        }
        String border = how.format() == Sampling.Format.DEPTH ? "vec4(1, 0, 0, 1)" : "vec4(0)";
        return text.replaceAll(
                call.formatted(LOOKUPS),
                "$1WithBorder(" + border + ", " + how.isLinear() + ", " + sampler.name() + ",");
    }
}
