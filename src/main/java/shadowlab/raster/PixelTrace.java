package shadowlab.raster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import shadowlab.glsl.Program;

/** Collects a frame's draws, and the fragments that land on one pixel, in order. Only one thread draws a pixel. */
public final class PixelTrace {

    /** In place of a target's name. */
    public static final String VIEW = "";

    private static final int GRID_COLUMNS = 40;

    private final Pixel pixel;
    private final Predicate<String> targets;
    private final boolean isGrid;
    private final List<FragmentRecord> fragments = new ArrayList<>();
    private final Consumer<FragmentRecord> listener;
    private final List<DrawRecord> draws = new ArrayList<>();
    private final Set<Integer> linesOfPassesWithFragments = new HashSet<>();
    private DrawRecord.Run run = new DrawRecord.Run("", 0, 0, VIEW, 0);

    /** Of a pixel of the view. */
    public PixelTrace(Pixel pixel) {
        this(pixel, VIEW);
    }

    /** Of a texel, in each layer of a target. */
    public PixelTrace(Pixel pixel, String target) {
        this.pixel = pixel;
        targets = target::equals;
        isGrid = false;
        listener = fragments::add;
    }

    private PixelTrace(Consumer<FragmentRecord> listener) {
        pixel = new Pixel(0, 0);
        targets = any -> true;
        isGrid = true;
        this.listener = listener;
    }

    /** Of a pixel that no frame has. */
    public static PixelTrace none() {
        return new PixelTrace(new Pixel(-1, -1));
    }

    /** Of about a thousand pixels, spread over the view and over each target. It keeps none, and tells of them from any thread. */
    public static PixelTrace ofGrid(Consumer<FragmentRecord> listener) {
        return new PixelTrace(listener);
    }

    public boolean isOn() {
        return pixel.x() >= 0;
    }

    /** The draws that follow are this run's. */
    public void begin(DrawRecord.Run next) {
        run = next;
    }

    /** Whether any fragments of the current run are traced. */
    public boolean coversRun() {
        return isOn() && targets.test(run.target());
    }

    public Pixel pixel() {
        return pixel;
    }

    /** Into the view and into every target. */
    public List<DrawRecord> draws() {
        return Collections.unmodifiableList(draws);
    }

    /** Whether any triangle of the pass that begins at this line covered any pixel. */
    public boolean hasFragmentsOf(int passLine) {
        return linesOfPassesWithFragments.contains(passLine);
    }

    public List<FragmentRecord> fragments() {
        return Collections.unmodifiableList(fragments);
    }

    /** The newest fragment of a kind. */
    public Optional<FragmentRecord> last(Predicate<FragmentRecord> kind) {
        return fragments.stream().filter(kind).reduce((earlier, later) -> later);
    }

    /** The columns of a target that the current run traces. */
    IntPredicate columnsIn(Framebuffer target) {
        return along(pixel.x(), target);
    }

    IntPredicate rowsIn(Framebuffer target) {
        return along(pixel.y(), target);
    }

    private IntPredicate along(int place, Framebuffer target) {
        int only = coversRun() ? place : -1;
        int step = Math.max(1, target.width() / GRID_COLUMNS);
        return isGrid ? i -> i % step == step / 2 : i -> i == only;
    }

    void beginDraw(String name, Framebuffer target, Pipeline.Piece piece, Program.Bound shaders) {
        if (isOn()) {
            draws.add(new DrawRecord(name, run, target, piece.mesh(), shaders, piece.bindings()));
        }
    }

    DrawRecord currentDraw() {
        return draws.get(draws.size() - 1);
    }

    void drew(long count) {
        if (count > 0) {
            linesOfPassesWithFragments.add(run.line());
        }
    }

    void add(FragmentRecord fragment) {
        listener.accept(fragment);
    }
}
