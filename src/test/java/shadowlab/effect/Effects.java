package shadowlab.effect;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import shadowlab.asset.AssetOrigin;
import shadowlab.effect.supply.Draw;
import shadowlab.effect.supply.FrameInputs;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.translate.Sampling;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pipeline;
import shadowlab.raster.PixelTrace;
import shadowlab.registry.SceneReadouts;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;

/** Makes effects and their scenes from text. */
public final class Effects {
    /** A vertex shader for a pass that draws the screen, and the start of its fragment shader. */
    public static final String ON_SCREEN = """
            #pragma draw screen
            #pragma depth off
            #pragma vertex
            in vec4 position; in vec2 uv; out vec2 st;
            void main() { st = uv; gl_Position = position; }
            #pragma fragment
            in vec2 st; out vec4 colour;
            """;

    private static final Scene SCENE =
            SceneReader.read(new Source.BuiltIn("lessons/scenes/effect.yaml")).withTechnique(Techniques.CUSTOM);

    private Effects() {}

    /** An effect of one pass over the screen. The given code begins on line 10. */
    public static String screen(String code) {
        return "#version 330 core\n#pragma pass all\n" + ON_SCREEN + code + "\n";
    }

    public static Effect compile(String text) {
        return Effect.compile("e.glsl", AssetOrigin.builtIn("e.glsl"), text, SceneReadouts.forEffects());
    }

    public static Scene sceneWith(String text) {
        return EffectSettings.with(compile(text), SCENE);
    }

    /** The planar shadow in the manual. */
    public static String example() {
        return manuals("glsl", 0);
    }

    /** One of the manual's blocks of code in a language, counted from 0. */
    public static String manuals(String language, int number) {
        try {
            return Files.readString(Path.of("docs/effects.md"))
                    .split("```" + language + "\n", -1)[number + 1]
                    .split("```", 2)[0];
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Draws a scene's first pass, which must be over the screen, into floats: four for each pixel, in rows from the bottom. */
    static float[] floats(Scene scene, int width, int height) {
        Effect effect = scene.get(EffectSettings.EFFECT).orElseThrow();
        Framebuffer target = Framebuffer.of(Sampling.Format.RGBA32F, width, height);
        Pipeline pipeline = new Pipeline(target, PixelTrace.none(), () -> false);
        FrameTargets targets = new FrameTargets(target);
        FrameInputs inputs = new FrameInputs(scene, scene.frustum(1), pipeline);
        PassRun run = new PassRun(effect, effect.passes().get(0), Optional.empty());
        Draw draw =
                run.drawsOf(run.itemsIn(inputs).get(0), inputs, width, height).get(0);
        pipeline.draw(
                "",
                2,
                () -> List.of(
                        run.pass().shaders().pieceFor(draw, FragmentOutput.Colour.FLOATS, targets::layersOf, false)),
                run.pass().settings().state());
        float[] upright = new float[4 * width * height];
        OpenGlFrame.flip(target.texels().array(), upright, 4 * width, height);
        return upright;
    }
}
