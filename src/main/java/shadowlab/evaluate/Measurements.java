package shadowlab.evaluate;

import static shadowlab.scene.Concept.DEPTH;
import static shadowlab.scene.Concept.PLAIN;
import static shadowlab.scene.Concept.PROBE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Rgba;
import shadowlab.scene.Scene;
import shadowlab.scene.ShadowPass;
import shadowlab.scene.Technique;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.Layer;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.Subject;
import shadowlab.technique.pixels.PixelMarks.Pixel;

/**
 * Readouts that are measured on a whole mesh or a rendered frame: the scene's coarse screen, or else a small one of a fixed size, so
 * that a goal does not depend on the window. They cost too much to chart.
 */
final class Measurements implements Subject {
    private static final int ROWS = 160;
    private static final int MOST_KEPT = 12;

    /** Colours that differ by no more than this, of 255, count as the same. */
    private static final int ROUNDING = 4;

    private final Map<Scene, Frame> frames = new HashMap<>();

    @Override
    public List<Readout> readouts() {
        return List.of(
                count("draws", scene -> frame(scene).counts().draws()),
                count("trianglesDrawn", scene -> frame(scene).counts().triangles()),
                count("fragments", scene -> frame(scene).counts().fragments()),
                count("mostStencil", scene -> mostStencil(frame(scene).buffers())),
                Readout.number(
                        "flatArea",
                        PLAIN,
                        scene -> Reading.of(new Snapshot(scene)
                                .coats().stream()
                                        .mapToDouble(coat -> coat.mesh().area())
                                        .sum())),
                Readout.number("darkest", PLAIN, scene -> Reading.of(darkest(scene))),
                Readout.number("wrong", PLAIN, scene -> Reading.of(wrong(scene), Unit.PERCENT)),
                Readout.vector(
                        "pixelColour",
                        PROBE,
                        atProbe((buffers, p) -> Reading.of(
                                Rgba.opaque(buffers.colourAt(p.x(), p.y())).rgb()))),
                Readout.number(
                        "pixelDepth",
                        DEPTH,
                        atProbe((buffers, p) -> Reading.of(buffers.depthAt(p.x(), p.y()), Unit.DIVISOR))),
                Readout.number(
                        "pixelStencil",
                        PROBE,
                        atProbe((buffers, p) -> Reading.of(buffers.stencilAt(p.x(), p.y()), Unit.COUNT))));
    }

    @Override
    public List<Layer> layers() {
        return List.of();
    }

    private synchronized Frame frame(Scene scene) {
        if (frames.size() > MOST_KEPT) {
            frames.clear();
        }
        return frames.computeIfAbsent(scene, same -> Shot.onScreen(scene, ROWS).render());
    }

    private static Readout count(String name, ToLongFunction<Scene> counter) {
        return Readout.number(name, PLAIN, scene -> Reading.of((double) counter.applyAsLong(scene), Unit.COUNT));
    }

    private Function<Scene, Reading> atProbe(BiFunction<Framebuffer, Pixel, Reading> reader) {
        return scene -> {
            Framebuffer buffers = frame(scene).buffers();
            return reader.apply(buffers, Pixel.of(scene.probe(), scene, buffers.width(), buffers.height()));
        };
    }

    private static int mostStencil(Framebuffer buffers) {
        return IntStream.range(0, buffers.width() * buffers.height())
                .map(i -> buffers.stencilAt(i % buffers.width(), i / buffers.width()))
                .max()
                .orElse(0);
    }

    /** The largest share of its red that any pixel of the floor loses to the technique. */
    private double darkest(Scene scene) {
        int[] shaded = frame(scene).buffers().colours();
        int[] bare = frame(scene.withTechnique(Technique.NONE)).buffers().colours();
        return IntStream.range(0, bare.length)
                .filter(i -> bare[i] == 0xffffffff)
                .mapToDouble(i -> 1 - Rgba.opaque(shaded[i]).red())
                .max()
                .orElse(0);
    }

    /** Of the pixels that this shadow or a faultless one touches, the percentage in which the two differ. */
    private double wrong(Scene scene) {
        int[] drawn = frame(scene).buffers().colours();
        int[] right = frame(scene.withSettings(scene.settings().withPass(ShadowPass.RIGHT)))
                .buffers()
                .colours();
        int[] bare = frame(scene.withTechnique(Technique.NONE)).buffers().colours();
        long touched = IntStream.range(0, bare.length)
                .filter(i -> drawn[i] != bare[i] || right[i] != bare[i])
                .count();
        return touched == 0
                ? 0
                : 100.0
                        * IntStream.range(0, bare.length)
                                .filter(i -> differ(drawn[i], right[i]))
                                .count()
                        / touched;
    }

    private static boolean differ(int a, int b) {
        return a != b
                && IntStream.of(0, 8, 16, 24)
                        .anyMatch(shift -> Math.abs((a >>> shift & 255) - (b >>> shift & 255)) > ROUNDING);
    }
}
