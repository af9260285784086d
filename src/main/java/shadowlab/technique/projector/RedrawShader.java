package shadowlab.technique.projector;

import shadowlab.geometry.Vec4;
import shadowlab.projection.ProjectorSampler;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.shading.Drawable;
import shadowlab.shading.SurfaceShader;
import shadowlab.shading.VertexTransform;

/** Draws a receiver again, with only one projector's picture on it. */
record RedrawShader(Drawable drawable, SurfaceShader surface, ProjectorSampler sampler) implements Shader {
    private static final int CLIP = VertexTransform.VARYINGS;

    @Override
    public int varyings() {
        return CLIP + 4;
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        vertex.pass(CLIP, sampler.clipOf(surface.transform().world(vertex)));
        return surface.vertex(vertex);
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        surface.transform().note(fragment);
        return sampler.project(
                fragment.vec4(CLIP), ProjectorSampler.SurfacePoint.of(drawable, surface, fragment), fragment);
    }
}
