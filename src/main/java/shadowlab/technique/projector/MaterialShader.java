package shadowlab.technique.projector;

import java.util.List;
import shadowlab.geometry.Vec4;
import shadowlab.projection.ProjectorSampler;
import shadowlab.raster.Blend;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.shading.Drawable;
import shadowlab.shading.SurfaceShader;
import shadowlab.shading.VertexTransform;

/** A receiver's own shader, which also looks up every projector and blends its picture in. */
record MaterialShader(Drawable drawable, SurfaceShader surface, List<ProjectorSampler> samplers) implements Shader {
    @Override
    public int varyings() {
        return clipSlot(samplers.size());
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        Vec4 world = surface.transform().world(vertex);
        for (int i = 0; i < samplers.size(); i++) {
            vertex.pass(clipSlot(i), samplers.get(i).clipOf(world));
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
        ProjectorSampler.SurfacePoint hit = ProjectorSampler.SurfacePoint.of(drawable, surface, fragment);
        for (int i = 0; i < samplers.size(); i++) {
            if (samplers.size() > 1) {
                fragment.note("projector", i + 1);
            }
            Rgba paint = samplers.get(i).project(fragment.vec4(clipSlot(i)), hit, fragment);
            if (!paint.isDiscarded()) {
                fragment.mark();
                colour = samplers.get(i).blend().apply(paint, colour);
            }
        }
        return Rgba.opaque(colour);
    }

    private static int clipSlot(int projector) {
        return VertexTransform.VARYINGS + 4 * projector;
    }
}
