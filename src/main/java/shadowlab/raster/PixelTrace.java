package shadowlab.raster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Collects the fragments that land on one pixel, in order. Only one thread draws a pixel. */
public final class PixelTrace {
    private final Pixel pixel;
    private final List<FragmentRecord> fragments = new ArrayList<>();

    public PixelTrace(Pixel pixel) {
        this.pixel = pixel;
    }

    /** Of a pixel that no frame has. */
    public static PixelTrace none() {
        return new PixelTrace(new Pixel(-1, -1));
    }

    boolean isOn() {
        return pixel.x() >= 0;
    }

    public Pixel pixel() {
        return pixel;
    }

    public List<FragmentRecord> fragments() {
        return Collections.unmodifiableList(fragments);
    }

    /** The newest fragment of a kind. */
    public Optional<FragmentRecord> last(Predicate<FragmentRecord> kind) {
        return fragments.stream().filter(kind).reduce((earlier, later) -> later);
    }

    void add(FragmentRecord fragment) {
        fragments.add(fragment);
    }
}
