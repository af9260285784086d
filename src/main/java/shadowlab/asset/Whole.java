package shadowlab.asset;

import java.util.List;
import java.util.function.IntUnaryOperator;
import shadowlab.geometry.Bounds;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Meshes;
import shadowlab.geometry.Solidity;

/**
 * All of a model's parts in one mesh, so that the model is one draw, as with an engine's texture atlas.
 *
 * @param partOf the number of the part that a triangle belongs to
 * @param bounds around this very pose
 * @param largeSolid whether it has many back faces, none of which can be seen from outside
 */
public record Whole(Mesh shape, Mesh surface, IntUnaryOperator partOf, Bounds bounds, boolean largeSolid) {
    /** With fewer, skipping the back faces would save next to nothing. */
    private static final int MANY_TRIANGLES = 10_000;

    static Whole of(List<Model.Part> parts) {
        List<Mesh> shapes = parts.stream().map(Model.Part::shape).toList();
        Mesh shape = Meshes.joined(shapes);
        return new Whole(
                shape,
                Meshes.joined(parts.stream().map(Model.Part::surface).toList()),
                Meshes.sources(shapes),
                shape.bounds(),
                shape.triangleCount() >= MANY_TRIANGLES
                        && parts.stream().noneMatch(Model.Part::cutsOut)
                        && Solidity.isSolid(shape));
    }
}
