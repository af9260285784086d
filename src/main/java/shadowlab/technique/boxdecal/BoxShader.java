package shadowlab.technique.boxdecal;

import java.util.List;
import java.util.Map;
import shadowlab.effect.supply.Geometry;
import shadowlab.effect.supply.Item;
import shadowlab.effect.supply.Supply;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.projection.ProjectorOptions;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.text.Text;

/** How box-decal.glsl is set up for a scene. */
final class BoxShader {
    static final List<Supply> SUPPLIES = List.of(new Geometry(
            "box",
            (frame, turn) -> List.of(Item.of(
                    Text.of("draw.box", turn + 1),
                    box(ProjectorOptions.only(turn, frame.scene()).get(0).frustum())))));

    static final Map<String, String> NOTES = ProjectorOptions.notesWith(Map.of(
            "vec2 screen =",
            "=pixelScreen",
            "float sceneDepth =",
            "=pixelDepth",
            "vec3 ndc =",
            "=pixelNdc",
            "vec3 view =",
            "=pixelView",
            "vec3 world =",
            "=pixelWorld rebuilt",
            "vec2 uv =",
            "=pixelUv uv lookup",
            "float depth =",
            "=pixelRange depth",
            "vec3 face =",
            "projector.maxAngle",
            "#pragma target depths",
            "box.prepass"));

    private BoxShader() {}

    static ShaderVariant in(Scene scene, int projector) {
        List<Projector> own = ProjectorOptions.only(projector, scene);
        // A box's w is 1, so it needs no test.
        return ProjectorOptions.variant("box-decal", own)
                .with("PERSPECTIVE", own.get(0).optics().isPerspective())
                .with("PREPASS", scene.get(BoxDecalSettings.PREPASS))
                .with(BoxDecalSettings.patchesIn(scene));
    }

    private static Mesh box(Frustum frustum) {
        MeshBuilder box = new MeshBuilder();
        frustum.faces()
                .forEach(face -> box.polygon(face.stream().map(box::vertex).toList()));
        return box.build();
    }
}
