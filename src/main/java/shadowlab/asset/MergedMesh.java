package shadowlab.asset;

import java.util.List;
import java.util.function.IntUnaryOperator;
import shadowlab.geometry.Bounds;
import shadowlab.geometry.ClosedMeshCheck;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshJoiner;

/**
 * All of a model's parts in one mesh, for work that does not heed their materials.
 *
 * @param partOf the number of the part that a triangle belongs to
 * @param bounds around this very pose
 * @param largeSolid whether it has many back faces, none of which can be seen from outside
 */
public record MergedMesh(Mesh shape, Mesh surface, IntUnaryOperator partOf, Bounds bounds, boolean largeSolid) {
    /** With fewer, skipping the back faces would save next to nothing. */
    private static final int MANY_TRIANGLES = 10_000;

    static MergedMesh of(List<Model.Part> parts) {
        List<Mesh> shapes = parts.stream().map(Model.Part::shape).toList();
        Mesh shape = MeshJoiner.joined(shapes);
        return new MergedMesh(
                shape,
                MeshJoiner.joined(parts.stream().map(Model.Part::surface).toList()),
                MeshJoiner.sources(shapes),
                shape.bounds(),
                shape.triangleCount() >= MANY_TRIANGLES
                        && parts.stream().noneMatch(Model.Part::cutsOut)
                        && ClosedMeshCheck.isSolid(shape));
    }
}
