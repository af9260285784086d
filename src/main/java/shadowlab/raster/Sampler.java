package shadowlab.raster;

import shadowlab.asset.Picture;
import shadowlab.asset.Texture;
import shadowlab.asset.Wrap;
import shadowlab.geometry.Vec2;

/** Looks colours up in a picture, as GLSL's {@code texture} does, for the probe and the ray cast. (0, 0) is the bottom left. */
public final class Sampler {

    public enum Filter {
        NEAREST,
        /** A blend of the four nearest texels. */
        LINEAR
    }

    /** Near w = 0, uv has no bounds, but a texel's number must fit an int. */
    private static final double FARTHEST = 1e4;

    private final int[] texels;
    private final int width;
    private final int height;
    private final Wrap wrapU;
    private final Wrap wrapV;
    private final Filter filter;

    public Sampler(Picture picture, Wrap wrap, Filter filter) {
        this(picture.argb(), picture.pixels().getWidth(), wrap, wrap, filter);
    }

    public Sampler(Texture texture) {
        this(
                texture.picture().argb(),
                texture.picture().pixels().getWidth(),
                texture.wrapU(),
                texture.wrapV(),
                texture.nearest() ? Filter.NEAREST : Filter.LINEAR);
    }

    /** The texels are 0xAARRGGBB, in rows from the top. */
    Sampler(int[] texels, int width, Wrap wrapU, Wrap wrapV, Filter filter) {
        this.texels = texels;
        this.width = width;
        this.height = texels.length / width;
        this.wrapU = wrapU;
        this.wrapV = wrapV;
        this.filter = filter;
    }

    public Rgba at(Vec2 uv) {
        double x = Math.max(-FARTHEST, Math.min(FARTHEST, uv.x())) * width;
        double y = Math.max(-FARTHEST, Math.min(FARTHEST, uv.y())) * height;
        if (filter == Filter.NEAREST) {
            int texel = texel((int) Math.floor(x), (int) Math.floor(y));
            return Rgba.opaque(texel).withAlpha((texel >>> 24) / 255.0);
        }
        return blended(x - 0.5, y - 0.5);
    }

    /** Texels count by their alpha, so that the colour of a clear one does not bleed into an edge. */
    private Rgba blended(double x, double y) {
        int left = (int) Math.floor(x);
        int bottom = (int) Math.floor(y);
        double red = 0;
        double green = 0;
        double blue = 0;
        double alpha = 0;
        for (int i = 0; i < 4; i++) {
            int texel = texel(left + i % 2, bottom + i / 2);
            double weight = (1 - Math.abs(left + i % 2 - x)) * (1 - Math.abs(bottom + (i >> 1) - y)) * (texel >>> 24);
            red += weight * (texel >> 16 & 255);
            green += weight * (texel >> 8 & 255);
            blue += weight * (texel & 255);
            alpha += weight;
        }
        return alpha <= 0
                ? Rgba.CLEAR
                : new Rgba(red / alpha / 255, green / alpha / 255, blue / alpha / 255, alpha / 255);
    }

    private int texel(int x, int y) {
        int column = wrapped(x, width, wrapU);
        int row = wrapped(y, height, wrapV);
        return column < 0 || row < 0 ? 0 : texels[(height - 1 - row) * width + column];
    }

    /** −1 stands for the border. */
    private static int wrapped(int index, int size, Wrap wrap) {
        if (index >= 0 && index < size) {
            return index;
        }
        return switch (wrap) {
            case REPEAT -> Math.floorMod(index, size);
            case CLAMP -> index < 0 ? 0 : size - 1;
            case BORDER -> -1;
            case MIRROR -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(-1 - index, 2 * size));
        };
    }
}
