package shadowlab.effect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import shadowlab.asset.AssetOrigin;
import shadowlab.error.ErrorCollector;
import shadowlab.glsl.CompiledShader;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.glslang.Glslang;
import shadowlab.glsl.glslang.Stage;
import shadowlab.glsl.glslang.StageSource;

/** Turns an effect file's text into passes, and checks them against each other. */
final class EffectCompiler {
    private static final String NO_FRAGMENT_SHADER = "#version 330 core\nvoid main() {}\n";

    private final String file;
    private final String written;
    private final EffectText text;
    private final Textures textures = new Textures();
    private final Uniforms uniforms;
    private boolean gaveUp;

    EffectCompiler(String file, String written, Map<String, SceneValue> readouts) {

        this.file = file;
        this.written = written;
        text = new EffectText(file, written);
        uniforms = new Uniforms(readouts, textures);
    }

    Effect compile(AssetOrigin origin) {
        List<PassSettings> settings = ErrorCollector.each(text.sections(), this::settingsOf);
        ErrorCollector.each(text.samples(), textures::sample);
        ErrorCollector problems = new ErrorCollector();
        List<Pass> passes = new ArrayList<>();
        for (int i = 0; i < settings.size() && !gaveUp; i++) {
            EffectText.Section section = text.sections().get(i);
            PassSettings own = settings.get(i);
            problems.attempt(() -> pass(section, own)).ifPresent(passes::add);
            own.target().ifPresent(textures::drawn);
        }
        problems.throwIfAny();
        Effect effect = new Effect(file, origin, written, List.copyOf(passes), uniforms);
        effect.requireRoomFor(0);
        return effect;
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
                throw section.start()
                        .error("this pass does not say what it draws; add a line such as '#pragma draw scene'");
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
            throw pragma.error("this pass already has '#pragma " + pragma.name() + "', on line " + earlier.line());
        }
        PassSettings settings = to.with(pragma);
        if (pragma.name().equals("target")) {
            textures.declare(settings.target().orElseThrow(), pragma);
        }
        return settings;
    }

    private Pass pass(EffectText.Section section, PassSettings settings) {
        Pass pass = new Pass(section.name(), section.start().line(), settings, shadersOf(section));
        if (pass.shaders().isEmpty() && pass.geometry() == Geometry.SCREEN) {
            throw section.start().error("a pass that draws the screen needs shaders of its own");
        }
        pass.shaders()
                .ifPresent(shaders ->
                        textures.checkReads(shaders, shaders.program(pass.usualOutput()), settings.target()));
        if (settings.mask().orElse(null) instanceof FragmentOutput.Mask mask
                && pass.shaders()
                        .filter(it -> it.fragment().hasVariable(mask.variable()))
                        .isEmpty()) {
            throw section.pragmas().stream()
                    .filter(it -> it.name().equals("mask"))
                    .findFirst()
                    .orElseThrow()
                    .error("this pass's fragment shader has no variable called '" + mask.variable() + "'");
        }
        return pass;
    }

    private Optional<Pass.Shaders> shadersOf(EffectText.Section section) {
        if (section.stages().isEmpty()) {
            return Optional.empty();
        }
        StageSource vertex = text.sourceOf(section, Stage.VERTEX)
                .orElseThrow(() ->
                        section.start().error("this pass has a fragment shader, and so needs a '#pragma vertex' too"));
        StageSource fragment = text.sourceOf(section, Stage.FRAGMENT)
                .orElseGet(() -> new StageSource(file, vertex.line(), Stage.FRAGMENT, NO_FRAGMENT_SHADER));
        ErrorCollector problems = new ErrorCollector();
        List<CompiledShader> both = Stream.of(vertex, fragment)
                .takeWhile(source -> !gaveUp)
                .flatMap(source -> problems.attempt(() -> compile(source)).stream())
                .toList();
        problems.throwIfAny();
        return Optional.of(new Pass.Shaders(both.get(0), both.get(1), textures::samplingOf, uniforms.fillersFor(both)));
    }

    private CompiledShader compile(StageSource source) {
        try {
            return CompiledShader.of(source);
        } catch (Glslang.GaveUpException stopped) {
            gaveUp = true;
            throw source.error(
                    0,
                    "the shader that begins here took the compiler past its limit of 3 seconds or 512 MB;"
                            + " look for macros or constants that grow far past 64 KB");
        }
    }
}
