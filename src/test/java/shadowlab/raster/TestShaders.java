package shadowlab.raster;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.glsl.Bindings;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.Program;
import shadowlab.glsl.Specialisation;
import shadowlab.glsl.glslang.Stage;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.glsl.translate.Sampling;

/** Small GLSL programs for testing the pipeline. Their vertex shaders have a uniform matrix. */
public record TestShaders(CompiledShader vertex, CompiledShader fragment, Map<String, List<Double>> uniforms)
        implements Bindings {
    static final DrawState BLENDED = DrawState.OPAQUE
            .withDepth(CompareFunc.LESS, false)
            .with(new Blend(Blend.Factor.SRC_ALPHA, Blend.Factor.ONE_MINUS_SRC_ALPHA));

    /** The pipeline fills its spans without running it for each fragment. */
    public static TestShaders flat(Mat4 matrix, Rgba colour) {
        return of(matrix, colour, "", colour.isDiscarded() ? "discard;" : "colour = paint;");
    }

    /** Draws the same, but must be run. */
    static TestShaders flatButRun(Mat4 matrix, Rgba colour) {
        return of(matrix, colour, "", "if (gl_FragCoord.x < 0.0 || paint.a < 0.0) discard; colour = paint;");
    }

    /** The vertex shader hands on its position as 'place', and then does what is given. */
    static TestShaders of(Mat4 matrix, Rgba paint, String forVertex, String forFragment) {
        String vertex = "uniform mat4 matrix; in vec4 position; out vec3 place; void main() { place = position.xyz;"
                + " gl_Position = matrix * position; " + forVertex + " }";
        String fragment = "uniform vec4 paint; in vec3 place; out vec4 colour; void main() { " + forFragment + " }";
        return new TestShaders(
                compile(Stage.VERTEX, vertex),
                compile(Stage.FRAGMENT, fragment),
                Map.of(
                        "matrix",
                                matrix.transposed().rows().stream()
                                        .flatMap(it -> Stream.of(it.x(), it.y(), it.z(), it.w()))
                                        .toList(),
                        "paint", List.of(paint.red(), paint.green(), paint.blue(), paint.alpha())));
    }

    private static CompiledShader compile(Stage stage, String code) {
        return CompiledShader.of(new StageSource("test", 1, stage, "#version 330 core\n" + code + "\n"));
    }

    public void draw(Pipeline pipeline, Mesh mesh, DrawState state) {
        pipeline.draw("", mesh.triangleCount(), () -> List.of(on(mesh, state)), state);
    }

    Pipeline.Piece on(Mesh mesh, DrawState state) {
        FragmentOutput wanted = state.blend().isOff() ? FragmentOutput.Colour.PIXELS : FragmentOutput.Colour.FLOATS;
        return new Pipeline.Piece(
                mesh, Program.of(vertex, fragment, new Specialisation(wanted, Map.of(), Map.of())), this);
    }

    @Override
    public List<Double> numbers(String name) {
        return uniforms.get(name);
    }

    @Override
    public List<Texels> texture(String name) {
        throw new AssertionError(name);
    }

    @Override
    public Sampling sampling(String name) {
        throw new AssertionError(name);
    }
}
