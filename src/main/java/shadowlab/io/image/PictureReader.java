package shadowlab.io.image;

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
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import shadowlab.asset.AssetOrigin;
import shadowlab.asset.Picture;
import shadowlab.error.BadInput;
import shadowlab.io.HeapBudget;
import shadowlab.io.Limits;
import shadowlab.io.Source;
import shadowlab.text.Text;

/** Reads a picture by what it holds, whatever its name, and turns it upright. */
public final class PictureReader {
    public static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg", "bmp", "gif", "tga", "webp");

    private static final Set<String> OTHERS = Set.of("jfif", "jpe", "tif", "tiff", "heic", "avif", "psd", "dds", "svg");

    /** A larger one is shrunk. No view shows more, and a photograph would take 200 MB. */
    private static final int LONGEST_SIDE = 2048;

    /** For the picture as it is stored, its copy as ARGB, and room to move. */
    private static final int BYTES_A_PIXEL = 12;

    private PictureReader() {}

    /** Whether this is a picture by its name, even if of a kind that cannot be read. */
    public static boolean isPicture(Source source) {
        return EXTENSIONS.contains(source.extension()) || OTHERS.contains(source.extension());
    }

    public static Picture read(Source source) {
        BufferedImage pixels = shrunk(decode(source.bytes(Limits.MEGABYTES), source.name(), true));
        return new Picture(source.origin(), () -> pixels);
    }

    /**
     * As glTF has it: with no turn and no colour profile. Alpha is dropped before any shrinking, which would lose the
     * colour of clear pixels.
     */
    public static Picture asStored(byte[] bytes, String name, boolean opaque) {
        BufferedImage whole = decode(PictureTags.withoutTurnOrProfile(bytes), name, true);
        if (opaque) {
            int[] argb = Picture.argbOf(whole);
            Arrays.setAll(argb, i -> argb[i] | 0xff000000);
        }
        BufferedImage pixels = shrunk(whole);
        return new Picture(AssetOrigin.builtIn(name), () -> pixels);
    }

    /** At its full size, as 0xAARRGGBB. */
    public static BufferedImage decode(byte[] bytes, String name) {
        return decode(bytes, name, false);
    }

    private static BufferedImage decode(byte[] bytes, String name, boolean mayThin) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(TgaRepair.mended(bytes)))) {
            PictureTags tags = PictureTags.of(bytes);
            BufferedImage image = asArgb(first(readerFor(in, name), in, name, mayThin), tags);
            return upright(TgaRepair.withUnusedAlphaFilled(image, bytes), tags.orientation());
        } catch (BadInput bad) {
            throw bad;
        } catch (IOException | RuntimeException | OutOfMemoryError failed) {
            throw HeapBudget.ranOut(failed)
                    ? BadInput.outOfMemory(name)
                    : new BadInput(name, Text.of("picture.damaged"));
        }
    }

    /** A TGA file has no signature, and may begin as a WBMP does. */
    private static ImageReader readerFor(ImageInputStream in, String name) throws IOException {
        for (Iterator<ImageReader> readers = ImageIO.getImageReaders(in); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            if (!reader.getFormatName().equalsIgnoreCase("wbmp")) {
                return reader;
            }
        }
        throw new BadInput(name, Text.of("picture.unreadable"));
    }

    /** One that would be shrunk anyway is read only at every few pixels if memory is short. */
    private static BufferedImage first(ImageReader reader, ImageInputStream in, String name, boolean mayThin)
            throws IOException {
        try {
            reader.setInput(in, true, true);
            long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
            if (pixels > Limits.PICTURE_PIXELS) {
                throw new BadInput(name, Limits.exceeded(Limits.PICTURE_PIXELS, "pixels"));
            }
            ImageReadParam wanted = reader.getDefaultReadParam();
            if (mayThin && !HeapBudget.hasRoomFor(BYTES_A_PIXEL * pixels)) {
                int step = 1 + (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / LONGEST_SIDE;
                wanted.setSourceSubsampling(step, step, 0, 0);
            }
            return reader.read(0, wanted);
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
