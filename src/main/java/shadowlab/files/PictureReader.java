package shadowlab.files;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import shadowlab.asset.Origin;
import shadowlab.asset.Picture;

/** Reads a picture by what it holds, whatever its name, and turns it upright. */
public final class PictureReader {
    public static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg", "bmp", "gif");

    private static final Set<String> OTHERS =
            Set.of("jfif", "jpe", "tif", "tiff", "webp", "heic", "avif", "tga", "psd", "dds", "svg");

    /** A larger one is shrunk. No view shows more, and a photograph would take 200 MB. */
    private static final int LONGEST_SIDE = 2048;

    private PictureReader() {}

    /** Whether this is a picture by its name, even if of a kind that cannot be read. */
    public static boolean isPicture(Source source) {
        return EXTENSIONS.contains(source.extension()) || OTHERS.contains(source.extension());
    }

    static Picture read(Source source) {
        return of(source.origin(List.of()), source.bytes(Limits.MEGABYTES), source.name());
    }

    /** Messages call it by the given name. */
    public static Picture of(Origin origin, byte[] bytes, String name) {
        BufferedImage pixels = shrunk(decode(bytes, name));
        return new Picture(origin, () -> pixels);
    }

    /** At its full size, as 0xAARRGGBB. */
    public static BufferedImage decode(byte[] bytes, String name) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new BadInput(name, "this is not a picture that can be read; save it as PNG, JPEG, BMP or GIF");
            }
            PictureTags tags = PictureTags.of(bytes);
            return upright(asArgb(first(readers.next(), in, name), tags), tags.orientation());
        } catch (BadInput bad) {
            throw bad;
        } catch (IOException | RuntimeException damaged) {
            throw new BadInput(name, "the picture is damaged or cut short");
        } catch (OutOfMemoryError tooLarge) {
            throw BadInput.outOfMemory(name);
        }
    }

    private static BufferedImage first(ImageReader reader, ImageInputStream in, String name) throws IOException {
        try {
            reader.setInput(in, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > Limits.PICTURE_PIXELS) {
                throw new BadInput(name, Limits.exceeded(Limits.PICTURE_PIXELS, "pixels"));
            }
            return reader.read(0);
        } finally {
            reader.dispose();
        }
    }

    /** Java takes grey for linear light, and would brighten it, so that is read from the samples. */
    private static BufferedImage asArgb(BufferedImage image, PictureTags tags) {
        int width = image.getWidth();
        BufferedImage argb = new BufferedImage(width, image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        boolean grey = image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        int[] row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            int line = y;
            if (grey) {
                Arrays.setAll(row, x -> greyAt(image, x, line));
            } else {
                image.getRGB(0, y, width, 1, row, 0, width);
            }
            Arrays.setAll(row, x -> (row[x] & 0xffffff) == tags.clearRgb() ? 0 : row[x]);
            argb.getRaster().setDataElements(0, y, width, 1, row);
        }
        return argb;
    }

    private static int greyAt(BufferedImage image, int x, int y) {
        int most = (1 << image.getSampleModel().getSampleSize(0)) - 1;
        int alpha = image.getRaster().getNumBands() > 1 ? image.getRaster().getSample(x, y, 1) * 255 / most : 255;
        return alpha << 24 | 0x010101 * (image.getRaster().getSample(x, y, 0) * 255 / most);
    }

    /** EXIF numbers the eight ways that a picture can lie. From 5 on, its rows are columns. */
    private static BufferedImage upright(BufferedImage image, int orientation) {
        if (orientation < 2 || orientation > 8) {
            return image;
        }
        boolean swaps = orientation >= 5;
        boolean flipsX = Set.of(2, 3, 7, 8).contains(orientation);
        boolean flipsY = Set.of(3, 4, 6, 7).contains(orientation);
        int width = image.getWidth();
        int height = image.getHeight();
        BufferedImage turned =
                new BufferedImage(swaps ? height : width, swaps ? width : height, BufferedImage.TYPE_INT_ARGB);
        int[] from = Picture.argbOf(image);
        Arrays.setAll(Picture.argbOf(turned), i -> {
            int x = swaps ? i / height : i % width;
            int y = swaps ? i % height : i / width;
            return from[(flipsY ? height - 1 - y : y) * width + (flipsX ? width - 1 - x : x)];
        });
        return turned;
    }

    /** By halves, since one large step would skip most pixels. */
    private static BufferedImage shrunk(BufferedImage image) {
        if (Math.max(image.getWidth(), image.getHeight()) <= LONGEST_SIDE) {
            return image;
        }
        BufferedImage half =
                new BufferedImage((image.getWidth() + 1) / 2, (image.getHeight() + 1) / 2, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = half.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
        g.dispose();
        return shrunk(half);
    }
}
