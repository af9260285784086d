package shadowlab.effect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shadowlab.effect.supply.Geometry;
import shadowlab.effect.supply.Loop;
import shadowlab.effect.supply.Supplies;
import shadowlab.error.BadInput;
import shadowlab.error.ErrorCollector;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.glslang.Glslang;
import shadowlab.glsl.glslang.Stage;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.text.Text;

/** Turns an effect file's text into passes, and checks them against each other. */
final class EffectCompiler {
    private final String file;
    private final EffectText text;
    private final Supplies supplies;
    private final Textures textures;
    private final Uniforms uniforms;
    private final Map<Integer, Shaders> compiled = new HashMap<>();
    private boolean gaveUp;

    EffectCompiler(String file, EffectText text, Supplies supplies) {
        this.file = file;
        this.text = text;
        this.supplies = supplies;
        textures = new Textures(supplies);
        uniforms = new Uniforms(supplies, textures);
    }

    Textures textures() {
        return textures;
    }

    Uniforms uniforms() {
        return uniforms;
    }

    /** It reads only the pragmas. */
    List<Pass> passes() {
        List<Pass> passes = ErrorCollector.each(
                text.sections(),
                section -> new Pass(
                        section.name(),
                        section.start().line(),
                        settingsOf(section),
                        section.stages().isEmpty() ? Optional.empty() : Optional.of(() -> shadersOf(section))));
        ErrorCollector.each(text.samples(), textures::sample);
        return List.copyOf(passes);
    }

    /** Compiles and links all their shaders. */
    void check(List<Pass> passes) {
        ErrorCollector problems = new ErrorCollector();
        for (int i = 0; i < passes.size() && !gaveUp; i++) {
            int index = i;
            problems.check(() ->
                    checkOrder(passes.subList(0, index + 1), text.sections().get(index)));
            problems.check(() -> check(passes.get(index), text.sections().get(index)));
        }
        problems.throwIfAny();
    }

    List<Effect.Omission> omissionsIn(List<Pass> passes) {
        List<Effect.Omission> found = new ArrayList<>();
        for (int i = 0; i < passes.size(); i++) {
            Pass pass = passes.get(i);
            EffectText.Section section = text.sections().get(i);
            text.idleMainOf(section)
                    .ifPresent(line -> found.add(new Effect.Omission(pass, line, Text.of("warning.noStage"))));
            pass.ownShaders().map(Supplier::get).stream()
                    .flatMap(it -> Stream.of(it.vertex(), it.fragment()))
                    .forEach(shader -> shader.outputs().stream()
                            .filter(shader::isHidden)
                            .forEach(port -> found.add(new Effect.Omission(
                                    pass, shader.lineOf(port), Text.of("warning.hidden", port.name())))));
            EffectText.Part vertex = section.stages().get(Stage.VERTEX);
            if (vertex != null
                    && section.stages().size() == 1
                    && !pass.usualOutput().equals(FragmentOutput.NOTHING)) {
                found.add(new Effect.Omission(pass, vertex.line(), Text.of("warning.noFragment")));
            }
        }
        return found;
    }

    private PassSettings settingsOf(EffectText.Section section) {
        ErrorCollector problems = new ErrorCollector();
        PassSettings settings = PassSettings.DEFAULT;
        Map<String, Pragma> seen = new HashMap<>();
        for (Pragma pragma : section.pragmas()) {
            PassSettings before = settings;
            settings = problems.attempt(() -> apply(pragma, before, seen)).orElse(before);
        }
        if (!seen.containsKey("draw")) {
            problems.check(() -> {
                throw section.start().error(Text.of("effect.noDraw"));
            });
        }
        problems.throwIfAny();
        return settings;
    }

    private PassSettings apply(Pragma pragma, PassSettings to, Map<String, Pragma> seen) {
        boolean isOneFace = pragma.name().equals("stencil") && (pragma.has(0, "front") || pragma.has(0, "back"));
        Pragma earlier = seen.putIfAbsent(
                pragma.name() + (isOneFace ? Pragma.plain(pragma.words().get(0)) : ""), pragma);
        if (earlier != null) {
            throw pragma.error(Text.of("effect.secondPragma", pragma.name(), earlier.line()));
        }
        PassSettings settings = to.with(pragma, supplies);
        if (pragma.name().equals("target")) {
            textures.declare(settings.target().orElseThrow(), pragma);
        }
        return settings;
    }

    /** Of the last of these passes. */
    private static void checkOrder(List<Pass> passes, EffectText.Section section) {
        List<Optional<Loop>> loops =
                passes.stream().map(pass -> pass.settings().draws().each()).toList();
        int last = loops.size() - 1;
        if (loops.get(last).isPresent()
                && loops.indexOf(loops.get(last)) < last
                && !loops.get(last - 1).equals(loops.get(last))) {
            throw section.pragma("each").error(Text.of("effect.eachApart"));
        }
    }

    private void check(Pass pass, EffectText.Section section) {
        PassSettings settings = pass.settings();
        if (pass.ownShaders().isPresent()) {
            textures.checkReads(pass, pass.shaders().link(pass.usualOutput()));
        } else if (settings.draws().geometry().contains(Geometry.SCREEN)) {
            throw section.start().error(Text.of("effect.screenShaders"));
        }
        if (settings.clear().isPresent() && settings.target().isPresent()) {
            throw section.pragma("clear").error(Text.of("effect.clearTarget"));
        }
        if (settings.mask().orElse(null) instanceof FragmentOutput.Mask mask
                && (pass.ownShaders().isEmpty()
                        || !pass.shaders().fragment().variableNames().contains(mask.variable()))) {
            throw section.pragma("mask").error(Text.of("effect.noMaskVariable", mask.variable()));
        }
    }

    private synchronized Shaders shadersOf(EffectText.Section section) {
        return compiled.computeIfAbsent(section.start().line(), line -> compile(section));
    }

    private Shaders compile(EffectText.Section section) {
        StageSource vertex = text.sourceOf(section, Stage.VERTEX)
                .orElseThrow(() -> section.start().error(Text.of("effect.noVertexShader")));
        StageSource fragment =
                text.sourceOf(section, Stage.FRAGMENT).orElseGet(() -> StageSource.emptyFragment(file, vertex.line()));
        ErrorCollector problems = new ErrorCollector();
        List<CompiledShader> both = Stream.of(vertex, fragment)
                .takeWhile(source -> !gaveUp)
                .flatMap(source -> problems.attempt(() -> compile(source, vertex)).stream())
                .toList();
        problems.throwIfAny();
        return new Shaders(both.get(0), both.get(1), uniforms.suppliesFor(both), textures);
    }

    private CompiledShader compile(StageSource source, StageSource vertex) {
        try {
            return CompiledShader.of(source);
        } catch (BadInput refused) {
            throw new PlainErrors(source, vertex, supplies).worded(refused);
        } catch (Glslang.GaveUpException stopped) {
            gaveUp = true;
            throw source.error(0, Text.of("effect.compilerGaveUp"));
        }
    }
}
