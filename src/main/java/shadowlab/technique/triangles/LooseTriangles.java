package shadowlab.technique.triangles;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadowlab.collections.Lists;
import shadowlab.effect.supply.Geometry;
import shadowlab.effect.supply.Item;
import shadowlab.effect.supply.Supply;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/** Draws one or two triangles and nothing else, to show each stage of the pipeline by itself. */
public final class LooseTriangles extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("triangles", TechniqueId.Input.NOTHING);

    private static final List<Vec3> FLAT_COLOURS = List.of(new Vec3(0.55, 0.72, 0.95), new Vec3(1, 0.76, 0.4));

    public LooseTriangles() {
        super(ID, TrianglePair.PARAMETERS, PixelMarks.READOUTS, PixelMarks.LAYERS);
    }

    @Override
    public Optional<String> notice(Scene scene) {
        return Optional.empty();
    }

    /** The stencil counts the draws of each pixel, whether or not it limits them. */
    @Override
    public ShaderVariant shader(Scene scene) {
        TrianglePair pair = TrianglePair.in(scene);
        return ShaderVariant.of("triangles")
                .with("DEPTH_TEST", pair.depthTest())
                .with("ONCE", pair.stencil());
    }

    @Override
    public List<Supply> supplies() {
        return List.of(new Geometry("triangles", (frame, turn) -> {
            TrianglePair pair = TrianglePair.in(frame.scene());
            return Lists.generate(pair.count(), i -> Item.of(Text.of("draw.triangle", i + 1), meshOf(pair, i)));
        }));
    }

    @Override
    public Map<String, String> codeNotes() {
        return Map.of(
                "#pragma depth",
                "triangles.depthTest",
                "#pragma stencil",
                "triangles.stencil",
                "#pragma blend",
                "triangles.alpha",
                "blended =",
                "triangles.paint");
    }

    private static Mesh meshOf(TrianglePair pair, int triangle) {
        MeshBuilder mesh = new MeshBuilder();
        mesh.polygon(pair.triangle(triangle).stream()
                .map(corner -> mesh.vertex(corner, Vec3.Z))
                .toList());
        List<Vec3> colours = colours(pair.paint(), triangle);
        float[] rgba = new float[12];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = i % 4 == 3 ? 1 : (float) colours.get(i / 4).get(i % 4);
        }
        return mesh.build().withColours(rgba);
    }

    private static List<Vec3> colours(TrianglePair.Paint paint, int triangle) {
        return switch (paint) {
            case FLAT -> Collections.nCopies(3, FLAT_COLOURS.get(triangle));
            case CORNERS -> Vec3.AXES;
            case BLACK -> Collections.nCopies(3, Vec3.ZERO);
        };
    }

    @Override
    public Showcase showcase() {
        return new Showcase(
                List.of(PaneKind.VIEW, PaneKind.DEPTH, PaneKind.STENCIL),
                "pixels triangles pixel",
                List.of(Text.of("showcase.colour") + " = \\value{pixelColour}"),
                "probe.y",
                "height");
    }
}
