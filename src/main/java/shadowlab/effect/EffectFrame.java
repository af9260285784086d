package shadowlab.effect;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import shadowlab.effect.supply.FrameInputs;
import shadowlab.effect.supply.Item;
import shadowlab.effect.supply.Loop;
import shadowlab.glsl.FragmentOutput;
import shadowlab.raster.Blend;
import shadowlab.raster.DrawState;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pipeline;
import shadowlab.scene.Scene;
import shadowlab.shading.RenderPasses;

/** Draws a scene with an effect. */
public final class EffectFrame {
    private final RenderPasses view;
    private final FrameTargets targets;
    private final FrameInputs inputs;
    private boolean keepsLayers;

    public EffectFrame(Scene scene, RenderPasses view) {
        this.view = view;
        targets = new FrameTargets(view.pipeline().target());
        inputs = new FrameInputs(scene, view.camera(), view.pipeline());
    }

    /** The function gives the effect as it is for one turn of a repeated pass, such as one projector. */
    public void draw(Effect effect, Function<Loop.Turn, Effect> variants) {
        Framebuffer buffer = view.pipeline().target();
        effect.requireRoomFor((long) buffer.width() * buffer.height());
        keepsLayers = effect.readsLayers();
        PassRun.allOf(effect, variants, inputs).forEach(run -> draw(run, run.itemsIn(inputs)));
    }

    /** Runs only the passes that draw into a target, and returns its layers. */
    public List<Framebuffer> drawTarget(Effect effect, String name) {
        keepsLayers = true;
        PassRun.allOf(effect, turn -> effect, inputs).stream()
                .filter(run -> run.pass()
                        .settings()
                        .target()
                        .filter(it -> it.name().equals(name))
                        .isPresent())
                .forEach(run -> draw(run, run.itemsIn(inputs)));
        return targets.buffersOf(name);
    }

    /** Runs an effect's first pass, on other things than it names. */
    public void drawInstead(Effect effect, List<Item> items) {
        draw(new PassRun(effect, effect.passes().get(0), Optional.empty()), items);
    }

    private void draw(PassRun run, List<Item> items) {
        Pass pass = run.pass();
        Optional<Target> target = pass.settings().target();
        if (target.isEmpty()) {
            drawInView(run, items);
        } else {
            view.pipeline()
                    .drawAside(
                            () -> targets.bufferFor(target.get(), run.index(), keepsLayers),
                            aside -> draw(
                                    run,
                                    items,
                                    pass.usualOutput(),
                                    pass.settings().state(),
                                    aside));
        }
    }

    /** A mask comes from the same draws and tests as the picture. */
    private void drawInView(PassRun run, List<Item> items) {
        PassSettings settings = run.pass().settings();
        DrawState state = settings.state();
        Pipeline pipeline = view.pipeline();
        if (view.mask()) {
            boolean shows = settings.mask().isPresent() || (state.blend().isOff() && state.colourMask());
            draw(
                    run,
                    items,
                    settings.mask().orElse(FragmentOutput.NOTHING),
                    state.with(Blend.REPLACE).withColourMask(shows),
                    pipeline);
        } else {
            settings.clear().ifPresent(colour -> pipeline.target().clearColour(colour, colour));
            draw(
                    run,
                    items,
                    pipeline.isTraced()
                            ? FragmentOutput.Colour.TRACED
                            : run.pass().usualOutput(),
                    run.effect().isBuiltIn() ? state.with(state.blend().keepingCoverage()) : state,
                    pipeline);
        }
    }

    private void draw(PassRun run, List<Item> items, FragmentOutput wanted, DrawState state, Pipeline pipeline) {
        Framebuffer target = pipeline.target();
        for (Item item : items) {
            pipeline.draw(
                    run.nameOf(item),
                    item.whole().shape().triangleCount(),
                    () -> run.drawsOf(item, inputs, target.width(), target.height()).stream()
                            .map(draw -> run.pass().shaders().pieceFor(draw, wanted, targets::layersOf))
                            .toList(),
                    // A trace tells of hidden fragments too.
                    !pipeline.isTraced() && run.skipsBackOf(item, inputs)
                            ? state.with(DrawState.CullFace.BACK)
                            : state);
        }
    }
}
