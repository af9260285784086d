package shadowlab.debugger;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.effect.Effect;
import shadowlab.effect.ShaderFolder;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.translate.Observer;
import shadowlab.glsl.translate.Translator;
import shadowlab.raster.DrawRecord;

/** One run of a shader, for one vertex or fragment. */
public record Invocation(DrawRecord draw, CompiledShader shader, ShaderTrace trace) {

    /** Whether it is a shader of the effect's own file, and not the standard one that a pass without shaders uses. */
    public boolean isIn(Effect effect) {
        return effect.passes().stream()
                .anyMatch(pass ->
                        pass.line() == draw.run().line() && pass.ownShaders().isPresent());
    }

    /** Its uniforms, and then its steps; but none from an included file, whose code has no lines of its own. */
    public List<ShaderTrace.Step> stepsIn(Effect effect) {
        List<String> lines = effect.text().lines().toList();
        Stream<ShaderTrace.Step> uniforms = shader.uniforms().stream()
                .filter(port -> !port.isSampler()
                        && shader.reads(port)
                        && port.type().size() <= Translator.LARGEST_REPORTED_WHOLE)
                .map(port -> new ShaderTrace.Step(
                        Observer.Kind.UNIFORM,
                        shader.lineOf(port),
                        port.name(),
                        port.type(),
                        padded(draw.bindings().numbers(port.name()), port.type().size())));
        return Stream.concat(uniforms, trace.steps().stream())
                .filter(step -> isIn(effect)
                        && step.line() >= 1
                        && step.line() <= lines.size()
                        && ShaderFolder.includedBy(lines.get(step.line() - 1)).isEmpty())
                .toList();
    }

    /** The lines of this shader that have code and did not run. */
    public Set<Integer> linesSkipped() {
        return shader.linesWithCode().stream()
                .filter(line -> !trace.linesRun().contains(line))
                .collect(Collectors.toSet());
    }

    private static List<Double> padded(List<Double> numbers, int size) {
        return Lists.generate(size, i -> i < numbers.size() ? numbers.get(i) : 0);
    }
}
