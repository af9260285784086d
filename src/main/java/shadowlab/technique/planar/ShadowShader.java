package shadowlab.technique.planar;

import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.scene.ShadowLook;
import shadowlab.scene.ShadowPass;
import shadowlab.scene.ShadowPass.Buried;
import shadowlab.scene.ShadowPass.Cutout;
import shadowlab.technique.basics.Material;

/**
 * The planar shadow as a game draws it.
 *
 * @param plane π, with its normal on the light's side
 * @param shadowFromWorld the matrix M
 * @param pivot the object's origin, dropped onto the plane
 */
record ShadowShader(
        Mat4 worldFromModel,
        Vec4 plane,
        Mat4 shadowFromWorld,
        Mat4 clipFromWorld,
        Vec3 pivot,
        Material material,
        ShadowLook look,
        ShadowPass pass)
        implements Shader {
    private static final int LANDED = 0;
    private static final int HEIGHT = 4;
    private static final int FADE = 5;
    private static final int UV = 6;

    /** A face that lies on the floor must not be taken for buried because of rounding. */
    private static final double JUST_BELOW = -1e-5;

    @Override
    public int varyings() {
        return 8;
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        Vec4 world = worldFromModel.times(vertex.position());
        double height = plane.dot(world);
        Vec4 landed = pass.buried() == Buried.CLAMP && height < 0 ? world : shadowFromWorld.times(world);
        if (pass.earlyDivide()) {
            landed = landed.times(1 / landed.w());
        }
        vertex.pass(LANDED, landed);
        vertex.pass(HEIGHT, height);
        vertex.pass(FADE, pass.falloffPerVertex() ? fade(landed) : 1);
        vertex.pass(UV, vertex.uv());
        return clipFromWorld.times(landed);
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        if (pass.buried() == Buried.CLIP && fragment.number(HEIGHT) < JUST_BELOW) {
            return Rgba.DISCARD;
        }
        if (pass.cutout() != Cutout.IGNORE && material.at(fragment, UV).alpha() < Material.CUTOFF) {
            return pass.cutout() == Cutout.DISCARD ? Rgba.DISCARD : Rgba.CLEAR;
        }
        double fade = pass.falloffPerVertex() ? fragment.number(FADE) : fade(fragment.vec4(LANDED));
        return Rgba.of(look.colour(), look.alpha() * fade);
    }

    private double fade(Vec4 landed) {
        return look.falloff() == 0 ? 1 : look.fadeAt(landed.divided().distanceTo(pivot));
    }
}
