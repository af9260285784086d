package shadowlab.technique.meshdecal;

import java.util.List;
import java.util.Map;
import shadowlab.collections.Lists;
import shadowlab.effect.supply.Loop;
import shadowlab.effect.supply.Supply;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.geometry.Mesh;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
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

    public MeshDecal() {
        super(
                ID,
                MeshDecalSettings.PARAMETERS,
                Lists.concat(DecalMarks.READOUTS, ClippingMarks.READOUTS),
                Lists.concat(DecalMarks.LAYERS, ClippingMarks.LAYERS));
    }

    @Override
    public ShaderVariant shader(Scene scene) {
        return DecalShader.in(scene);
    }

    @Override
    protected ShaderVariant shader(Scene scene, Loop.Turn turn) {
        return DecalShader.in(scene, turn);
    }

    @Override
    public List<Supply> supplies() {
        return DecalShader.SUPPLIES;
    }

    @Override
    public Map<String, String> codeNotes() {
        return DecalShader.NOTES;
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
                List.of(Text.of(
                        "showcase.meshDecal",
                        "\\value{trianglesTested}",
                        "\\value{decalTriangles}",
                        "\\value{decalArea}")),
                "count.projectors",
                "draws");
    }
}
