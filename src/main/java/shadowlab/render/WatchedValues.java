package shadowlab.render;

import java.util.DoubleSummaryStatistics;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.translate.Sampling;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pipeline;
import shadowlab.raster.PixelTrace;
import shadowlab.raster.Rgba;

/**
 * A variable's last value in the fragment that was kept, for each pixel of a frame.
 *
 * @param numbers four for each pixel: three components, and how many of them the variable has, which is 0 where it has no value
 */
@SuppressWarnings("ArrayRecordComponent") // A frame's worth is too many to box.
public record WatchedValues(float[] numbers) {

    /** A magenta that no grey can be taken for. */
    public static final int NOT_A_NUMBER = 0xffff00c8;

    public static WatchedValues of(
            RenderRequest request, FragmentOutput.Watch watch, int samples, BooleanSupplier abandoned) {
        Framebuffer buffer = request.newBuffer(Sampling.Format.RGBA32F, samples);
        request.draw(new Pipeline(buffer, PixelTrace.none(), abandoned), frame -> frame.watching(watch));
        return new WatchedValues((float[]) buffer.texels().array());
    }

    /** Of all finite components. */
    public DoubleSummaryStatistics range() {
        return components().filter(Double::isFinite).summaryStatistics();
    }

    public boolean hasNaN() {
        return components().anyMatch(Double::isNaN);
    }

    /** Pixels in which the variable has no value keep their colour. */
    public void paintOver(Framebuffer picture, double low, double high) {
        int[] colours = picture.colours();
        for (int i = 0; i < colours.length; i++) {
            colours[i] = numbers[4 * i + 3] == 0 ? colours[i] : colourAt(4 * i, low, high);
        }
    }

    private int colourAt(int at, double low, double high) {
        if (Float.isNaN(numbers[at]) || Float.isNaN(numbers[at + 1]) || Float.isNaN(numbers[at + 2])) {
            return NOT_A_NUMBER;
        }
        IntToDoubleFunction level = i -> Rgba.saturate((numbers[at + i] - low) / (high - low));
        return new Rgba(
                        level.applyAsDouble(0),
                        level.applyAsDouble(1),
                        numbers[at + 3] == 2 ? 0 : level.applyAsDouble(2),
                        1)
                .packed();
    }

    private DoubleStream components() {
        return IntStream.range(0, numbers.length)
                .filter(i -> i % 4 < numbers[i | 3])
                .mapToDouble(i -> numbers[i]);
    }
}
