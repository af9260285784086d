package shadowlab.effect;

import java.util.List;
import java.util.function.Function;
import shadowlab.effect.supply.FrameInputs;
import shadowlab.effect.supply.Loop;
import shadowlab.geometry.Mesh;
import shadowlab.glsl.Bindings;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pipeline;
import shadowlab.raster.PixelTrace;
import shadowlab.scene.Scene;

/**
 * One run of a pass, as a list of draws for another renderer to make.
 *
 * @param text the effect file that its shaders are in
 * @param layer the layer of its target that it draws
 */
public record PlannedPass(Pass pass, String text, int layer, List<PlannedDraw> draws) {

    /** Its bindings cannot give a target's texels, since nothing has been drawn. */
    public record PlannedDraw(String name, Mesh mesh, Bindings bindings) {}

    /** Unless they are culled, there are draws for objects outside a frustum too. */
    public static List<PlannedPass> allOf(
            Scene scene, Effect effect, Function<Loop.Turn, Effect> variants, Framebuffer view, boolean culls) {
        FrameInputs inputs = new FrameInputs(
                scene,
                scene.frustum((double) view.width() / view.height()),
                new Pipeline(view, PixelTrace.none(), () -> false));
        return PassRun.allOf(effect, variants, inputs).stream()
                .map(run -> of(run, inputs, culls))
                .toList();
    }

    private static PlannedPass of(PassRun run, FrameInputs inputs, boolean culls) {
        Pass pass = run.pass();
        Framebuffer view = inputs.view().target();
        int side = pass.settings().target().map(Target::side).orElse(Target.AS_VIEW);
        List<PlannedDraw> draws = run.itemsIn(inputs, culls).stream()
                .flatMap(item -> run
                        .drawsOf(
                                item,
                                inputs,
                                side == Target.AS_VIEW ? view.width() : side,
                                side == Target.AS_VIEW ? view.height() : side)
                        .stream())
                .map(draw -> new PlannedDraw(
                        draw.item().name(),
                        draw.part().surface(),
                        pass.shaders().bindingsFor(draw, (target, asArray) -> List.of())))
                .toList();
        return new PlannedPass(
                pass, (pass.ownShaders().isPresent() ? run.effect() : pass.standard()).text(), run.index(), draws);
    }
}
