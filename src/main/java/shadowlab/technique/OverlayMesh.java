package shadowlab.technique;

import shadowlab.asset.Picture;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Plane;
import shadowlab.raster.Rgba;

/** Triangles in the world that a technique lays on surfaces which are already drawn. */
public sealed interface OverlayMesh {

    Mesh mesh();

    /** Darkens the floor, on the side that its normal points to. */
    record Shadow(Mesh mesh, Plane side, Rgba colour) implements OverlayMesh {}

    /** Paints a picture, which is then lit as the surface under it is. */
    record Paint(Mesh mesh, Picture picture) implements OverlayMesh {}
}
