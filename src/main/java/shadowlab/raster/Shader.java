package shadowlab.raster;

import shadowlab.geometry.Vec4;

/** The two programs of a draw. Both run on several threads at once, and so must change nothing but their output. */
public interface Shader {

    /** How many numbers the vertex shader hands on to the fragment shader. */
    int varyings();

    /** Returns gl_Position, in clip coordinates. */
    Vec4 vertex(Vertex vertex);

    /** Returns the fragment's colour, or {@link Rgba#DISCARD}. */
    Rgba fragment(Fragment fragment);

    /** One that draws the same more quickly, and need make no notes: at best, a {@link FlatColourShader}. */
    default Shader simplest() {
        return this;
    }
}
