package shadowlab.technique.decal;

import java.util.List;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.Subject;
import shadowlab.technique.projector.Projection;

/** A decal's box, and the camera's line of sight along which its shader finds the probe again. */
public final class BoxMarks implements Subject {
    /** The one layer of the flat panes that depends on the camera. */
    public static final String EYE = "eye";

    @Override
    public List<Readout> readouts() {
        return List.of(Readout.vector("rebuilt", Concept.HIT, scene -> Reading.of(rebuilt(scene))));
    }

    @Override
    public List<Layer> layers() {
        return List.of(
                Layer.of(
                        "box",
                        Concept.LIGHT,
                        Layer.WORLD,
                        (scene, pen) -> scene.projectors().forEach(projector -> box(projector.frustum(), pen))),
                Layer.of(EYE, Concept.DEPTH, PaneKind::isCut, BoxMarks::eye),
                Layer.of("rebuilt", Concept.HIT, PaneKind::isCut, BoxMarks::rebuiltProbe));
    }

    /** Where the shader would put the probe, if that were the surface seen in its pixel. */
    private static Vec3 rebuilt(Scene scene) {
        Frustum camera = scene.frustum(scene.settings().screen().aspect());
        Vec3 seen = Projection.of(camera, scene.probe()).texture();
        return Rebuilding.of(camera, scene.settings().box()).world(new Vec2(seen.x(), seen.y()), seen.z());
    }

    private static void box(Frustum frustum, Pen pen) {
        pen.frustum(pen.pane().isSpace() ? Style.WIRE : Style.THIN, frustum);
        frustum.cornersAt(frustum.lens().near()).forEach(pen::keepInView);
        frustum.cornersAt(frustum.lens().far()).forEach(pen::keepInView);
    }

    private static void eye(Scene scene, Pen pen) {
        Vec3 eye = scene.camera().position();
        pen.segment(Style.DASHED, eye, scene.probe());
        pen.segment(Style.FAINT_WIRE, scene.probe(), eye.towards(scene.probe(), 3));
        pen.dot(Symbol.PROJECTOR, eye, Pen.word("mark.camera"));
    }

    private static void rebuiltProbe(Scene scene, Pen pen) {
        Vec3 at = rebuilt(scene);
        if (Double.isFinite(at.length())) {
            pen.tethered(Symbol.RING, at, scene.probe(), Pen.word("mark.rebuilt"));
        }
    }
}
