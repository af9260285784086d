package shadowlab.technique.meshdecal;

import java.util.List;
import shadowlab.collections.Lists;
import shadowlab.geometry.ConvexVolume;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.MeshJoiner;
import shadowlab.geometry.Triangle;
import shadowlab.geometry.Vec3;
import shadowlab.projection.ProjectedMesh;
import shadowlab.projection.ProjectedPoint;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;

/** The mesh of each of a scene's decals. Clipping is the costly part, so it is done again only when something moves. */
final class DecalMeshes {
    private record CacheEntry(List<Object> inputs, List<Mesh> meshes) {}

    private static volatile CacheEntry last = new CacheEntry(List.of(), List.of());

    private DecalMeshes() {}

    /** All that {@link #onReceivers} depends on. */
    static List<Object> inputs(Scene scene) {
        double time = asClipped(scene).get(Scene.TIME);
        return List.of(scene.projectors(), scene.floor(), scene.objects(), time, scene.get(MeshDecalSettings.CLIP));
    }

    /** One for each projector. */
    static List<Mesh> onReceivers(Scene scene) {
        CacheEntry cached = last;
        if (!cached.inputs().equals(inputs(scene))) {
            List<Drawable> receivers = Drawable.receiversIn(asClipped(scene));
            cached = new CacheEntry(
                    inputs(scene),
                    scene.projectors().stream()
                            .map(projector -> scene.get(MeshDecalSettings.CLIP)
                                    ? ProjectedMesh.on(receivers, projector)
                                    : withVertexInside(receivers, projector))
                            .toList());
            last = cached;
        }
        return cached.meshes();
    }

    /** The same, lifted off and laid flat as far as the scene says. */
    static List<Mesh> asShown(Scene scene) {
        List<Mesh> meshes = onReceivers(scene);

        return MeshDecalSettings.areInPlace(scene)
                ? meshes
                : Lists.generate(
                        meshes.size(),
                        i -> takenOff(
                                meshes.get(i),
                                scene.projectors().get(i),
                                scene.get(MeshDecalSettings.LIFT),
                                scene.get(MeshDecalSettings.FLATTEN)));
    }

    /** The triangles that have to be looked at, once whole objects have been culled. */
    static long trianglesTested(Scene scene) {
        return scene.projectors().stream()
                .flatMap(projector ->
                        Drawable.receiversIn(scene).stream().filter(drawable -> drawable.mayTouch(projector.frustum())))
                .mapToLong(drawable -> drawable.model().triangleCount())
                .sum();
    }

    private static Scene asClipped(Scene scene) {
        return scene.get(MeshDecalSettings.RECLIP) ? scene : scene.with(Scene.TIME, 0.0);
    }

    /** The short cut that takes the place of clipping in many a first attempt. */
    private static Mesh withVertexInside(List<Drawable> receivers, Projector projector) {
        ConvexVolume volume = projector.frustum().volume();
        Mesh all = MeshJoiner.joined(receivers.stream()
                .map(drawable -> drawable.solidSurface().placed(drawable.worldFromModel()))
                .toList());
        MeshBuilder kept = new MeshBuilder(all);
        int[] corners = all.triangles();
        for (int i = 0; i < all.triangleCount(); i++) {
            Triangle triangle = all.triangle(i);
            // Level with a perspective lens, a vertex would have no uv.
            if (triangle.corners().stream().anyMatch(volume::contains)
                    && triangle.corners().stream()
                            .allMatch(corner -> ProjectedPoint.of(projector.frustum(), corner)
                                    .canDivide())
                    && projector.angleTo(triangle.normal(), triangle.a()) <= projector.maxAngle()) {
                kept.triangle(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
            }
        }
        return kept.build().textured(ProjectedPoint.textureFromWorld(projector.frustum()));
    }

    /** Flat, each vertex is at its own uv on a sheet through the projector's target. */
    private static Mesh takenOff(Mesh mesh, Projector projector, double lift, double flatten) {
        Frustum frustum = projector.frustum();
        Vec3 back = frustum.viewpoint().back();
        MeshBuilder moved = new MeshBuilder();
        for (int i = 0; i < mesh.vertexCount(); i++) {
            Vec3 onSheet = frustum.at(
                    2 * mesh.uvs()[2 * i] - 1, 2 * mesh.uvs()[2 * i + 1] - 1, frustum.distanceTo(projector.target()));
            moved.vertex(
                    mesh.vertex(i).towards(onSheet, flatten).plus(back.times(lift)),
                    mesh.normal(i).towards(back, flatten).unit());
        }
        return moved.inPlaceOf(mesh);
    }
}
