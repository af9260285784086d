package shadowlab.technique.projector;

import java.util.function.BiPredicate;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Sampler;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.technique.Shading;

/**
 * Draws a receiver again, with the projector's picture on it.
 *
 * @param takesPaint whether a triangle, by its number, is within the angle limit at a point
 */
record ProjectorShader(
        Mat4 worldFromModel,
        Mat4 clipFromModel,
        Mat4 textureFromWorld,
        Sampler picture,
        Shading shading,
        BiPredicate<Integer, Vec3> takesPaint)
        implements Shader {
    private static final int COORDINATES = 0;
    private static final int WORLD = 4;
    private static final int NORMAL = 7;

    @Override
    public int varyings() {
        return 10;
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        Vec4 world = worldFromModel.times(vertex.position());
        vertex.pass(COORDINATES, textureFromWorld.times(world));
        vertex.pass(WORLD, world.xyz());
        vertex.pass(NORMAL, worldFromModel.times(vertex.normal()).xyz());
        return clipFromModel.times(vertex.position());
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        Vec4 coordinates = fragment.vec4(COORDINATES);
        Vec3 t = coordinates.divided();
        boolean inside = coordinates.w() > 0 && inUnitRange(t.x()) && inUnitRange(t.y()) && inUnitRange(t.z());
        if (!inside || !takesPaint.test(fragment.triangle(), fragment.vec3(WORLD))) {
            return Rgba.DISCARD;
        }
        return picture.at(new Vec2(t.x(), t.y()))
                .times(shading.brightness(fragment.vec3(WORLD), fragment.vec3(NORMAL)));
    }

    private static boolean inUnitRange(double value) {
        return value >= 0 && value <= 1;
    }
}
