package shadowlab.export.gpu;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadowlab.collections.Lists;
import shadowlab.effect.ShaderFolder;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.glsl.spirv.Type;
import shadowlab.io.Source;
import shadowlab.raster.Framebuffer;
import shadowlab.scene.Scene;
import shadowlab.shading.Daylight;
import shadowlab.text.Text;

/** A scene's effect for OpenGL 3.3: a file for each shader, and the host's calls in C. */
final class OpenGlSources {

    private static final int NUMBERS_A_LINE = 12;

    private OpenGlSources() {}

    /** By file name. The buffer gives the view's size. */
    static Map<String, String> of(Scene scene, Framebuffer view) {
        HostProgram program = new HostProgram(scene, view, true);
        Map<String, String> files = new LinkedHashMap<>();
        for (HostProgram.Linked linked : program.programs()) {
            linked.shaders().uniformsRead().stream()
                    .filter(port -> port.type().name().contains("Rect")
                            || (port.variable().type() instanceof Type.Struct block && block.isBlock()))
                    .findFirst()
                    .ifPresent(port -> {
                        CompiledShader shader =
                                linked.shaders().fragment().uniforms().contains(port)
                                        ? linked.shaders().fragment()
                                        : linked.shaders().vertex();
                        throw shader.error(port, Text.of("sources.cannotFill"));
                    });
            files.put(
                    linked.name() + ".vert",
                    readable(linked.shaders().vertex().source(), linked.first().text()));
            files.put(
                    linked.name() + ".frag",
                    readable(
                            linked.shaders().fragment().source(), linked.first().text()));
        }
        files.put("passes.c", passes(program, Daylight.in(scene)));
        files.put(
                "scene.h",
                program.resources().data().stream()
                        .map(OpenGlSources::array)
                        .collect(Collectors.joining("\n", "// The scene's meshes and pictures.\n\n", "")));
        files.put("helpers.h", WebPage.resource("helpers.h"));
        files.put(
                "README.md",
                new Source.BuiltIn("shadowlab/export/opengl.md").translated().text(1));
        return files;
    }

    /** What glslang was given, with the file's own // comments back in it, and each included file on lines of its own. */
    private static String readable(StageSource source, String effect) {
        List<String> own = effect.lines().toList();
        List<String> compiled = source.text().lines().toList();
        StringBuilder text = new StringBuilder();
        StringBuilder lead = new StringBuilder();
        for (int i = 0; i < compiled.size(); i++) {
            String code = compiled.get(i).stripTrailing();
            String written = i < own.size() ? own.get(i).stripTrailing() : "";
            boolean isCommented = written.startsWith(code)
                    && written.substring(code.length()).strip().startsWith("//")
                    && !written.endsWith("\\");
            if (!code.isEmpty()) {
                text.append(lead)
                        .append(ShaderFolder.includedBy(written)
                                .map(ShaderFolder::text)
                                .orElse(isCommented ? written : code))
                        .append('\n');
                lead.setLength(0);
            } else if (isCommented || written.isEmpty()) {
                lead.append(written).append('\n');
            } else {
                lead = new StringBuilder("\n");
            }
        }
        return text.toString().replaceAll("\n{3,}", "\n\n").stripLeading();
    }

    private static String passes(HostProgram program, Daylight sky) {
        StringBuilder c = new StringBuilder(
                "// The OpenGL calls for each pass, made from the effect's pragmas.\n#include \"helpers.h\"\n#include \"scene.h\"\n\n");
        List<Call> setUp = program.resources().setUp();
        setUp.forEach(call -> c.append("static ")
                .append(typeOf(call))
                .append(' ')
                .append(call.result())
                .append(";\n"));
        c.append("\nvoid setUp(void) {\n");
        setUp.forEach(call -> c.append(statement(call)));
        c.append("}\n");
        List<String> names = Lists.generate(
                program.frame().size(),
                i -> "pass" + (i + 1) + "_" + program.frame().get(i).pass().replaceAll("\\W", "_"));
        for (int i = 0; i < names.size(); i++) {
            c.append("\nstatic void ").append(names.get(i)).append("(void) {\n");
            program.frame().get(i).calls().forEach(call -> c.append(statement(call)));
            c.append("}\n");
        }
        c.append("\n// Returns the framebuffer that holds the picture.\nGLuint drawFrame(void) {\n");
        c.append(statement(Call.of("bindTarget", HostProgram.VIEW))).append(statement(Call.of("clearTarget")));
        c.append(statement(Call.of(
                "drawSky",
                HostProgram.VIEW,
                sky.bottomColour().getRGB() & 0xffffff,
                sky.topColour().getRGB() & 0xffffff)));
        names.forEach(name -> c.append("    ").append(name).append("();\n"));
        return c.append("    return view.framebuffer;\n}\n").toString();
    }

    private static String typeOf(Call call) {
        return Map.of("newProgram", "GLuint", "newMesh", "Mesh").getOrDefault(call.function(), "Texture");
    }

    private static String statement(Call call) {
        if (call.function().equals(HostProgram.SET_UNIFORM)) {
            return "    " + uniform((Call.UniformValue) call.arguments().get(0)) + ";\n";
        }
        return "    " + (call.result().isEmpty() ? "" : call.result() + " = ")
                + call.function().replace("useProgram", "glUseProgram")
                + call.arguments().stream().map(OpenGlSources::argument).collect(Collectors.joining(", ", "(", ");\n"));
    }

    private static String uniform(Call.UniformValue value) {
        String type = value.type().replaceFirst("\\[.*", "");
        String count = value.type().equals(type) ? "1" : value.type().replaceAll(".*\\[|]", "");
        String size = type.replaceAll("^[a-z]+", "");
        String letter = type.matches("(int|bool|[ib]vec.)") ? "i" : type.startsWith("u") ? "ui" : "f";
        String numbers = value.numbers().stream()
                .map(it -> letter.equals("f") ? number(it.floatValue()) : String.valueOf(it.longValue()))
                .collect(Collectors.joining(", "));
        return (type.startsWith("mat") ? "glUniformMatrix" : "glUniform") + (size.isEmpty() ? "1" : size) + letter
                + "v(uniform(\"" + value.name() + "\"), " + count + (type.startsWith("mat") ? ", GL_FALSE" : "") + ", ("
                + Map.of("f", "GLfloat", "i", "GLint", "ui", "GLuint").get(letter) + "[]){" + numbers + "})";
    }

    private static String argument(Object it) {
        if (it instanceof Call.Constant constant) {
            return "GL_" + constant.name();
        }
        if (it instanceof Call.Handle handle) {
            return handle.name();
        }
        if (it instanceof Boolean truth) {
            return truth ? "GL_TRUE" : "GL_FALSE";
        }
        return it instanceof String text
                ? '"' + text + '"'
                : it instanceof Double real ? number(real.floatValue()) : it.toString();
    }

    private static String number(float value) {
        return String.valueOf(value)
                .replaceFirst("\\.0$", "")
                .replace("Infinity", "INFINITY")
                .replace("NaN", "NAN");
    }

    private static String array(HostResources.Data data) {
        Object array = data.array();
        IntFunction<String> element = i -> array instanceof float[] floats
                ? number(floats[i])
                : String.valueOf(array instanceof byte[] bytes ? bytes[i] & 255 : ((int[]) array)[i]);
        String type = array instanceof float[] ? "GLfloat" : array instanceof byte[] ? "GLubyte" : "GLuint";
        int length = java.lang.reflect.Array.getLength(array);
        return IntStream.range(0, length)
                .mapToObj(i -> (i % NUMBERS_A_LINE == 0 ? "\n    " : " ") + element.apply(i))
                .collect(Collectors.joining(
                        ",", "static const " + type + " " + data.name() + "[] = {" + (length == 0 ? "0" : ""), "};\n"));
    }
}
