package shadowlab.effect.supply;

import static shadowlab.effect.supply.Scope.Fixed.DRAW;

import java.util.List;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.glsl.translate.Sampling;
import shadowlab.shading.Drawable;

/** Where a draw's object is, and what it is seen through. */
public final class CameraSupplies {
    /** The view's own depth buffer. */
    public static final Sampled DEPTHS = Sampled.of(
            "depths",
            DRAW,
            Sampling.plain(Sampling.Format.DEPTH),
            draw -> draw.frame().view().target().depths());

    static final List<Supply> ALL = List.of(
            Uniform.mat4("worldFromModel", DRAW, draw -> draw.item().worldFromModel()),
            Uniform.mat4(
                    "normalFromModel",
                    DRAW,
                    draw -> draw.item().worldFromModel().forNormals()),
            Uniform.mat4(
                    "viewFromWorld", DRAW, draw -> draw.camera().viewpoint().viewFromWorld()),
            Uniform.mat4("clipFromView", DRAW, draw -> draw.camera().lens().clipFromView()),
            Uniform.mat4("clipFromWorld", DRAW, draw -> draw.camera().clipFromWorld()),
            Uniform.mat4(
                    "viewFromClip",
                    DRAW,
                    draw -> draw.camera().lens().clipFromView().inverse()),
            Uniform.mat4(
                    "worldFromView",
                    DRAW,
                    draw -> draw.camera().viewpoint().viewFromWorld().inverse()),
            Uniform.vec3("eye", DRAW, draw -> draw.camera().viewpoint().eye()),
            Uniform.number("screen_near", DRAW, draw -> draw.camera().lens().near()),
            Uniform.number("screen_far", DRAW, draw -> draw.camera().lens().far()),
            Uniform.vec2("resolution", DRAW, draw -> new Vec2(draw.width(), draw.height())),
            Uniform.vec3(
                    "pivot",
                    DRAW,
                    draw -> draw.item().drawable().map(Drawable::pivot).orElse(Vec3.ZERO)),
            Uniform.bool("isFloor", DRAW, draw -> draw.item().is(Drawable::isFloor)),
            Uniform.bool("receives", DRAW, draw -> draw.item().is(Drawable::receives)),
            DEPTHS);

    private CameraSupplies() {}
}
