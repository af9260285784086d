package shadowlab.technique.planar;

import java.util.Optional;
import java.util.function.UnaryOperator;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.geometry.Viewpoint;
import shadowlab.raster.FlatColourShader;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.shading.Materials;
import shadowlab.technique.planar.ShadowPass.Buried;
import shadowlab.technique.planar.ShadowPass.Cutout;

/**
 * The planar shadow as a game draws it.
 *
 * @param plane π, with its normal on the light's side
 * @param shadowFromWorld multiplies by the matrix M, unless the learner has written a line of their own
 * @param pivot the object's origin, dropped onto the plane
 * @param plainFromModel M times the model's matrix, where that and one colour are all that the shader comes to
 */
record ShadowShader(
        Mat4 worldFromModel,
        Vec4 plane,
        UnaryOperator<Vec4> shadowFromWorld,
        Mat4 clipFromWorld,
        Viewpoint camera,
        Vec3 pivot,
        Materials materials,
        ShadowStyle style,
        ShadowPass pass,
        Optional<Mat4> plainFromModel)
        implements Shader {
    private static final int LANDED = 0;
    private static final int CASTER = 4;
    private static final int FADE = 7;
    private static final int UV = 8;

    /** A face that lies on the floor must not be taken for buried because of rounding. */
    private static final double JUST_BELOW = -1e-5;

    @Override
    public int varyings() {
        return 11;
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        Vec4 world = worldFromModel.times(vertex.position());
        double height = plane.dot(world);
        Vec4 landed = pass.buried() == Buried.CLAMP && height < 0 ? world : shadowFromWorld.apply(world);
        if (pass.earlyDivide()) {
            landed = landed.times(1 / landed.w());
        }
        vertex.pass(LANDED, landed);
        vertex.pass(CASTER, world.xyz());
        vertex.pass(FADE, pass.falloffPerVertex() ? fade(landed) : 1);
        vertex.pass(UV, vertex.uvAndAlpha());
        return clipFromWorld.times(landed);
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        Vec3 caster = fragment.vec3(CASTER);
        if (fragment.isTraced()) {
            fragment.note("view", camera.toView(fragment.vec4(LANDED).divided()));
            fragment.note("world", fragment.vec4(LANDED).divided());
            fragment.note("caster", caster);
        }
        if (pass.buried() == Buried.CLIP && !fragment.test("aboveFloor", plane.dot(caster.asPoint()) >= JUST_BELOW)) {
            return Rgba.DISCARD;
        }
        if (pass.cutout() != Cutout.IGNORE && materials.of(fragment).isHole(fragment, UV)) {
            return pass.cutout() == Cutout.DISCARD ? Rgba.DISCARD : Rgba.CLEAR;
        }
        double fade = pass.falloffPerVertex() ? fragment.number(FADE) : fade(fragment.vec4(LANDED));
        return Rgba.of(style.colour(), style.alpha() * fade);
    }

    @Override
    public Shader simplest() {
        return plainFromModel
                .<Shader>map(matrix ->
                        new FlatColourShader(clipFromWorld.times(matrix), Rgba.of(style.colour(), style.alpha())))
                .orElse(this);
    }

    private double fade(Vec4 landed) {
        return style.falloff() == 0 ? 1 : style.fadeAt(landed.divided().distanceTo(pivot));
    }
}
