package shadowlab.raster;

import shadowlab.geometry.Vec4;

/** The vertices after the divide by w: where they are on the screen, and how deep. */
final class ScreenVertices {
    /** Places are whole numbers of this many to a pixel, so that two triangles agree exactly on the edge they share. */
    static final int SUBPIXELS = 256;

    final int[] x;
    final int[] y;

    /** In the depth buffer's units. */
    final double[] depth;

    final double[] oneOverW;

    ScreenVertices(VertexBuffer vertices, int width, int height) {
        int count = vertices.count();
        x = new int[count];
        y = new int[count];
        depth = new double[count];
        oneOverW = new double[count];
        for (int i = 0; i < count; i++) {
            Vec4 clip = vertices.clip(i);
            oneOverW[i] = 1 / clip.w();
            x[i] = (int) Math.round((0.5 + 0.5 * clip.x() * oneOverW[i]) * width * SUBPIXELS);
            y[i] = (int) Math.round((0.5 - 0.5 * clip.y() * oneOverW[i]) * height * SUBPIXELS);
            depth[i] = (0.5 + 0.5 * clip.z() * oneOverW[i]) * Framebuffer.FARTHEST;
        }
    }
}
