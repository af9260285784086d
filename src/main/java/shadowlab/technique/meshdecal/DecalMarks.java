package shadowlab.technique.meshdecal;

import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.PLAIN;

import java.util.List;
import shadowlab.figure.Mark.Style;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.scene.Scene;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** The mesh decals' sizes, and their edges in the world and in the picture. */
final class DecalMarks {
    static final List<Readout> READOUTS = Readout.costly(
            Readout.number(
                    "decalArea",
                    HIT,
                    scene -> Reading.of(DecalMeshes.onReceivers(scene).stream()
                            .mapToDouble(Mesh::area)
                            .sum())),
            Readout.number(
                    "decalTriangles",
                    HIT,
                    scene -> Reading.count(DecalMeshes.onReceivers(scene).stream()
                            .mapToLong(Mesh::triangleCount)
                            .sum())),
            Readout.number("trianglesTested", PLAIN, scene -> Reading.count(DecalMeshes.trianglesTested(scene))));

    static final List<Layer> LAYERS =
            List.of(Layer.of("decal", HIT, pane -> pane.is3d() || pane == PaneKind.TEXTURE, DecalMarks::edges));

    private DecalMarks() {}

    private static void edges(Scene scene, Pen pen) {
        if (!scene.technique().equals(MeshDecal.ID)) {
            return;
        }
        if (pen.pane().is3d()) {
            DecalMeshes.asShown(scene).forEach(mesh -> pen.edges(Style.FAINT_WIRE, mesh, Mat4.IDENTITY));
        } else {
            pen.edges(
                    Style.THIN,
                    DecalMeshes.onReceivers(scene).get(0),
                    TriangleClipping.pictureFromWorld(scene.projectors().get(0).frustum()));
        }
    }
}
