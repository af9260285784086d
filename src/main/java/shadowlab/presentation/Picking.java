package shadowlab.presentation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import shadowlab.geometry.Line;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Pixel;
import shadowlab.raster.Trace;
import shadowlab.raster.Visit;
import shadowlab.render.Shot;
import shadowlab.scene.Crowd;
import shadowlab.scene.Scene;
import shadowlab.scene.Screen;
import shadowlab.shading.Body;
import shadowlab.technique.Pen;

/** What a click on a pixel of the 3D view does to the scene. */
public final class Picking {
    private Picking() {}

    /**
     * With the probe on the surface that is seen in the pixel. On a planar shadow, it goes to the point that casts it,
     * so that the diagrams show that fragment's own ray.
     */
    public static Scene probing(Shot shot, Pixel pixel) {
        Trace trace = shot.trace(pixel).trace();
        Optional<Vec3> caster = trace.last(Visit::isKept).flatMap(visit -> visit.point("caster"));
        Scene scene = shot.scene();
        Line sight = sight(shot, pixel);
        Vec3 inTheAir = sight.at(scene.camera().distance());
        return scene.withProbe(caster.or(() -> surfaceIn(trace)).orElse(inTheAir))
                .with(Screen.TRACES_HIT, caster.isPresent());
    }

    /** With a new decal on the surface that is seen in the pixel, if there is one. */
    public static Scene spraying(Shot shot, Pixel pixel) {
        return surfaceIn(shot.trace(pixel).trace())
                .map(point ->
                        Crowd.sprayed(shot.scene(), point, sight(shot, pixel).direction()))
                .orElse(shot.scene());
    }

    /** The number of the nearest object whose box a line of sight passes through. */
    public static Optional<Integer> objectOn(Line sight, Scene scene) {
        List<Body> bodies = Body.allIn(scene);
        Map<Double, Integer> hits = new TreeMap<>();
        for (int i = 0; i < scene.objects().size(); i++) {
            int index = i;
            bodies
                    .get(i)
                    .model()
                    .whole()
                    .bounds()
                    .volume()
                    .before(bodies.get(i).worldFromModel().inverse())
                    .clipSegment(sight.origin(), sight.at(Pen.ENDLESS))
                    .stream()
                    .findFirst()
                    .ifPresent(entry -> hits.put(entry.distanceTo(sight.origin()), index));
        }
        return hits.values().stream().findFirst();
    }

    private static Optional<Vec3> surfaceIn(Trace trace) {
        return trace.last(visit -> visit.isKept() && visit.state().depthMask()).flatMap(visit -> visit.point("world"));
    }

    private static Line sight(Shot shot, Pixel pixel) {
        return shot.viewport().rayThrough(pixel.x() + 0.5, pixel.y() + 0.5);
    }
}
