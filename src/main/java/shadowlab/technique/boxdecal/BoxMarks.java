package shadowlab.technique.boxdecal;

import java.util.List;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.projection.ProjectedPoint;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** A decal's box, and the camera's line of sight along which its shader finds the probe again. */
final class BoxMarks {

    static final List<Readout> READOUTS =
            List.of(Readout.vector("rebuilt", Concept.HIT, scene -> Reading.of(rebuilt(scene))));

    static final List<Layer> LAYERS = List.of(
            Layer.of(
                    "box",
                    Concept.LIGHT,
                    Layer.WORLD,
                    (scene, pen) -> scene.projectors().forEach(projector -> box(projector.frustum(), pen))),
            Layer.of("eye", Concept.DEPTH, PaneKind::isSideOn, BoxMarks::eye).followingCameraIf(scene -> true),
            Layer.of("rebuilt", Concept.HIT, PaneKind::isSideOn, BoxMarks::rebuiltProbe)
                    .followingCameraIf(scene -> true));

    private BoxMarks() {}

    /** Where the shader would put the probe, if that were the surface seen in its pixel. */
    private static Vec3 rebuilt(Scene scene) {
        Frustum camera = scene.frustum(scene.screen().aspect());
        Vec3 seen = ProjectedPoint.of(camera, scene.probe()).texture();
        return PositionReconstruction.of(camera, scene).world(new Vec2(seen.x(), seen.y()), seen.z());
    }

    private static void box(Frustum frustum, Pen pen) {
        pen.frustum(pen.pane().is3d() ? Style.WIRE : Style.THIN, frustum);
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
