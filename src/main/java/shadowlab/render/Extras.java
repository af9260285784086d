package shadowlab.render;

import java.util.List;
import java.util.Map;
import shadowlab.effect.EffectFrame;
import shadowlab.effect.EffectSettings;
import shadowlab.effect.StandardEffects;
import shadowlab.effect.supply.Item;
import shadowlab.figure.LineRibbons;
import shadowlab.raster.Rgba;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.shading.Drawable;
import shadowlab.shading.RenderPasses;

/** Draws what a view shows besides the scene: props, and wires. */
final class Extras {

    private Extras() {}

    static void drawProps(List<SceneObject> props, Scene scene, RenderPasses passes) {

        new EffectFrame(scene, passes)
                .drawInstead(
                        StandardEffects.SURFACE,
                        props.stream().map(Drawable::of).map(Item::of).toList());
    }

    /** The sample is the width of one of the frame's pixels, in the viewport's. */
    static void drawWires(RenderRequest request, double sample, RenderPasses passes) {
        for (LineRibbons.Ribbon ribbon : LineRibbons.of(request.marks(), request.viewport(), sample / 2)) {
            Rgba colour = Rgba.opaque(ribbon.colour().getRGB());
            Map<String, List<Double>> uniforms = Map.of(
                    "wireColour", List.of(colour.red(), colour.green(), colour.blue(), ribbon.opacity()),
                    "wireWidth", List.of(ribbon.width()),
                    "sampleWidth", List.of(sample),
                    "viewHeight", List.of(request.viewport().height()));
            new EffectFrame(request.scene().with(EffectSettings.UNIFORMS, uniforms), passes)
                    .drawInstead(StandardEffects.WIRES, List.of(Item.of("", ribbon.mesh())));
        }
    }
}
