package shadowlab.technique.triangles;

import java.util.List;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.figure.Viewport;
import shadowlab.geometry.Triangle;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.ScreenSettings;
import shadowlab.scene.handle.PointHandle;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** The marks of a coarse screen: its grid, and the loose triangles' true edges. */
final class PixelMarks {
    /** With more rows than this, the grid and the centres would cover the picture. */
    private static final int MOST_MARKED_ROWS = 24;

    static final List<Readout> READOUTS =
            List.of(Readout.number("area", Concept.PLAIN, scene -> Reading.of(areaInPixels(scene))));

    static final List<Layer> LAYERS = List.of(
            Layer.of("pixels", Concept.PLAIN, PaneKind.VIEW::equals, PixelMarks::grid),
            Layer.of("triangles", Concept.PLAIN, Layer.WORLD, PixelMarks::triangles));

    private PixelMarks() {}

    /** Of the first triangle, on the coarse screen. */
    private static double areaInPixels(Scene scene) {
        ScreenSettings screen = scene.screen();
        Viewport viewport = new Viewport(scene.frustum(screen.aspect()), screen.columns(), screen.rows());
        List<Vec3> corners = TrianglePair.in(scene).triangle(0).stream()
                .map(viewport::toScreen)
                .map(p -> new Vec3(p.getX(), p.getY(), 0))
                .toList();
        return new Triangle(corners.get(0), corners.get(1), corners.get(2)).area();
    }

    private static void grid(Scene scene, Pen pen) {
        ScreenSettings screen = scene.screen();
        if (screen.coarse()) {
            pen.outline(
                    Style.THIN,
                    scene.frustum(screen.aspect()).cornersAt(scene.camera().distance()));
        }
        if (!screen.coarse() || screen.rows() > MOST_MARKED_ROWS) {
            return;
        }
        for (int x = 0; x <= screen.columns(); x++) {
            pen.segment(
                    Style.FAINT_WIRE,
                    ScreenSettings.pointAt(scene, x, 0),
                    ScreenSettings.pointAt(scene, x, screen.rows()));
        }
        for (int y = 0; y <= screen.rows(); y++) {
            pen.segment(
                    Style.FAINT_WIRE,
                    ScreenSettings.pointAt(scene, 0, y),
                    ScreenSettings.pointAt(scene, screen.columns(), y));
            for (int x = 0; x < screen.columns() && y < screen.rows(); x++) {
                pen.dot(Symbol.SPECK, ScreenSettings.pointAt(scene, x + 0.5, y + 0.5), "");
            }
        }
    }

    private static void triangles(Scene scene, Pen pen) {
        TrianglePair pair = TrianglePair.in(scene);
        for (int i = 0; i < pair.count() && scene.technique().equals(LooseTriangles.ID); i++) {
            pen.outline(Style.THIN, pair.triangle(i));
            for (int corner = 3 * i; corner < 3 * i + 3; corner++) {
                pen.dot(
                        Symbol.POINT,
                        pair.corner(corner),
                        String.valueOf(corner + 1),
                        PointHandle.of(TrianglePair.CORNERS.get(corner)));
            }
        }
    }
}
