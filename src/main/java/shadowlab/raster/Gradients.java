package shadowlab.raster;

import shadowlab.glsl.ScreenPlanes;

/** How a triangle's depth, and its corners' shares of a pixel, change across and down the screen. */
final class Gradients implements ScreenPlanes {
    boolean front;
    double depthAcross;

    /** The third corner, counted from the first pixel's centre. */
    private double left;

    private double top;
    private double aAcross;
    private double aDown;
    private double bAcross;
    private double bDown;
    private double depth;
    private double depthDown;

    /** A corner's share of a pixel is that of the area which the pixel makes with the other two. */
    void set(VertexBuffer screen, int a, int b, int c, DrawState.DepthOffset offset) {
        long area = screen.area(a, b, c);
        double perArea = (double) VertexBuffer.SUBPIXELS / area;
        front = VertexBuffer.isFront(area);
        left = (double) screen.x[c] / VertexBuffer.SUBPIXELS - 0.5;
        top = (double) screen.y[c] / VertexBuffer.SUBPIXELS - 0.5;
        aAcross = (screen.y[b] - screen.y[c]) * perArea;
        aDown = (screen.x[c] - screen.x[b]) * perArea;
        bAcross = (screen.y[c] - screen.y[a]) * perArea;
        bDown = (screen.x[a] - screen.x[c]) * perArea;
        double toA = screen.depth[a] - screen.depth[c];
        double toB = screen.depth[b] - screen.depth[c];
        depthAcross = aAcross * toA + bAcross * toB;
        depthDown = aDown * toA + bDown * toB;
        double bySlope =
                offset.bySlope() == 0 ? 0 : offset.bySlope() * Math.max(Math.abs(depthAcross), Math.abs(depthDown));
        depth = screen.depth[c] - offset.units() - bySlope + 0.5;
    }

    /** With the offset, and with a half added, so that cutting it off rounds it. */
    double depthAt(int x, int y) {
        return depth + (x - left) * depthAcross + (y - top) * depthDown;
    }

    @Override
    public double windowDepth(int x, int y) {
        return (depthAt(x, y) - 0.5) * (1.0 / Framebuffer.FARTHEST);
    }

    @Override
    public double shareOfA(int x, int y) {
        return (x - left) * aAcross + (y - top) * aDown;
    }

    @Override
    public double shareOfB(int x, int y) {
        return (x - left) * bAcross + (y - top) * bDown;
    }
}
