package shadowlab.raster;

import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;

/** What a vertex shader works with: one vertex of the mesh to read, and the varyings to write, by their slots. */
public final class Vertex {
    private final Mesh mesh;
    private final VertexBuffer out;
    int index;

    Vertex(Mesh mesh, VertexBuffer out) {
        this.mesh = mesh;
        this.out = out;
    }

    /** gl_VertexID. */
    public int index() {
        return index;
    }

    /** With w = 1. */
    public Vec4 position() {
        float[] xyz = mesh.positions();
        return new Vec4(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2], 1);
    }

    /** With w = 0. */
    public Vec4 normal() {
        float[] xyz = mesh.normals();
        return new Vec4(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2], 0);
    }

    /** Zero for a mesh that has no texture coordinates. */
    public Vec2 uv() {
        float[] uv = mesh.uvs();
        return new Vec2(orZero(uv, 2 * index), orZero(uv, 2 * index + 1));
    }

    /** Zero for a mesh that has no colours. */
    public Vec3 colour() {
        float[] rgb = mesh.colours();
        return new Vec3(orZero(rgb, 4 * index), orZero(rgb, 4 * index + 1), orZero(rgb, 4 * index + 2));
    }

    /** See {@link Mesh#uvAndAlpha}. */
    public Vec3 uvAndAlpha() {
        return mesh.uvAndAlpha(index);
    }

    public void pass(int slot, double value) {
        out.setVarying(index, slot, value);
    }

    public void pass(int slot, Vec2 value) {
        pass(slot, value.x());
        pass(slot + 1, value.y());
    }

    public void pass(int slot, Vec3 value) {
        pass(slot, value.x());
        pass(slot + 1, value.y());
        pass(slot + 2, value.z());
    }

    public void pass(int slot, Vec4 value) {
        pass(slot, value.xyz());
        pass(slot + 3, value.w());
    }

    private static float orZero(float[] numbers, int at) {
        return numbers.length == 0 ? 0 : numbers[at];
    }
}
