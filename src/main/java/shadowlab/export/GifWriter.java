package shadowlab.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.IntFunction;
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

    private GifWriter() {}

    /** The frames must be opaque, and all of one size. */
    public static void write(int count, double seconds, IntFunction<BufferedImage> frames, OutputStream file)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            BufferedImage previous = null;
            for (int i = 0; i < count; i++) {
                LoadProgress.reached((double) i / count);
                BufferedImage frame = frames.apply(i);
                IIOMetadata metadata =
                        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(frame), null);
                metadata.mergeTree(METADATA, timing(seconds / count, i == 0));
                writer.writeToSequence(
                        new IIOImage(previous == null ? frame : changes(previous, frame), null, metadata), null);
                previous = frame;
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    /** What has not changed is left transparent: it takes no room, and does not flicker as the palette changes. */
    private static BufferedImage changes(BufferedImage before, BufferedImage now) {
        BufferedImage changes = new BufferedImage(now.getWidth(), now.getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < now.getHeight(); y++) {
            for (int x = 0; x < now.getWidth(); x++) {
                int colour = now.getRGB(x, y);
                // Java's palette builder needs at least one colour.
                changes.setRGB(x, y, colour == before.getRGB(x, y) && x + y > 0 ? 0 : colour);
            }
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
                        "FALSE",
                        "transparentColorIndex",
                        "0",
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
