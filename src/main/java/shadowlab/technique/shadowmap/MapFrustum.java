package shadowlab.technique.shadowmap;

import java.util.List;
import shadowlab.figure.Mark;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Line;
import shadowlab.projection.Projection;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.SlideHandle;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** The shadow map's frustum, and how it turns distance into depth. None of this needs the map to be drawn. */
final class MapFrustum {
    private static final int TICKS = 10;

    private MapFrustum() {}

    static List<Readout> readouts() {
        return List.of(
                Readout.number("rulerDepth", Concept.DEPTH, MapFrustum::rulerDepth),
                Readout.number("texelSize", Concept.TEXTURE, scene -> {
                    Frustum frustum = Fitting.towardsProbe(scene);
                    double height = 2 * Math.abs(frustum.lens().halfHeightAt(frustum.distanceTo(scene.probe())));
                    return Reading.of(height / ShadowMap.sizeIn(scene), Unit.DIVISOR);
                }));
    }

    static List<Layer> layers() {
        return List.of(
                Layer.of("mapFrustum", Concept.LIGHT, Layer.WORLD, MapFrustum::outline),
                Layer.of("mapRange", Concept.DEPTH, PaneKind.SECTION::equals, MapFrustum::range),
                Layer.of("depthTicks", Concept.DEPTH, PaneKind.SECTION::equals, MapFrustum::ticks),
                Layer.of("ruler", Concept.DEPTH, PaneKind.SECTION::equals, MapFrustum::ruler));
    }

    private static Reading rulerDepth(Scene scene) {
        Frustum frustum = Fitting.towardsProbe(scene);
        double distance = MapSettings.RULER.get(scene);
        return distance < frustum.lens().near()
                ? new Reading.Undefined("undefined.beforeNear")
                : Reading.of(
                        Projection.of(frustum, frustum.at(0, 0, distance))
                                .texture()
                                .z(),
                        Unit.DIVISOR);
    }

    private static void outline(Scene scene, Pen pen) {
        Frustum frustum = Fitting.towardsProbe(scene);
        if (pen.pane().isSpace()) {
            pen.frustum(Mark.Style.WIRE, frustum);
        } else if (pen.pane() == PaneKind.SECTION) {
            Slit.of(scene, frustum)
                    .ifPresent(slit -> pen.outline(
                            Mark.Style.THIN, List.of(slit.at(0, 0), slit.at(1, 0), slit.at(1, 1), slit.at(0, 1))));
        }
    }

    private static void range(Scene scene, Pen pen) {
        Slit.of(scene, Fitting.towardsProbe(scene)).ifPresent(slit -> {
            for (int depth = 0; depth <= 1; depth++) {
                pen.segment(
                        Mark.Style.THICK,
                        slit.at(0, depth),
                        slit.at(1, depth),
                        Pen.word(depth == 0 ? "mark.near" : "mark.far"));
                pen.keepInView(slit.at(0, depth));
                pen.keepInView(slit.at(1, depth));
            }
        });
    }

    /** A line at each tenth of the depth. */
    private static void ticks(Scene scene, Pen pen) {
        Slit.of(scene, Fitting.towardsProbe(scene)).ifPresent(slit -> {
            for (int i = 1; i < TICKS; i++) {
                pen.segment(Mark.Style.THIN, slit.at(0, (double) i / TICKS), slit.at(1, (double) i / TICKS));
            }
        });
    }

    private static void ruler(Scene scene, Pen pen) {
        Line axis = Fitting.towardsProbe(scene).rayThrough(0, 0);
        double distance = MapSettings.RULER.get(scene);
        pen.segment(Mark.Style.DASHED, axis.origin(), axis.at(distance));
        pen.dot(Mark.Symbol.POINT, axis.at(distance), Pen.tex(distance), new SlideHandle(MapSettings.RULER, axis));
    }
}
