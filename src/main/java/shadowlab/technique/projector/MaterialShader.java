package shadowlab.technique.projector;

import java.util.List;
import shadowlab.geometry.Vec4;
import shadowlab.projection.Beam;
import shadowlab.raster.Blend;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.shading.Body;
import shadowlab.shading.Placement;
import shadowlab.shading.SurfaceShader;

/** A receiver's own shader, which also looks up every projector and blends its picture in. */
record MaterialShader(Body body, SurfaceShader surface, List<Beam> beams) implements Shader {
    @Override
    public int varyings() {
        return clipSlot(beams.size());
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        Vec4 world = surface.placement().world(vertex);
        for (int i = 0; i < beams.size(); i++) {
            vertex.pass(clipSlot(i), beams.get(i).clipOf(world));
        }
        return surface.vertex(vertex);
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        Rgba own = surface.fragment(fragment);
        if (own.isDiscarded()) {
            return own;
        }
        int colour = Blend.REPLACE.apply(fragment.note("surface", own), 0);
        Beam.Facet facet = Beam.Facet.of(body, surface, fragment);
        for (int i = 0; i < beams.size(); i++) {
            if (beams.size() > 1) {
                fragment.note("projector", i + 1);
            }
            Rgba paint = beams.get(i).project(fragment.vec4(clipSlot(i)), facet, fragment);
            if (!paint.isDiscarded()) {
                fragment.mark();
                colour = beams.get(i).blend().apply(paint, colour);
            }
        }
        return Rgba.opaque(colour);
    }

    private static int clipSlot(int projector) {
        return Placement.VARYINGS + 4 * projector;
    }
}
