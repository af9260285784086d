package shadowlab.effect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadowlab.asset.Picture;
import shadowlab.glsl.Bindings;
import shadowlab.glsl.FragmentOutput;
import shadowlab.raster.Blend;
import shadowlab.raster.DrawState;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pipeline;
import shadowlab.raster.Shader;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;
import shadowlab.shading.RenderPasses;
import shadowlab.shading.SurfaceShader;

/** Draws one frame of a scene with an effect. */
public final class EffectFrame {
    /** What a sampler is given if it is declared but never looked up. */
    private static final Bindings.Texels UNUSED = new Bindings.Texels(1, 1, new int[1]);

    private final Scene scene;
    private final RenderPasses view;
    private final Map<Uniforms.Filler, List<Double>> values = new HashMap<>();
    private final Map<String, Framebuffer> targets = new HashMap<>();

    private EffectFrame(Scene scene, RenderPasses view) {
        this.scene = scene;
        this.view = view;
    }

    public static void draw(Effect effect, Scene scene, RenderPasses view) {
        Framebuffer buffer = view.pipeline().target();
        effect.requireRoomFor((long) buffer.width() * buffer.height());
        // Passes may blend with the sky, so it must be in the buffer and not only behind it.
        if (!view.mask()) {
            buffer.clearColour(view.sky().top(), view.sky().bottom());
        }
        effect.passes().forEach(new EffectFrame(scene, view)::draw);
        if (!view.mask()) {
            buffer.makeOpaque();
        }
    }

    private void draw(Pass pass) {
        Optional<Target> target = pass.settings().target();
        Pipeline pipeline = view.pipeline();
        if (target.isEmpty()) {
            drawInView(pass);
        } else {
            pipeline.drawAside(
                    () -> targets.computeIfAbsent(
                            target.get().name(), name -> target.get().newBuffer(pipeline.target())),
                    aside -> draw(pass, pass.usualOutput(), pass.settings().state(), aside));
        }
    }

    /** A mask comes from the same draws and tests as the picture. */
    private void drawInView(Pass pass) {
        DrawState state = pass.settings().state();
        if (view.mask()) {
            Optional<FragmentOutput> marks = pass.settings().mask();
            boolean shows = marks.isPresent() || (state.blend().isOff() && state.colourMask() != 0);
            draw(
                    pass,
                    marks.orElse(FragmentOutput.NOTHING),
                    state.with(Blend.REPLACE).withColourMask(shows ? DrawState.ALL_CHANNELS : 0),
                    view.pipeline());
        } else {
            draw(
                    pass,
                    view.pipeline().isTraced() ? FragmentOutput.Colour.TRACED : pass.usualOutput(),
                    state,
                    view.pipeline());
        }
    }

    private void draw(Pass pass, FragmentOutput wanted, DrawState state, Pipeline pipeline) {
        for (Geometry.Item item : pass.geometry().itemsIn(scene)) {
            String name = item.name().isEmpty() ? pass.name() : pass.name() + ": " + item.name();
            if (pass.shaders().isPresent()) {
                Framebuffer target = pipeline.target();
                SuppliedUniforms.Draw draw = new SuppliedUniforms.Draw(
                        scene, view.camera(), item.worldFromModel(), target.width(), target.height());
                pipeline.draw(
                        name,
                        item.mesh(),
                        pass.shaders().get().program(wanted),
                        new DrawBindings(pass.shaders().get(), draw),
                        state);
            } else {
                drawLit(name, item.drawable().orElseThrow(), wanted, state, pipeline);
            }
        }
    }

    private void drawLit(String name, Drawable drawable, FragmentOutput wanted, DrawState state, Pipeline pipeline) {
        RenderPasses passes =
                new RenderPasses(pipeline, view.camera(), wanted instanceof FragmentOutput.Grey, view.sky());
        Shader shader = SurfaceShader.of(drawable, scene, passes);
        if (wanted instanceof FragmentOutput.Grey grey && grey.level() > 0) {
            passes.effect(name, drawable.surface(), shader, state);
        } else {
            passes.surface(name, drawable.surface(), shader, state);
        }
    }

    private final class DrawBindings implements Bindings {
        private final Pass.Shaders shaders;
        private final SuppliedUniforms.Draw draw;

        DrawBindings(Pass.Shaders shaders, SuppliedUniforms.Draw draw) {
            this.shaders = shaders;
            this.draw = draw;
        }

        @Override
        public List<Double> numbers(String name) {
            Uniforms.Filler filler = shaders.filler(name);
            return filler.differsByDraw()
                    ? filler.reader().apply(draw)
                    : values.computeIfAbsent(filler, it -> it.reader().apply(draw));
        }

        @Override
        public Texels texture(String name) {
            if (name.equals(SuppliedUniforms.PICTURE)) {
                Picture picture = SuppliedUniforms.projectorOf(scene).image().picture();
                return new Texels(picture.pixels().getWidth(), picture.pixels().getHeight(), picture.argb());
            }
            return Optional.ofNullable(targets.get(name))
                    .map(Framebuffer::texels)
                    .orElse(UNUSED);
        }
    }
}
