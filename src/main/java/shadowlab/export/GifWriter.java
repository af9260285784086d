package shadowlab.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import shadowlab.io.LoadProgress;

/** An animation that goes round for ever. It tells {@link LoadProgress} how far it is, and can be cancelled through it. */
public final class GifWriter {
    private static final String METADATA = "javax_imageio_gif_image_1.0";

    /** The colours are taken from so many more frames than the first, all in the first half. */
    private static final int SAMPLES = 4;

    private GifWriter() {}

    /** The frames must be opaque, and all of one size. */
    public static void write(int count, double secondsEach, IntFunction<BufferedImage> frames, OutputStream file)
            throws IOException {
        GifPalette palette =
                GifPalette.of(IntStream.rangeClosed(0, SAMPLES).mapToObj(i -> frames.apply(i * count / (2 * SAMPLES))));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            BufferedImage previous = null;
            for (int i = 0; i < count; i++) {
                LoadProgress.reached((double) i / count);
                BufferedImage frame = palette.indexed(frames.apply(i));
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), null);
                metadata.mergeTree(METADATA, timing(secondsEach, i == 0));
                writer.writeToSequence(
                        new IIOImage(previous == null ? frame : changes(previous, frame), null, metadata), null);
                previous = frame;
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    /** What has not changed is left transparent, and takes no room. */
    private static BufferedImage changes(BufferedImage before, BufferedImage now) {
        BufferedImage changes = new BufferedImage(now.getColorModel(), now.copyData(null), false, null);
        byte[] earlier = GifPalette.indicesOf(before);
        byte[] indices = GifPalette.indicesOf(changes);
        for (int i = 0; i < indices.length; i++) {
            indices[i] = indices[i] == earlier[i] ? GifPalette.TRANSPARENT : indices[i];
        }
        return changes;
    }

    private static IIOMetadataNode timing(double seconds, boolean first) {
        IIOMetadataNode root = node(METADATA, Map.of());
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "doNotDispose",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "TRUE",
                        "transparentColorIndex",
                        String.valueOf(GifPalette.TRANSPARENT),
                        "delayTime",
                        String.valueOf(Math.round(100 * seconds)))));

        if (first) {
            IIOMetadataNode forEver =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            forEver.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(node("ApplicationExtensions", Map.of())).appendChild(forEver);
        }
        return root;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }
}
