package shadowlab.shading;

import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.geometry.Viewpoint;
import shadowlab.raster.Fragment;
import shadowlab.raster.Vertex;

/** The vertex shader that surfaces share, and the fragment's way to what it hands on. */
public record VertexTransform(Mat4 worldFromModel, Mat4 normalFromModel, Mat4 clipFromModel, Viewpoint camera) {
    /** The slot of the mesh's own texture coordinates, which its alpha follows. */
    public static final int UV = 6;

    static final int COLOUR = 9;

    /** The first slot that is free. */
    public static final int VARYINGS = 12;

    private static final int WORLD = 0;
    private static final int NORMAL = 3;

    public static VertexTransform of(Mat4 worldFromModel, Frustum camera) {
        return new VertexTransform(
                worldFromModel,
                worldFromModel.forNormals(),
                camera.clipFromWorld().times(worldFromModel),
                camera.viewpoint());
    }

    public VertexTransform withNormalMatrix(Mat4 to) {
        return new VertexTransform(worldFromModel, to, clipFromModel, camera);
    }

    public Vec4 world(Vertex vertex) {
        return worldFromModel.times(vertex.position());
    }

    static int varyingsFor(Materials materials) {
        return materials.plain() ? UV : VARYINGS;
    }

    public Vec4 vertex(Vertex vertex) {
        vertex.pass(UV, vertex.uvAndAlpha());
        vertex.pass(COLOUR, vertex.colour());
        return plainVertex(vertex);
    }

    /** Plain materials need nothing from the slot {@link #UV} on. */
    Vec4 vertexFor(Materials materials, Vertex vertex) {
        return materials.plain() ? plainVertex(vertex) : vertex(vertex);
    }

    private Vec4 plainVertex(Vertex vertex) {
        vertex.pass(WORLD, world(vertex).xyz());
        vertex.pass(NORMAL, normalFromModel.times(vertex.normal()).xyz());
        return clipFromModel.times(vertex.position());
    }

    public Vec3 world(Fragment fragment) {
        return fragment.vec3(WORLD);
    }

    public Vec3 normal(Fragment fragment) {
        return fragment.vec3(NORMAL);
    }

    /** Tells the trace where the fragment is. */
    public void note(Fragment fragment) {
        if (fragment.isTraced()) {
            fragment.note("view", camera.toView(world(fragment)));
            fragment.note("world", world(fragment));
        }
    }
}
