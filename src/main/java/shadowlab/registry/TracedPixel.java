package shadowlab.registry;

import java.awt.geom.Point2D;
import java.util.List;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.figure.Viewport;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Pixel;
import shadowlab.scene.Scene;
import shadowlab.scene.ScreenSettings;
import shadowlab.scene.handle.PointHandle;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.SceneParameters;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;

/** The pixel that the trace and the buffers explain: the probe's, or the one that its technique sends it to. */
public final class TracedPixel {
    static final Layer LAYER = Layer.of("pixel", Concept.PROBE, PaneKind.VIEW::equals, TracedPixel::mark);

    private TracedPixel() {}

    public static Vec3 point(Scene scene) {
        return Techniques.of(scene).tracedPoint(scene);
    }

    /** The pixel in which that point is seen, or the nearest. */
    public static Pixel in(Scene scene, Viewport viewport) {
        Point2D at = viewport.toScreen(point(scene));
        return new Pixel((int) Math.max(0, Math.min(viewport.width() - 1, at.getX())), (int)
                Math.max(0, Math.min(viewport.height() - 1, at.getY())));
    }

    private static void mark(Scene scene, Pen pen) {
        ScreenSettings screen = scene.screen();
        if (screen.coarse()) {
            Pixel p = in(scene, new Viewport(scene.frustum(screen.aspect()), screen.columns(), screen.rows()));
            pen.outline(
                    Style.CASED,
                    List.of(
                            ScreenSettings.pointAt(scene, p.x(), p.y()),
                            ScreenSettings.pointAt(scene, p.x() + 1, p.y()),
                            ScreenSettings.pointAt(scene, p.x() + 1, p.y() + 1),
                            ScreenSettings.pointAt(scene, p.x(), p.y() + 1)));
        }
        if (point(scene).equals(scene.probe())) {
            pen.dot(Symbol.RING, scene.probe(), "", PointHandle.of(SceneParameters.PROBE));
        } else {
            pen.dot(Symbol.RING, point(scene), "");
        }
    }
}
