package shadowlab.asset;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** A picture for a projector. Its pixels are read when first needed, and must not be changed. */
public final class Picture {
    public static final Catalogue<Picture> BUILT_IN =
            new Catalogue<>(List.of("landscape", "test-card", "window", "star"), Picture::new);

    private final String name;
    private @Nullable BufferedImage pixels;

    private Picture(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public synchronized BufferedImage pixels() {
        if (pixels == null) {
            try (InputStream png = Picture.class.getResourceAsStream("/images/pictures/" + name + ".png")) {
                pixels = ImageIO.read(new javax.imageio.stream.MemoryCacheImageInputStream(png));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return pixels;
    }

    @Override
    public String toString() {
        return name;
    }
}
