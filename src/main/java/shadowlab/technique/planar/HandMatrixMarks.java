package shadowlab.technique.planar;

import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.PLAIN;

import java.util.List;
import shadowlab.collections.Lists;
import shadowlab.figure.Mark;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.ConstructionParameters;
import shadowlab.technique.Layer;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.SceneMarks;

/** A matrix with two entries that the learner sets, and the copy of the casters that it makes. */
final class HandMatrixMarks {
    /** A copy with no height at all would have a matrix with no inverse. */
    private static final double THINNEST = 1e-3;

    static final List<Readout> READOUTS = List.of(
            Readout.tuple("handMatrix", PLAIN, 16, scene -> Reading.of(matrix(scene))),
            Readout.vector("moved", HIT, scene -> Reading.of(matrix(scene).move(scene.probe()))));

    static final List<Layer> LAYERS = List.of(Layer.of("moved", HIT, Layer.WORLD, HandMatrixMarks::copy));

    private HandMatrixMarks() {}

    private static Mat4 matrix(Scene scene) {
        return matrix(scene, 0);
    }

    private static Mat4 matrix(Scene scene, double leastHeight) {
        double height = Math.max(leastHeight, ConstructionParameters.SQUASH.get(scene));
        return Mat4.placing(Vec3.X, new Vec3(ConstructionParameters.SHEAR.get(scene), height, 0), Vec3.Z, Vec3.ZERO);
    }

    /** A matrix does not change what hides what, so that is worked out on the model itself, where no faces coincide. */
    private static void outline(SceneObject caster, Scene scene, Pen pen) {
        Mat4 placed = matrix(scene, THINNEST).times(caster.worldFromModel());
        pen.solid(
                caster.model().merged().shape(),
                placed.inverse().move(scene.camera().position()),
                placed);
    }

    private static void copy(Scene scene, Pen pen) {
        Mat4 matrix = matrix(scene);
        if (pen.pane().is3d()) {
            scene.casters().forEach(caster -> outline(caster, scene, pen));
        } else {
            for (List<Vec3> slice : SceneMarks.slicesThroughProbe(scene.casters(), scene, pen.pane())) {
                List<Vec3> moved = slice.stream().map(matrix::move).toList();
                pen.fill(0.25, moved);
                Lists.concat(slice, moved).forEach(pen::keepInView);
                pen.outline(Mark.Style.THICK, moved);
            }
        }
        pen.dot(Mark.Symbol.RING, matrix.move(scene.probe()), "");
    }
}
