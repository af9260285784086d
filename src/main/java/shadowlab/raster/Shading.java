package shadowlab.raster;

import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec4;
import shadowlab.glsl.Program;

/** What runs for a draw's vertices and fragments: a {@link Shader} that is written in Java, or a GLSL program. */
sealed interface Shading {
    /** How many numbers the vertex shader hands on to the fragment shader. */
    int varyings();

    /** The same for all draws that run the same code. */
    Object code();

    /** Sets the clip coordinates and the varyings of some vertices. */
    void shadeVertices(Mesh mesh, int first, int end, VertexBuffer out);

    Span newSpan(Framebuffer target, DrawCall draw, PixelTrace trace);

    record InJava(Shader shader) implements Shading {
        @Override
        public int varyings() {
            return shader.varyings();
        }

        @Override
        public Object code() {
            return shader.getClass();
        }

        @Override
        public void shadeVertices(Mesh mesh, int first, int end, VertexBuffer out) {
            if (shader instanceof FlatColourShader plain) {
                move(mesh, plain.clipFromModel(), first, end, out);
                return;
            }
            Vertex vertex = new Vertex(mesh, out);
            for (int i = first; i < end; i++) {
                vertex.index = i;
                out.setClip(i, shader.vertex(vertex));
            }
        }

        @Override
        public Span newSpan(Framebuffer target, DrawCall draw, PixelTrace trace) {
            return Span.of(target, draw, shader, trace);
        }

        private static void move(Mesh mesh, Mat4 m, int first, int end, VertexBuffer out) {
            for (int i = first; i < end; i++) {
                out.setClip(
                        i, new Vec4(mesh.dot(m.x(), i), mesh.dot(m.y(), i), mesh.dot(m.z(), i), mesh.dot(m.w(), i)));
            }
        }
    }

    record InGlsl(Program.Bound bound) implements Shading {
        @Override
        public int varyings() {
            return bound.program().varyings();
        }

        @Override
        public Object code() {
            return bound.program();
        }

        @Override
        public void shadeVertices(Mesh mesh, int first, int end, VertexBuffer out) {
            bound.shadeVertices(mesh, first, end, out.numbers());
        }

        @Override
        public Span newSpan(Framebuffer target, DrawCall draw, PixelTrace trace) {
            return new ProgramSpan(target, draw, bound, trace);
        }
    }
}
