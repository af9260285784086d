package shadowlab.asset;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** A picture for a projector, a model or the ground. Its pixels are read when first needed, and must not be changed. */
public final class Picture {
    public static final BuiltInAssets<Picture> BUILT_IN = new BuiltInAssets<>(
            List.of("landscape", "test-card", "window", "star", "blob", "splat", "unframed"),
            name -> new Picture("pictures", name));

    private final AssetOrigin origin;
    private final Supplier<BufferedImage> source;
    private @Nullable BufferedImage pixels;
    private @Nullable Boolean opaque;

    Picture(String folder, String name) {
        this(AssetOrigin.builtIn(name), () -> resource("/images/" + folder + "/" + name + ".png"));
    }

    /** The source gives an image of TYPE_INT_ARGB. */
    public Picture(AssetOrigin origin, Supplier<BufferedImage> source) {
        this.origin = origin;
        this.source = source;
    }

    private static BufferedImage resource(String path) {
        try (InputStream png = Picture.class.getResourceAsStream(path)) {
            BufferedImage read = ImageIO.read(new MemoryCacheImageInputStream(png));
            BufferedImage image = new BufferedImage(read.getWidth(), read.getHeight(), BufferedImage.TYPE_INT_ARGB);
            read.getRGB(0, 0, read.getWidth(), read.getHeight(), argbOf(image), 0, read.getWidth());
            return image;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public AssetOrigin origin() {
        return origin;
    }

    public String name() {
        return origin.name();
    }

    public synchronized BufferedImage pixels() {
        if (pixels == null) {
            pixels = source.get();
        }
        return pixels;
    }

    /** It is halved until it fits, since one large step would skip pixels. */
    public BufferedImage noWiderThan(int most) {
        BufferedImage image = pixels();
        while (image.getWidth() > most) {
            int width = Math.max(most, image.getWidth() / 2);
            BufferedImage smaller = new BufferedImage(
                    width, Math.max(1, image.getHeight() * width / image.getWidth()), BufferedImage.TYPE_INT_ARGB);
            Graphics2D g = smaller.createGraphics();
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            g.drawImage(image, 0, 0, smaller.getWidth(), smaller.getHeight(), null);
            g.dispose();
            image = smaller;
        }
        return image;
    }

    /** As 0xAARRGGBB, in rows from the top. */
    public int[] argb() {
        return argbOf(pixels());
    }

    /** The image's own array. */
    public static int[] argbOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    public synchronized boolean isOpaque() {
        if (opaque == null) {
            opaque = Arrays.stream(argb()).allMatch(texel -> texel >>> 24 == 255);
        }
        return opaque;
    }

    public boolean hasHoles() {
        return Arrays.stream(argb()).anyMatch(texel -> texel >>> 24 < 128);
    }

    @Override
    public String toString() {
        return name();
    }
}
