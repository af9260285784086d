package shadowlab.debugger;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import shadowlab.asset.Wrap;
import shadowlab.effect.Effect;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.Program;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.translate.Observer;
import shadowlab.raster.DrawRecord;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.Pixel;
import shadowlab.raster.PixelTrace;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.text.Text;

/** Traces a sample of a frame's fragments and vertices, and looks for results that a shader should not rely on. */
public final class Warnings {

    private static final int TRIANGLES_A_DRAW = 4;
    private static final int DRAWS_A_PASS = 8;
    private static final double MOSTLY = 0.7;
    private static final int LEAST_LOOKUPS = 10;

    private final Effect effect;

    /** The first for each line. */
    private final Map<Integer, Warning> found = new TreeMap<>();

    private final Map<Integer, Tally> lookups = new HashMap<>();

    /** Of the lookups at one line. */
    private record Tally(int all, int outside, Optional<Warning> example) {

        Tally plus(Tally more) {
            return new Tally(all + more.all, outside + more.outside, example.or(() -> more.example));
        }
    }

    private Warnings(Effect effect) {
        this.effect = effect;
    }

    /** In the order of their lines. Only a user's own effect has any. */
    public static List<Warning> in(RenderRequest request, BooleanSupplier abandoned) {
        return Techniques.of(request.scene())
                .usersEffect(request.scene())
                .map(effect -> new Warnings(effect).find(request, abandoned))
                .orElse(List.of());
    }

    private List<Warning> find(RenderRequest request, BooleanSupplier abandoned) {
        PixelTrace trace =
                request.render(1, PixelTrace.ofGrid(this::check), abandoned).trace();
        trace.draws().stream()
                .collect(Collectors.groupingBy(draw -> draw.run().line()))
                .forEach((line, draws) -> {
                    draws.stream().limit(DRAWS_A_PASS).forEach(this::checkVertices);
                    if (!trace.hasFragmentsOf(line) && found.values().stream().noneMatch(it -> it.passLine() == line)) {
                        add(new Warning(line, Text.of("warning.nothingDrawn"), Optional.empty(), line, true));
                    }
                });
        lookups.values().stream()
                .filter(it -> it.all() >= LEAST_LOOKUPS && it.outside() > MOSTLY * it.all())
                .forEach(it -> it.example().ifPresent(this::add));
        effect.omissions()
                .forEach(it -> found.put(
                        it.line(),
                        new Warning(
                                it.line(),
                                it.cause(),
                                Optional.empty(),
                                it.pass().line(),
                                true)));
        return List.copyOf(found.values());
    }

    /** A fragment that a test drops does no harm. */
    private synchronized void check(FragmentRecord fragment) {
        DrawRecord draw = fragment.source();
        Invocation run = new Invocation(draw, draw.shaders().program().fragmentShader(), fragment.trace());
        if (!fragment.isKept() || !run.isIn(effect)) {
            return;
        }
        Optional<Pixel> pixel =
                Optional.of(fragment.pixel()).filter(it -> draw.run().target().equals(PixelTrace.VIEW));
        BiFunction<Integer, String, Warning> warning =
                (line, cause) -> new Warning(line, cause, pixel, draw.run().line(), false);
        firstFault(run.trace(), warning).ifPresent(this::add);
        run.trace().of(Observer.Kind.LOOKUP).forEach(step -> count(step, draw, warning));
        if (fragment.state().colourMask()
                && draw.buffer().hasColour()
                && !run.trace().isCutShort()) {
            List<Port> outputs = run.shader().outputs().stream()
                    .filter(port -> !port.name().equals("gl_FragDepth"))
                    .toList();
            if (outputs.stream()
                    .noneMatch(port -> run.trace().assigns(port.variable().name()))) {
                add(
                        outputs.isEmpty()
                                ? warning.apply(run.shader().source().line(), Text.of("warning.noOutput"))
                                : warning.apply(
                                        run.shader().lineOf(outputs.get(0)),
                                        Text.of("warning.output", outputs.get(0).name())));
            }
        }
    }

    /** Reading outside a texture that repeats or has a border is what those are for. */
    private void count(ShaderTrace.Step step, DrawRecord draw, BiFunction<Integer, String, Warning> warning) {
        boolean isOutside = !Lookup.of(step).isInside()
                && draw.bindings().sampling(step.name()).wrapU() == Wrap.CLAMP;
        lookups.merge(
                step.line(),
                new Tally(
                        1,
                        isOutside ? 1 : 0,
                        Optional.of(step)
                                .filter(it -> isOutside)
                                .map(it -> warning.apply(it.line(), Text.of("warning.outside", it.name())))),
                Tally::plus);
    }

    private void checkVertices(DrawRecord draw) {
        Program program = draw.shaders().program();
        BiFunction<Integer, String, Warning> warning = (line, cause) ->
                new Warning(line, cause, Optional.empty(), draw.run().line(), true);
        int triangles = draw.mesh().triangleCount();
        for (int i = 0; i < Math.min(triangles, TRIANGLES_A_DRAW); i++) {
            Invocation run = new Invocation(
                    draw,
                    program.vertexShader(),
                    draw.vertex(i * triangles / Math.min(triangles, TRIANGLES_A_DRAW), 0));
            if (run.isIn(effect) && !run.trace().isCutShort()) {
                firstFault(run.trace(), warning).ifPresent(this::add);
                run.shader().outputs().stream()
                        .filter(port -> !port.isBuiltIn()
                                && port.name().equals(port.variable().name())
                                && !run.trace().assigns(port.name())
                                && isRead(port.name(), program.fragmentShader()))
                        .forEach(port ->
                                add(warning.apply(run.shader().lineOf(port), Text.of("warning.varying", port.name()))));
            }
        }
    }

    private boolean isRead(String varying, CompiledShader fragment) {
        return fragment.inputs().stream().anyMatch(port -> port.name().equals(varying) && fragment.reads(port));
    }

    /** What comes after it only follows from it. */
    private static Optional<Warning> firstFault(ShaderTrace trace, BiFunction<Integer, String, Warning> warning) {
        return trace.steps().stream()
                .filter(step -> step.kind() == Observer.Kind.UNDEFINED
                        || (step.kind() == Observer.Kind.ASSIGNMENT
                                && step.value().contains(Double.NaN)))
                .findFirst()
                .map(step -> warning.apply(
                        step.line(),
                        step.kind() == Observer.Kind.UNDEFINED
                                ? StepText.whyUndefined(step)
                                : Text.of("warning.nan", step.name())));
    }

    /** Of a line's, the one nearest to the top left, so that the order in which threads finish does not matter. */
    private void add(Warning warning) {
        found.merge(
                warning.line(),
                warning,
                BinaryOperator.minBy(Comparator.comparingLong(it ->
                        it.pixel().map(at -> ((long) at.y() << 32) + at.x()).orElse(Long.MAX_VALUE))));
    }
}
