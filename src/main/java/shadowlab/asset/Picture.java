package shadowlab.asset;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** A picture for a projector or a cut-out. Its pixels are read when first needed, and must not be changed. */
public final class Picture {
    public static final Catalogue<Picture> BUILT_IN =
            new Catalogue<>(List.of("landscape", "test-card", "window", "star"), name -> new Picture("pictures", name));

    private final String folder;
    private final String name;
    private @Nullable BufferedImage pixels;
    private int @Nullable [] argb;

    Picture(String folder, String name) {
        this.folder = folder;
        this.name = name;
    }

    public String name() {
        return name;
    }

    public synchronized BufferedImage pixels() {
        if (pixels == null) {
            try (InputStream png = Picture.class.getResourceAsStream("/images/" + folder + "/" + name + ".png")) {
                pixels = ImageIO.read(new javax.imageio.stream.MemoryCacheImageInputStream(png));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return pixels;
    }

    /** As 0xAARRGGBB, in rows from the top. */
    public synchronized int[] argb() {
        if (argb == null) {
            argb = pixels().getRGB(0, 0, pixels().getWidth(), pixels().getHeight(), null, 0, pixels().getWidth());
        }
        return argb;
    }

    @Override
    public String toString() {
        return name;
    }
}
