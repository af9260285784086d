package shadowlab.technique.pixels;

import java.awt.geom.Point2D;
import java.util.List;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.figure.Viewport;
import shadowlab.geometry.Intersection;
import shadowlab.geometry.Triangle;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Pixel;
import shadowlab.scene.Scene;
import shadowlab.scene.Screen;
import shadowlab.scene.Technique;
import shadowlab.scene.TrianglePair;
import shadowlab.scene.handle.PointHandle;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Parameters;
import shadowlab.scene.parameter.PixelParameters;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.Subject;
import shadowlab.technique.planar.ProbeRay;

/** The marks of a coarse screen: its grid, the pixel that the probe is seen in, and the loose triangles' true edges. */
public final class PixelMarks implements Subject {
    /** With more rows than this, the grid and the centres would cover the picture. */
    private static final int MOST_MARKED_ROWS = 24;

    /** The point whose pixel is traced: the probe, or where its planar shadow falls. */
    public static Vec3 traced(Scene scene) {
        boolean onShadow = scene.settings().screen().tracesHit() && scene.technique() == Technique.PLANAR;
        return ProbeRay.of(scene)
                .hit()
                .filter(hit -> onShadow)
                .map(Intersection.Hit::point)
                .orElse(scene.probe());
    }

    /** The pixel in which that point is seen, or the nearest. */
    public static Pixel tracedPixel(Scene scene, Viewport viewport) {
        Point2D at = viewport.toScreen(traced(scene));
        return new Pixel((int) Math.max(0, Math.min(viewport.width() - 1, at.getX())), (int)
                Math.max(0, Math.min(viewport.height() - 1, at.getY())));
    }

    @Override
    public List<Readout> readouts() {
        return List.of(Readout.number("area", Concept.PLAIN, scene -> Reading.of(areaInPixels(scene))));
    }

    @Override
    public List<Layer> layers() {
        return List.of(
                Layer.of("pixels", Concept.PLAIN, PaneKind.VIEW::equals, PixelMarks::grid),
                Layer.of("triangles", Concept.PLAIN, Layer.WORLD, PixelMarks::triangles),
                Layer.of("pixel", Concept.PROBE, PaneKind.VIEW::equals, PixelMarks::picked));
    }

    /** Of the first triangle, on the coarse screen. */
    private static double areaInPixels(Scene scene) {
        Screen screen = scene.settings().screen();
        Viewport viewport = new Viewport(scene.frustum(screen.aspect()), screen.columns(), screen.rows());
        List<Vec3> corners = scene.settings().pair().triangle(0).stream()
                .map(viewport::toScreen)
                .map(p -> new Vec3(p.getX(), p.getY(), 0))
                .toList();
        return new Triangle(corners.get(0), corners.get(1), corners.get(2)).area();
    }

    /** A place on the screen, in pixels from its top left, as a point in the world that is seen there. */
    private static Vec3 onScreen(Scene scene, double x, double y) {
        Screen screen = scene.settings().screen();
        return scene.frustum(screen.aspect())
                .at(
                        2 * x / screen.columns() - 1,
                        1 - 2 * y / screen.rows(),
                        scene.camera().distance());
    }

    private static void grid(Scene scene, Pen pen) {
        Screen screen = scene.settings().screen();
        if (screen.coarse()) {
            pen.outline(
                    Style.THIN,
                    scene.frustum(screen.aspect()).cornersAt(scene.camera().distance()));
        }
        if (!screen.coarse() || screen.rows() > MOST_MARKED_ROWS) {
            return;
        }
        for (int x = 0; x <= screen.columns(); x++) {
            pen.segment(Style.FAINT_WIRE, onScreen(scene, x, 0), onScreen(scene, x, screen.rows()));
        }
        for (int y = 0; y <= screen.rows(); y++) {
            pen.segment(Style.FAINT_WIRE, onScreen(scene, 0, y), onScreen(scene, screen.columns(), y));
            for (int x = 0; x < screen.columns() && y < screen.rows(); x++) {
                pen.dot(Symbol.SPECK, onScreen(scene, x + 0.5, y + 0.5), "");
            }
        }
    }

    private static void triangles(Scene scene, Pen pen) {
        TrianglePair pair = scene.settings().pair();
        for (int i = 0; i < pair.count() && scene.technique() == Technique.TRIANGLES; i++) {
            pen.outline(Style.THIN, pair.triangle(i));
            for (int corner = 3 * i; corner < 3 * i + 3; corner++) {
                pen.dot(
                        Symbol.POINT,
                        pair.corner(corner),
                        String.valueOf(corner + 1),
                        PointHandle.of(PixelParameters.corner(corner)));
            }
        }
    }

    private static void picked(Scene scene, Pen pen) {
        Screen screen = scene.settings().screen();
        if (screen.coarse()) {
            Pixel p = tracedPixel(scene, new Viewport(scene.frustum(screen.aspect()), screen.columns(), screen.rows()));
            pen.outline(
                    Style.CASED,
                    List.of(
                            onScreen(scene, p.x(), p.y()),
                            onScreen(scene, p.x() + 1, p.y()),
                            onScreen(scene, p.x() + 1, p.y() + 1),
                            onScreen(scene, p.x(), p.y() + 1)));
        }
        if (traced(scene).equals(scene.probe())) {
            pen.dot(Symbol.RING, scene.probe(), "", PointHandle.of(Parameters.PROBE));
        } else {
            pen.dot(Symbol.RING, traced(scene), "");
        }
    }
}
