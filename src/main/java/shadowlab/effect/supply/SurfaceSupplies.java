package shadowlab.effect.supply;

import static shadowlab.effect.supply.Scope.Fixed.DRAW;
import static shadowlab.effect.supply.Scope.Fixed.FRAME;
import static shadowlab.effect.supply.Scope.Fixed.PART;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import shadowlab.asset.MaterialOptions;
import shadowlab.asset.Model;
import shadowlab.asset.Texture;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.glsl.Bindings;
import shadowlab.glsl.translate.Sampling;
import shadowlab.raster.Rgba;
import shadowlab.scene.Scene;
import shadowlab.shading.Daylight;
import shadowlab.shading.SurfaceLighting;

/** A part's material and the light on it, which material.frag and lighting.frag read. */
final class SurfaceSupplies {
    private static final Bindings.Texels WHITE = new Bindings.Texels(1, 1, new int[] {0xffffffff});
    private static final Map<Mesh, float[]> FACE_NORMALS = Collections.synchronizedMap(new WeakHashMap<>());

    static final List<Supply> ALL = List.of(
            Uniform.vec4("partColour", PART, draw -> colourOf(draw.part())),
            Uniform.bool("hasTint", PART, draw -> draw.part().surface().colours().length > 0),
            Uniform.bool("hasTexture", PART, draw -> draw.part().texture() != null),
            texture("partTexture", true, draw -> Optional.ofNullable(draw.part().texture())),
            Uniform.bool("hasHoles", PART, draw -> draw.part().cutsOut()),
            Uniform.number("cutoff", PART, draw -> draw.part().options().cutoff()),
            Uniform.bool("glows", PART, draw -> draw.part().options().emission().isPresent()),
            Uniform.vec3(
                    "glowColour",
                    PART,
                    draw -> Rgba.opaque(draw.part()
                                    .options()
                                    .emission()
                                    .map(MaterialOptions.Emission::rgb)
                                    .orElse(0))
                            .rgb()),
            Uniform.bool("hasGlowTexture", PART, draw -> glowTextureOf(draw).isPresent()),
            texture("glowTexture", false, SurfaceSupplies::glowTextureOf),
            Uniform.bool("hidesFront", PART, draw -> draw.part().options().singleSided() && isMirrored(draw)),
            Uniform.bool("hidesBack", PART, draw -> draw.part().options().singleSided() && !isMirrored(draw)),
            Uniform.bool("isLit", PART, draw -> draw.part().options().lit()),
            Uniform.number("handedness", DRAW, draw -> isMirrored(draw) ? -1 : 1),
            Sampled.buffer(
                    "faceNormals",
                    draw -> FACE_NORMALS.computeIfAbsent(draw.part().surface(), SurfaceSupplies::faceNormalsOf)),
            Uniform.vec4("ell", FRAME, draw -> draw.scene().light().homogeneous()),
            Uniform.bool("isLamp", FRAME, draw -> !draw.scene().light().isSun()),
            Uniform.vec3(
                    "towardsFill",
                    FRAME,
                    draw -> SurfaceLighting.of(
                                    draw.scene().light(), draw.frame().camera().viewpoint())
                            .towardsFill()),
            Uniform.vec3(
                    "lightShares",
                    FRAME,
                    draw -> new Vec3(SurfaceLighting.AMBIENT, SurfaceLighting.KEY, SurfaceLighting.FILL)),
            Uniform.vec3("keyTint", FRAME, draw -> Daylight.in(draw.scene()).keyTint()),
            Uniform.vec3("ambientTint", FRAME, draw -> Daylight.in(draw.scene()).ambientTint()),
            Uniform.vec3("floorTint", FRAME, draw -> Daylight.in(draw.scene()).floorTint()),
            Uniform.number("room", FRAME, draw -> draw.scene().light().room()),
            Uniform.number("exposure", FRAME, draw -> exposureIn(draw.scene())));

    private SurfaceSupplies() {}

    private static Sampled texture(String name, boolean premultiplies, Function<Draw, Optional<Texture>> texture) {
        Sampling plain = Sampling.plain(Sampling.Format.RGBA8);
        return new Sampled(
                name,
                PART,
                plain.format(),
                false,
                texture.andThen(
                        found -> found.map(it -> Sampling.of(it, premultiplies)).orElse(plain)),
                texture.andThen(found ->
                        found.map(it -> Bindings.Texels.of(it.picture())).orElse(WHITE)));
    }

    private static Vec4 colourOf(Model.Part part) {
        Rgba colour = Rgba.opaque(part.rgb());
        return new Vec4(
                colour.red(), colour.green(), colour.blue(), part.options().alpha());
    }

    private static Optional<Texture> glowTextureOf(Draw draw) {
        return draw.part().options().emission().map(MaterialOptions.Emission::texture);
    }

    private static boolean isMirrored(Draw draw) {
        return draw.item().worldFromModel().determinant() < 0;
    }

    private static float[] faceNormalsOf(Mesh mesh) {
        float[] normals = new float[4 * mesh.triangleCount()];
        for (int i = 0; i < mesh.triangleCount(); i++) {
            Vec3 normal = mesh.faceNormal(i).unit();
            normals[4 * i] = (float) normal.x();
            normals[4 * i + 1] = (float) normal.y();
            normals[4 * i + 2] = (float) normal.z();
        }
        return normals;
    }

    /** As an eye does, it makes up for some of what a low light loses, or the whole floor would look shaded. */
    private static double exposureIn(Scene scene) {
        double onFloor = -scene.floor()
                .up()
                .dot(scene.light().travelAt(scene.floor().centreOrPoint()).unit());
        return 1 / Math.max(0.7, onFloor);
    }
}
