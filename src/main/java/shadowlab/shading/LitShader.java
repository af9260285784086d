package shadowlab.shading;

import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.scene.Scene;

/** A surface whose direct light can be blocked: colour = texture × (ambient + max(0, N · −L) × lit). */
public record LitShader(
        Drawable drawable,
        VertexTransform transform,
        Materials materials,
        Vec4 light,
        double room,
        double exposure,
        Visibility visibility)
        implements Shader {
    /** Shade is lit by the sky, and so is a little blue. */
    private static final Vec3 AMBIENT = new Vec3(0.52, 0.55, 0.62);

    private static final Vec3 DIRECT = new Vec3(0.48, 0.45, 0.38);

    /** How much less of the sky a face sees if it is upright, so that faces in shade can be told apart. */
    private static final double UPRIGHT_LOSS = 0.1;

    /** The one thing in which a shadow map and a ray cast differ. */
    public interface Visibility {
        /** The share of the light that reaches a point. The normal is its face's, at length 1, on the side that is seen. */
        double lit(Vec3 point, Vec3 normal, Fragment fragment);

        /** A factor on the colour, for showing how the answer came about. */
        default double tint(Vec3 point) {
            return 1;
        }

        /** As {@link Shader#simplest}, for the shader that uses it. */
        default Shader simplest(LitShader whole) {
            return whole;
        }
    }

    /**
     * What a triangle's fragments share.
     *
     * @param side −1 if it is seen from behind, and otherwise 1
     * @param normal at length 1, on the side that is seen
     */
    private record Face(Material material, double side, Vec3 normal) {}

    public static LitShader of(Drawable drawable, Scene scene, Frustum camera, Visibility visibility) {
        // As an eye does, it makes up for some of what a low light loses, or the whole floor would look shaded.
        double onFloor = -scene.floor()
                .up()
                .dot(scene.light().travelAt(scene.floor().centreOrPoint()).unit());
        return new LitShader(
                drawable,
                VertexTransform.of(drawable.worldFromModel(), camera),
                Materials.of(drawable),
                scene.light().homogeneous(),
                scene.light().room(),
                1 / Math.max(0.7, onFloor),
                visibility);
    }

    public LitShader withNormalMatrix(Mat4 to) {
        return new LitShader(drawable, transform.withNormalMatrix(to), materials, light, room, exposure, visibility);
    }

    @Override
    public Shader simplest() {
        return visibility.simplest(this);
    }

    public LitShader with(Visibility to) {
        return new LitShader(drawable, transform, materials, light, room, exposure, to);
    }

    @Override
    public int varyings() {
        return VertexTransform.varyingsFor(materials);
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        return transform.vertexFor(materials, vertex);
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        transform.note(fragment);
        Face face = fragment.flat(Face.class, this::faceOf);
        if (materials.isUnseen(face.material(), fragment)) {
            return Rgba.DISCARD;
        }
        Vec3 point = transform.world(fragment);
        double lit = fragment.note("lit", visibility.lit(point, face.normal(), fragment));
        if (lit < 0.5) {
            fragment.mark();
        }
        Vec3 normal = transform.normal(fragment).unit().times(face.side());
        // A sprite's shading is painted in.
        double facing = face.material().lit() || drawable.isFloor()
                ? normal.dot(light.xyz().minus(point.times(light.w())).unit())
                : 1;
        Vec3 shine = shine(normal, Math.max(0, fragment.note("facing", facing)) * lit);
        return face.material()
                .withEmission(face.material().at(fragment).times(shine.times(visibility.tint(point))), fragment);
    }

    /** The light on a surface that has this normal, and gets this share of the direct light. */
    public Vec3 shine(Vec3 normal, double direct) {
        return AMBIENT.times(1 - UPRIGHT_LOSS * (1 - normal.y()))
                .plus(DIRECT.times(direct * exposure))
                .times(room);
    }

    private Face faceOf(Fragment fragment) {
        Vec3 point = transform.world(fragment);
        Vec3 front = drawable.faceNormal(fragment.triangle()).unit();
        double side = front.dot(transform.camera().eye().minus(point)) < 0 ? -1 : 1;
        return new Face(materials.of(fragment), side, front.times(side));
    }
}
