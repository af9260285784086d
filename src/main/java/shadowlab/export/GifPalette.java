package shadowlab.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.asset.Picture;

/**
 * One palette for all the frames of a GIF, by Heckbert's way of cutting boxes of colours in two. With a palette for each frame, whatever moves would leave a
 * trace, in a colour that is almost the background's.
 */
final class GifPalette {
    static final byte TRANSPARENT = 0;

    private static final int COLOURS = 255;

    private final int[] colours;
    private final IndexColorModel model;
    private final Map<Integer, Byte> nearest = new HashMap<>();

    private GifPalette(int[] colours) {
        this.colours = colours;
        model = new IndexColorModel(
                8, COLOURS + 1, Arrays.copyOf(colours, COLOURS + 1), 0, false, TRANSPARENT, DataBuffer.TYPE_BYTE);
    }

    /** Some of the colours, with how many pixels have each. */
    private record Box(List<Map.Entry<Integer, Integer>> counts, int widestChannel, double error) {
        static Box of(List<Map.Entry<Integer, Integer>> counts) {
            int widest = Stream.of(0, 8, 16)
                    .max(Comparator.comparingDouble(shift -> error(counts, shift)))
                    .orElseThrow();
            return new Box(counts, widest, error(counts, widest));
        }

        private static double error(List<Map.Entry<Integer, Integer>> counts, int shift) {
            double mean = mean(counts, shift);
            return counts.stream()
                    .mapToDouble(it -> it.getValue() * Math.pow((it.getKey() >> shift & 255) - mean, 2))
                    .sum();
        }

        private static double mean(List<Map.Entry<Integer, Integer>> counts, int shift) {
            return counts.stream()
                            .mapToDouble(it -> (double) it.getValue() * (it.getKey() >> shift & 255))
                            .sum()
                    / counts.stream().mapToDouble(Map.Entry::getValue).sum();
        }

        Stream<Box> halves() {
            double middle = mean(counts, widestChannel);
            return counts.stream()
                    .collect(Collectors.partitioningBy(it -> (it.getKey() >> widestChannel & 255) > middle))
                    .values()
                    .stream()
                    .map(Box::of);
        }

        int colour() {
            return IntStream.of(0, 8, 16)
                    .map(shift -> (int) Math.round(mean(counts, shift)) << shift)
                    .sum();
        }
    }

    static GifPalette of(Stream<BufferedImage> samples) {
        Map<Integer, Integer> counts = new HashMap<>();
        samples.flatMapToInt(sample -> Arrays.stream(Picture.argbOf(sample)))
                .forEach(colour -> counts.merge(colour, 1, Integer::sum));
        PriorityQueue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.error()));
        boxes.add(Box.of(List.copyOf(counts.entrySet())));
        while (boxes.size() < COLOURS && boxes.element().error() > 0.1) {
            boxes.remove().halves().forEach(boxes::add);
        }
        return new GifPalette(IntStream.concat(IntStream.of(0), boxes.stream().mapToInt(Box::colour))
                .toArray());
    }

    static byte[] indicesOf(BufferedImage indexed) {
        return ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
    }

    BufferedImage indexed(BufferedImage frame) {
        BufferedImage indexed =
                new BufferedImage(frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        int[] pixels = Picture.argbOf(frame);
        byte[] indices = indicesOf(indexed);
        for (int i = 0; i < pixels.length; i++) {
            indices[i] = i > 0 && pixels[i] == pixels[i - 1]
                    ? indices[i - 1]
                    : nearest.computeIfAbsent(pixels[i], this::search);
        }
        return indexed;
    }

    private byte search(int colour) {
        int best = 1;
        for (int i = 2; i < colours.length; i++) {
            best = distance(colour, colours[i]) < distance(colour, colours[best]) ? i : best;
        }
        return (byte) best;
    }

    private static int distance(int one, int other) {
        int red = (one >> 16 & 255) - (other >> 16 & 255);
        int green = (one >> 8 & 255) - (other >> 8 & 255);
        int blue = (one & 255) - (other & 255);
        return red * red + green * green + blue * blue;
    }
}
