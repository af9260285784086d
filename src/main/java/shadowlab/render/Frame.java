package shadowlab.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pipeline;
import shadowlab.raster.PixelTrace;

/**
 * What the software renderer gives.
 *
 * @param counts the work of the scene's own draws, without the marks
 * @param trace those draws' fragments in the one pixel that was traced, if any was
 */
public record Frame(Framebuffer buffers, Pipeline.Counts counts, PixelTrace trace) {
    private static final int[] STENCIL_COLOURS = {0xffffff, 0xcfe0f7, 0xb9a8f5, 0x9078e6, 0x5a37b8, 0x1f1147};

    /** The colours, with each square of so many samples a side made into one pixel. */
    public BufferedImage colour(int samples) {
        int[] pixels = samples == 1 ? buffers.colours() : buffers.averaged(samples);
        int width = buffers.width() / samples;
        DirectColorModel model =
                (DirectColorModel) new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE).getColorModel();
        DataBufferInt data = new DataBufferInt(pixels, pixels.length);
        int height = buffers.height() / samples;
        return new BufferedImage(
                model, Raster.createPackedRaster(data, width, height, width, model.getMasks(), null), true, null);
    }

    public BufferedImage depth() {
        return depthsOf(buffers);
    }

    /** Dark for the nearest thing drawn, light for the farthest, and white where nothing is. True depths all look white. */
    public static BufferedImage depthsOf(Framebuffer buffers) {
        DoubleSummaryStatistics drawn = IntStream.range(0, buffers.width() * buffers.height())
                .mapToDouble(i -> buffers.depthAt(i % buffers.width(), i / buffers.width()))
                .filter(depth -> depth < 1)
                .summaryStatistics();
        double span = Math.max(drawn.getMax() - drawn.getMin(), 1e-5);
        return picture(
                buffers,
                (x, y) -> buffers.depthAt(x, y) == 1
                        ? 0xffffff
                        : 0x010101 * (int) (60 + 160 * (buffers.depthAt(x, y) - drawn.getMin()) / span));
    }

    /** White for 0, pale blue for 1, and darker purples from 2 to 5 and over. */
    public BufferedImage stencil() {
        return picture(
                buffers, (x, y) -> STENCIL_COLOURS[Math.min(buffers.stencilAt(x, y), STENCIL_COLOURS.length - 1)]);
    }

    private static BufferedImage picture(Framebuffer buffers, IntBinaryOperator rgbAt) {
        BufferedImage image = new BufferedImage(buffers.width(), buffers.height(), BufferedImage.TYPE_INT_RGB);
        int[] pixels = new int[buffers.width() * buffers.height()];
        Arrays.setAll(pixels, i -> rgbAt.applyAsInt(i % buffers.width(), i / buffers.width()));
        image.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), pixels);
        return image;
    }
}
