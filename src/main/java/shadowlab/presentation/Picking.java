package shadowlab.presentation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import shadowlab.figure.Viewport;
import shadowlab.geometry.Line;
import shadowlab.geometry.Vec3;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.Pixel;
import shadowlab.raster.PixelTrace;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;
import shadowlab.scene.ScreenSettings;
import shadowlab.scene.SpiralPlacement;
import shadowlab.shading.Drawable;
import shadowlab.technique.Pen;

/** What a click on a pixel of the 3D view does to the scene. */
public final class Picking {
    private Picking() {}

    /**
     * With the probe on the surface that is seen in the pixel. On a planar shadow, it goes to the point that casts it,
     * so that the diagrams show that fragment's own ray.
     */
    public static Scene probing(RenderRequest request, Pixel pixel) {
        PixelTrace trace = request.trace(pixel).trace();
        Optional<Vec3> caster = trace.last(FragmentRecord::isKept).flatMap(fragment -> fragment.point("caster"));
        Scene scene = request.scene();
        Line sight = sight(request, pixel);
        Vec3 inTheAir = sight.at(scene.camera().distance());
        return scene.withProbe(caster.or(() -> surfaceIn(request, trace)).orElse(inTheAir))
                .with(ScreenSettings.TRACES_HIT, caster.isPresent());
    }

    /** With a new decal on the surface that is seen in the pixel, if there is one. */
    public static Scene spraying(RenderRequest request, Pixel pixel) {
        return surfaceIn(request, request.trace(pixel).trace())
                .map(point -> SpiralPlacement.sprayed(
                        request.scene(), point, sight(request, pixel).direction()))
                .orElse(request.scene());
    }

    /** The number of the nearest object whose box a line of sight passes through. */
    public static Optional<Integer> objectOn(Line sight, Scene scene) {
        List<Drawable> drawables = Drawable.allIn(scene);
        Map<Double, Integer> hits = new TreeMap<>();
        for (int i = 0; i < scene.objects().size(); i++) {
            int index = i;
            drawables
                    .get(i)
                    .model()
                    .merged()
                    .bounds()
                    .volume()
                    .before(drawables.get(i).worldFromModel().inverse())
                    .clipSegment(sight.origin(), sight.at(Pen.ENDLESS))
                    .stream()
                    .findFirst()
                    .ifPresent(entry -> hits.put(entry.distanceTo(sight.origin()), index));
        }
        return hits.values().stream().findFirst();
    }

    private static Optional<Vec3> surfaceIn(RenderRequest request, PixelTrace trace) {
        return trace.last(fragment -> fragment.isKept() && fragment.state().depthMask())
                .map(fragment -> fragment.point("world")
                        .orElseGet(() -> atDepth(request.viewport(), trace.pixel(), fragment.depth())));
    }

    /** For an effect's shaders, which need not say where in the world a fragment is. */
    private static Vec3 atDepth(Viewport view, Pixel pixel, double depth) {
        Vec3 ndc = new Vec3(
                2 * (pixel.x() + 0.5) / view.width() - 1, 1 - 2 * (pixel.y() + 0.5) / view.height(), 2 * depth - 1);
        return view.frustum().clipFromWorld().inverse().move(ndc);
    }

    private static Line sight(RenderRequest request, Pixel pixel) {
        return request.viewport().rayThrough(pixel.x() + 0.5, pixel.y() + 0.5);
    }
}
