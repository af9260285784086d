package shadowlab.technique.projector;

import shadowlab.geometry.Vec4;
import shadowlab.projection.Beam;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.shading.Body;
import shadowlab.shading.Placement;
import shadowlab.shading.SurfaceShader;

/** Draws a receiver again, with only one projector's picture on it. */
record RedrawShader(Body body, SurfaceShader surface, Beam beam) implements Shader {
    private static final int CLIP = Placement.VARYINGS;

    @Override
    public int varyings() {
        return CLIP + 4;
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        vertex.pass(CLIP, beam.clipOf(surface.placement().world(vertex)));
        return surface.vertex(vertex);
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        surface.placement().note(fragment);
        return beam.project(fragment.vec4(CLIP), Beam.Facet.of(body, surface, fragment), fragment);
    }
}
