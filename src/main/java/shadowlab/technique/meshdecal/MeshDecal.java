package shadowlab.technique.meshdecal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import shadowlab.asset.Wrap;
import shadowlab.collections.Lists;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshJoiner;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.projection.LookupOptions;
import shadowlab.projection.ProjectorSampler;
import shadowlab.raster.DrawState;
import shadowlab.raster.DrawState.DepthOffset;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.shading.RenderPasses;
import shadowlab.shading.SurfaceLighting;
import shadowlab.shading.SurfacePass;
import shadowlab.shading.VertexTransform;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.OverlayMesh;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/**
 * Mesh decals (Lengyel, "Applying Decals to Arbitrary Surfaces", 2001): a new mesh is cut out of the receivers for each
 * projector, and drawn with an ordinary texture.
 */
public final class MeshDecal extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("mesh-decal", TechniqueId.Input.PROJECTORS);

    private record Decal(int number, Mesh mesh, ProjectorSampler sampler) {}

    /** Nothing is projected here: uv comes with the vertices. A batch's triangles each know their decal's picture. */
    private record DecalShader(
            VertexTransform transform, Mesh mesh, IntFunction<ProjectorSampler> samplerOf, SurfaceLighting shading)
            implements Shader {
        @Override
        public int varyings() {
            return VertexTransform.VARYINGS;
        }

        @Override
        public Vec4 vertex(Vertex vertex) {
            return transform.vertex(vertex);
        }

        @Override
        public Rgba fragment(Fragment fragment) {
            transform.note(fragment);
            Vec3 world = transform.world(fragment);
            ProjectorSampler.SurfacePoint hit = new ProjectorSampler.SurfacePoint(
                    world,
                    () -> mesh.faceNormal(fragment.triangle()),
                    () -> shading.brightness(world, transform.normal(fragment)));
            return samplerOf
                    .apply(fragment.triangle())
                    .paint(fragment.note("uv", fragment.vec2(VertexTransform.UV)), hit, fragment);
        }
    }

    public MeshDecal() {
        super(
                ID,
                MeshDecalSettings.PARAMETERS,
                Lists.concat(DecalMarks.READOUTS, ClippingMarks.READOUTS),
                Lists.concat(DecalMarks.LAYERS, ClippingMarks.LAYERS));
    }

    @Override
    public void draw(Scene scene, RenderPasses passes) {
        SurfacePass.draw(scene, passes);

        // Unclipped triangles reach past the picture.
        LookupOptions sampling =
                LookupOptions.RIGHT.withWrap(scene.get(MeshDecalSettings.CLIP) ? Wrap.CLAMP : Wrap.BORDER);
        List<Mesh> meshes = DecalMeshes.asShown(scene);
        List<Decal> batch = new ArrayList<>();
        for (int i = 0; i < meshes.size(); i++) {
            ProjectorSampler sampler =
                    new ProjectorSampler(scene.projectors().get(i), sampling, scene, passes.pipeline());
            if (!batch.isEmpty()
                    && (!scene.get(MeshDecalSettings.BATCHED)
                            || !batch.get(0).sampler().blend().equals(sampler.blend()))) {
                draw(List.copyOf(batch), scene, passes);
                batch.clear();
            }
            batch.add(new Decal(i + 1, meshes.get(i), sampler));
        }
        draw(batch, scene, passes);
    }

    private static void draw(List<Decal> batch, Scene scene, RenderPasses passes) {
        List<Mesh> meshes = batch.stream().map(Decal::mesh).toList();
        Mesh mesh = MeshJoiner.joined(meshes);
        IntUnaryOperator decalOf = MeshJoiner.sources(meshes);
        Shader shader = new DecalShader(
                VertexTransform.of(Mat4.IDENTITY, passes.camera()),
                mesh,
                triangle -> batch.get(decalOf.applyAsInt(triangle)).sampler(),
                SurfaceLighting.of(scene.light(), passes.camera().viewpoint()));
        DrawState state = DrawState.BLENDED
                .with(batch.get(0).sampler().blend())
                .with(scene.get(MeshDecalSettings.OFFSET) ? DepthOffset.FULL : DepthOffset.NONE);
        passes.effect(
                batch.size() == 1 ? Text.of("draw.decal", batch.get(0).number()) : Text.of("draw.batch", batch.size()),
                mesh,
                shader,
                state);
    }

    @Override
    public boolean fitsSubScene(Scene scene) {
        // Off its receiver, a mesh's clear texels would hide the rest of it: JavaFX writes their depth.
        return scene.get(MeshDecalSettings.CLIP)
                && scene.get(MeshDecalSettings.OFFSET)
                && scene.get(MeshDecalSettings.RECLIP)
                && MeshDecalSettings.areInPlace(scene)
                && scene.projectors().stream().allMatch(Projector::isPlain);
    }

    @Override
    public List<Object> inputs(Scene scene) {
        return DecalMeshes.inputs(scene);
    }

    @Override
    public List<OverlayMesh> overlays(Scene scene, boolean rough) {
        List<Mesh> meshes = DecalMeshes.onReceivers(scene);
        return Lists.generate(
                meshes.size(),
                i -> new OverlayMesh.Paint(
                        meshes.get(i), scene.projectors().get(i).image().picture()));
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.TEXTURE, PaneKind.FORMULA),
                "plane objects pivots box projector aim picture decal",
                List.of(
                        "\\value{trianglesTested} \\text{ triangles tested, } \\value{decalTriangles} \\text{ in the decal, of area } \\value{decalArea}"),
                "count.projectors",
                "draws");
    }
}
