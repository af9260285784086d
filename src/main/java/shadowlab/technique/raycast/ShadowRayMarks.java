package shadowlab.technique.raycast;

import java.util.List;
import shadowlab.figure.Mark;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.shading.ProbeSurface;
import shadowlab.technique.DiagramPlanes;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** The rays that the probe sends to the light, as a fragment would. */
final class ShadowRayMarks {
    static final List<Readout> READOUTS = List.of(
            Readout.number(
                    "rays",
                    Concept.PLAIN,
                    scene -> Reading.count(ShadowRays.in(scene).count())),
            Readout.number("clearRays", Concept.LIGHT, scene -> Reading.count(clear(scene))),
            Readout.number(
                    "seen",
                    Concept.LIGHT,
                    scene -> Reading.of(
                            (double) clear(scene) / ShadowRays.in(scene).count())));

    static final List<Layer> LAYERS =
            List.of(Layer.of("rays", Concept.LIGHT, PaneKind::isSideOn, ShadowRayMarks::draw));

    private ShadowRayMarks() {}

    private static int clear(Scene scene) {
        return ShadowRays.in(scene).clearRays(scene.probe(), ProbeSurface.normalAtProbe(scene), 0, 0.5);
    }

    /** Those that get through are in the light's colour, and the others are grey and dashed. */
    private static void draw(Scene scene, Pen pen) {
        ShadowRays rays = ShadowRays.in(scene);
        Vec3 probe = scene.probe();
        Vec3 normal = ProbeSurface.normalAtProbe(scene);
        double reach = scene.light().isSun() ? scene.light().distance() / ShadowRays.SUN_DISTANCE : 1;
        Vec3 centre = scene.light().symbol(probe);
        Vec3 radius = centre.minus(probe)
                .cross(DiagramPlanes.of(pen.pane(), scene).back())
                .unit()
                .times(reach * rays.radius());
        pen.segment(Mark.Style.BAND, centre.minus(radius), centre.plus(radius));
        for (int i = 0; i < rays.count(); i++) {
            Vec3 towards = rays.towardsLight(probe, i, 0, 0.5);
            boolean clear = rays.isClear(probe, normal, towards);
            Vec3 end = probe.plus(towards.times(reach));
            (clear ? pen : pen.as(Concept.PLAIN))
                    .segment(
                            clear ? Mark.Style.THIN : Mark.Style.DASHED,
                            probe,
                            end,
                            clear || rays.count() > 1 ? "" : Pen.word("mark.blocked"));
        }
    }
}
