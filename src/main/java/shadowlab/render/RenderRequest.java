package shadowlab.render;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import shadowlab.figure.LineRibbons;
import shadowlab.figure.Mark;
import shadowlab.figure.Viewport;
import shadowlab.raster.DrawState;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pipeline;
import shadowlab.raster.Pixel;
import shadowlab.raster.PixelTrace;
import shadowlab.registry.Layers;
import shadowlab.registry.Techniques;
import shadowlab.registry.TracedPixel;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.ScreenSettings;
import shadowlab.shading.Drawable;
import shadowlab.shading.RenderPasses;
import shadowlab.shading.SurfacePass;
import shadowlab.shading.SurfaceShader;
import shadowlab.technique.PaneKind;

/**
 * One picture for the software renderer to draw.
 *
 * @param scale the frame's pixels to each of the viewport's
 * @param marks of which it draws the wires
 * @param props objects that are only to be seen, and take no part in the technique
 */
public record RenderRequest(
        Scene scene, Viewport viewport, double scale, List<Mark> marks, List<SceneObject> props, boolean mask) {

    /** The scene alone, from its own camera. */
    public static RenderRequest of(Scene scene, int width, int height, boolean mask) {
        Viewport viewport = new Viewport(scene.frustum((double) width / height), width, height);
        return new RenderRequest(scene, viewport, 1, List.of(), List.of(), mask);
    }

    /** The scene at its own few pixels if it is coarse, and otherwise at so many rows. */
    public static RenderRequest onScreen(Scene scene, int rowsIfFine) {
        ScreenSettings sized = (scene.screen().coarse() ? scene : scene.with(ScreenSettings.ROWS, rowsIfFine)).screen();
        return of(scene, sized.columns(), sized.rows(), false);
    }

    /** The scene alone, as a view of it is framed; or at its own few pixels if it is coarse. */
    public static RenderRequest seenIn(Scene scene, Viewport view) {
        return scene.screen().coarse()
                ? onScreen(scene, 0)
                : new RenderRequest(scene, view, 1, List.of(), List.of(), false);
    }

    /** The same pixels of another scene, with no marks. */
    public RenderRequest bare(Scene other, boolean asMask) {
        return new RenderRequest(other, viewport, scale, List.of(), List.of(), asMask);
    }

    /** With the floor's grid and edge. */
    public RenderRequest withGrid() {
        return new RenderRequest(
                scene, viewport, scale, Layers.draw(Set.of("plane"), scene, PaneKind.VIEW), props, mask);
    }

    public Frame render() {
        return render(1, () -> false);
    }

    /** With so many samples along each side of a pixel. Once abandoned, it throws {@link CancellationException}. */
    public Frame render(int samples, BooleanSupplier abandoned) {
        return render(samples, PixelTrace.none(), abandoned);
    }

    public Frame trace(Pixel pixel) {
        return render(1, new PixelTrace(pixel), () -> false);
    }

    public Frame traceProbe() {
        return trace(TracedPixel.in(scene, viewport));
    }

    /** The draws and triangles of a frame that has no pixels. */
    public static Pipeline.Counts dryRun(Scene scene) {
        Pipeline pipeline = new Pipeline(new Framebuffer(0, 0), PixelTrace.none(), () -> false);
        Techniques.of(scene).draw(scene, new RenderPasses(pipeline, scene.frustum(1), false));
        return pipeline.counts();
    }

    private Frame render(int samples, PixelTrace trace, BooleanSupplier abandoned) {
        int width = samples * (int) Math.max(1, Math.round(scale * viewport.width()));
        int height = samples * (int) Math.max(1, Math.round(scale * viewport.height()));
        Pipeline pipeline = new Pipeline(new Framebuffer(width, height), trace, abandoned);
        RenderPasses passes = new RenderPasses(pipeline, viewport.frustum(), mask);
        Techniques.of(scene).draw(scene, passes);
        Pipeline.Counts counts = pipeline.counts();
        props.stream()
                .map(Drawable::of)
                .forEach(prop -> SurfacePass.draw(prop, SurfaceShader.of(prop, scene, passes), passes));
        double sample = 1 / (scale * samples);
        for (LineRibbons.Ribbon ribbon : LineRibbons.of(marks, viewport, sample / 2)) {
            pipeline.draw(
                    "",
                    ribbon.mesh(),
                    new RibbonShader(viewport, passes.clipFromWorld(), ribbon, sample),
                    DrawState.BLENDED);
        }
        return new Frame(pipeline.target(), counts, trace);
    }
}
