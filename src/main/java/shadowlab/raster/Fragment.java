package shadowlab.raster;

import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;

/** What a fragment shader works with: the varyings, blended from the triangle's three corners at a pixel's centre. */
public final class Fragment {
    private final VertexBuffer vertices;
    int a;
    int b;
    int c;
    double weightA;
    double weightB;
    double weightC;
    int triangle;

    Fragment(VertexBuffer vertices) {
        this.vertices = vertices;
    }

    /** gl_PrimitiveID: the triangle's number in its mesh. */
    public int triangle() {
        return triangle;
    }

    public double number(int slot) {
        return weightA * vertices.varying(a, slot)
                + weightB * vertices.varying(b, slot)
                + weightC * vertices.varying(c, slot);
    }

    public Vec2 vec2(int slot) {
        return new Vec2(number(slot), number(slot + 1));
    }

    public Vec3 vec3(int slot) {
        return new Vec3(number(slot), number(slot + 1), number(slot + 2));
    }

    public Vec4 vec4(int slot) {
        return new Vec4(number(slot), number(slot + 1), number(slot + 2), number(slot + 3));
    }
}
