package shadowlab.technique.boxdecal;

import java.util.function.Supplier;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.projection.ProjectorSampler;
import shadowlab.raster.Fragment;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pixel;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.shading.SurfaceLighting;

/** Draws a decal's box. A fragment paints not its own place, but whatever the depth buffer says is seen in its pixel. */
record BoxShader(
        Mat4 clipFromWorld,
        Framebuffer depths,
        PositionReconstruction reconstruction,
        ProjectorSampler sampler,
        SurfaceLighting shading)
        implements Shader {
    @Override
    public int varyings() {
        return 0;
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        return clipFromWorld.times(vertex.position());
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        Pixel pixel = fragment.pixel();
        Vec2 screen = fragment.note("screen", depths.placeOf(pixel));
        double depth = fragment.note("sceneDepth", depths.depthAt(pixel.x(), pixel.y()));
        if (!fragment.test("onSurface", depth < 1)) {
            return Rgba.DISCARD;
        }
        Vec3 ndc = fragment.note("ndc", reconstruction.ndc(screen, depth));
        Vec3 view = fragment.note("view", reconstruction.view(ndc));
        Vec3 world = fragment.note("world", reconstruction.world(view));
        Supplier<Vec3> normal = () -> edge(pixel, world, 1, 0).cross(edge(pixel, world, 0, -1));
        ProjectorSampler.SurfacePoint hit = new ProjectorSampler.SurfacePoint(
                world, normal, () -> shading.brightness(world, towardsEye(normal.get(), world)));
        return sampler.project(sampler.clipOf(world.asPoint()), hit, fragment);
    }

    /** There is no mesh to ask for a normal, so two edges are found from the neighbours, on the flatter side. */
    private Vec3 edge(Pixel from, Vec3 world, int right, int down) {
        int side = bend(from, right, down) <= bend(from, -right, -down) ? 1 : -1;
        int x = from.x() + 2 * side * right;
        int y = from.y() + 2 * side * down;
        return depths.has(x, y)
                ? reconstruction
                        .world(depths.placeOf(new Pixel(x, y)), depths.depthAt(x, y))
                        .minus(world)
                        .times(side)
                : Vec3.ZERO;
    }

    /** Across a flat face, depth changes by the same amount from each pixel to the next. */
    private double bend(Pixel from, int right, int down) {
        int x = from.x();
        int y = from.y();
        return depths.has(x + 2 * right, y + 2 * down)
                ? Math.abs(depths.depthAt(x, y)
                        - 2 * depths.depthAt(x + right, y + down)
                        + depths.depthAt(x + 2 * right, y + 2 * down))
                : Double.MAX_VALUE;
    }

    /** A mirrored screen turns the normal round, but a face that is seen must face the camera. */
    private Vec3 towardsEye(Vec3 normal, Vec3 world) {
        return normal.dot(reconstruction.world(Vec3.ZERO).minus(world)) < 0 ? normal.negated() : normal;
    }
}
