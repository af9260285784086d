package shadowlab.technique.triangles;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Stencil;
import shadowlab.raster.Vertex;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.shading.RenderPasses;
import shadowlab.shading.VertexTransform;
import shadowlab.technique.AbstractTechnique;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/** Draws one or two triangles and nothing else, to show each stage of the pipeline by itself. */
public final class LooseTriangles extends AbstractTechnique {
    public static final TechniqueId ID = new TechniqueId("triangles", TechniqueId.Input.NOTHING);

    private static final List<Vec3> FLAT_COLOURS = List.of(new Vec3(0.55, 0.72, 0.95), new Vec3(1, 0.76, 0.4));

    /** Hands a colour from each vertex to the fragments. */
    private record ColourShader(VertexTransform transform, List<Vec3> colours, double alpha) implements Shader {
        @Override
        public int varyings() {
            return VertexTransform.VARYINGS + 3;
        }

        @Override
        public Vec4 vertex(Vertex vertex) {
            vertex.pass(VertexTransform.VARYINGS, colours.get(vertex.index()));
            return transform.vertex(vertex);
        }

        @Override
        public Rgba fragment(Fragment fragment) {
            transform.note(fragment);
            return Rgba.of(fragment.vec3(VertexTransform.VARYINGS), alpha);
        }
    }

    public LooseTriangles() {
        super(ID, TrianglePair.PARAMETERS, PixelMarks.READOUTS, PixelMarks.LAYERS);
    }

    @Override
    public Optional<String> notice(Scene scene) {
        return Optional.empty();
    }

    /** The stencil counts the draws of each pixel, whether or not it limits them. */
    @Override
    public void draw(Scene scene, RenderPasses passes) {
        TrianglePair pair = TrianglePair.in(scene);
        passes.pipeline().target().clearColour(passes.mask() ? Rgba.BLACK : Rgba.WHITE);
        DrawState state = DrawState.BLENDED
                .withDepth(pair.depthTest() ? CompareFunc.LESS : CompareFunc.ALWAYS, true)
                .with(Stencil.of(pair.stencil() ? CompareFunc.EQUAL : CompareFunc.ALWAYS, 0, Stencil.Op.INCR));
        for (int i = 0; i < pair.count(); i++) {
            MeshBuilder mesh = new MeshBuilder();
            mesh.polygon(pair.triangle(i).stream()
                    .map(corner -> mesh.vertex(corner, Vec3.Z))
                    .toList());
            passes.effect(
                    Text.of("draw.triangle", i + 1),
                    mesh.build(),
                    new ColourShader(
                            VertexTransform.of(Mat4.IDENTITY, passes.camera()), colours(pair.paint(), i), pair.alpha()),
                    state);
        }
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
                List.of("\\text{colour} = \\value{pixelColour}"),
                "probe.y",
                "height");
    }
}
