package shadowlab.technique.planar;

import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.PLAIN;

import java.util.List;
import shadowlab.collections.Lists;
import shadowlab.figure.Mark;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ConstructionParameters;
import shadowlab.technique.Layer;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.SceneMarks;

/** A matrix with two entries that the learner sets, and the copy of the casters that it makes. */
final class HandMatrixMarks {
    static final List<Readout> READOUTS = List.of(
            Readout.tuple("handMatrix", PLAIN, 16, scene -> Reading.of(matrix(scene))),
            Readout.vector("moved", HIT, scene -> Reading.of(matrix(scene).move(scene.probe()))));

    static final List<Layer> LAYERS = List.of(Layer.of("moved", HIT, Layer.WORLD, HandMatrixMarks::copy));

    private HandMatrixMarks() {}

    private static Mat4 matrix(Scene scene) {
        Vec3 yGoesTo = new Vec3(ConstructionParameters.SHEAR.get(scene), ConstructionParameters.SQUASH.get(scene), 0);
        return Mat4.placing(Vec3.X, yGoesTo, Vec3.Z, Vec3.ZERO);
    }

    private static void copy(Scene scene, Pen pen) {
        Mat4 matrix = matrix(scene);
        if (pen.pane().is3d()) {
            scene.casters()
                    .forEach(caster -> pen.edges(
                            Mark.Style.THIN, caster.model().merged().shape(), matrix.times(caster.worldFromModel())));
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
