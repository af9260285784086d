package shadowlab.technique.planar;

import java.util.Optional;
import java.util.Set;
import shadowlab.figure.Mark;
import shadowlab.geometry.Vec3;
import shadowlab.scene.LearnerCode;
import shadowlab.scene.Scene;
import shadowlab.technique.Pen;

/** Where a learner's own line sends a vertex. Each vertex takes the probe's place in turn. */
record LearnerProjection(LearnerCode code, Scene scene) {
    /** Far outside any view, and yet harmless to the clipper. */
    private static final double FARTHEST = 1e4;

    static Optional<LearnerProjection> in(Scene scene) {
        return scene.learnerCode()
                .filter(code -> Set.of("d", "P", "similar").contains(code.readout()))
                .map(code -> new LearnerProjection(code, scene));
    }

    static void mark(Scene scene, Pen pen) {
        in(scene).map(landing -> landing.of(scene.probe())).ifPresent(landed -> {
            pen.segment(Mark.Style.THICK, scene.probe(), landed);
            pen.tethered(Mark.Symbol.POINT, landed, scene.probe(), Pen.word("mark.yours"));
        });
    }

    /** A shadow that misses the plane must not be clipped to the floor, or the learner could not see it. */
    boolean isOnPlane() {
        return Math.abs(scene.floor().plane().heightOf(of(scene.probe()))) < 1e-6;
    }

    /** A vertex for which the line gives no sound place stays where it is. */
    Vec3 of(Vec3 vertex) {
        Scene probed = scene.withProbe(vertex);
        double[] value = code.valueIn(probed);
        Vec3 landed =
                value.length == 1 ? ProbeRay.of(probed).line().at(value[0]) : new Vec3(value[0], value[1], value[2]);
        return landed.length() < FARTHEST ? landed : vertex;
    }
}
