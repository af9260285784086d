package shadowlab.raster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Collects the fragments that land on one pixel, in order. Only one thread draws a pixel. */
public final class Trace {
    private final Pixel pixel;
    private final List<Visit> visits = new ArrayList<>();

    public Trace(Pixel pixel) {
        this.pixel = pixel;
    }

    /** Of a pixel that no frame has. */
    public static Trace none() {
        return new Trace(new Pixel(-1, -1));
    }

    boolean isOn() {
        return pixel.x() >= 0;
    }

    public Pixel pixel() {
        return pixel;
    }

    public List<Visit> visits() {
        return Collections.unmodifiableList(visits);
    }

    /** The newest visit of a kind. */
    public Optional<Visit> last(Predicate<Visit> kind) {
        return visits.stream().filter(kind).reduce((earlier, later) -> later);
    }

    void add(Visit visit) {
        visits.add(visit);
    }
}
