package shadowlab.raster;

import shadowlab.geometry.Mesh;
import shadowlab.glsl.Bindings;
import shadowlab.glsl.Program;
import shadowlab.glsl.ShaderTrace;

/**
 * One draw of a traced frame, whose vertices can be traced afterwards.
 *
 * @param name for people
 * @param buffer what it drew into
 */
public record DrawRecord(
        String name, Run run, Framebuffer buffer, Mesh mesh, Program.Bound shaders, Bindings bindings) {

    /**
     * One run of a pass.
     *
     * @param line where the pass begins in its file
     * @param order its place among the frame's runs
     * @param target the name of its target, or {@link PixelTrace#VIEW}
     * @param layer the target's layer that it draws
     */
    public record Run(String pass, int line, int order, String target, int layer) {}

    /** The corner is 0, 1 or 2. */
    public ShaderTrace vertex(int triangle, int corner) {
        return shaders.traceVertex(mesh, mesh.triangles()[3 * triangle + corner]);
    }
}
