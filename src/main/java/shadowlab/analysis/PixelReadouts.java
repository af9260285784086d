package shadowlab.analysis;

import static shadowlab.scene.parameter.Concept.DEPTH;
import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PROBE;
import static shadowlab.scene.parameter.Concept.TEXTURE;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import shadowlab.geometry.Vec3;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pixel;
import shadowlab.raster.PixelTrace;
import shadowlab.raster.Rgba;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.text.Keyword;

/** Readouts of the probe's pixel in a measured frame: what is stored there, and what the shaders' variables held on the way. */
final class PixelReadouts {
    static final List<Readout> READOUTS = Readout.costly(
            Readout.vector(
                    "pixelColour",
                    PROBE,
                    stored((buffers, p) -> Reading.of(
                            Rgba.opaque(buffers.colourAt(p.x(), p.y())).rgb()))),
            Readout.number(
                    "pixelDepth",
                    DEPTH,
                    stored((buffers, p) -> Reading.of(buffers.depthAt(p.x(), p.y()), Unit.DIVISOR))),
            Readout.number(
                    "pixelStencil", PROBE, stored((buffers, p) -> Reading.count(buffers.stencilAt(p.x(), p.y())))),
            Readout.number(
                    "pixelFragments",
                    PLAIN,
                    scene -> Reading.count(trace(scene).fragments().size())),
            Readout.word(
                    "pixelFate",
                    PLAIN,
                    Stream.concat(Stream.of("none"), Keyword.all(FragmentRecord.Fate.class).keySet().stream())
                            .toList(),
                    scene -> new Reading.Word(trace(scene)
                            .last(fragment -> true)
                            .map(fragment -> Keyword.of(fragment.fate()))
                            .orElse("none"))),
            Readout.word(
                    "pixelPainted",
                    TEXTURE,
                    Readout.TRUTHS,
                    scene -> Reading.of(trace(scene)
                            .last(fragment -> fragment.isKept()
                                    && fragment.numbers("texel", 4).isPresent())
                            .isPresent())),
            variable("pixelScreen", "screen", PLAIN, 2),
            variable("pixelNdc", "ndc", PLAIN, 3),
            Readout.tuple(
                    "pixelView",
                    PROBE,
                    3,
                    scene -> reading(lastWith("view", 3, scene).or(() -> worldInView(scene)))),
            variable("pixelWorld", "world", HIT, 3),
            variable("pixelUv", "uv", TEXTURE, 2),
            variable("pixelRange", "depth", DEPTH, 1));

    private PixelReadouts() {}

    private static Function<Scene, Reading> stored(BiFunction<Framebuffer, Pixel, Reading> reader) {
        return scene ->
                reader.apply(FrameReadouts.frame(scene).buffers(), trace(scene).pixel());
    }

    private static Readout variable(String name, String variable, Concept concept, int size) {
        return Readout.tuple(name, concept, size, scene -> reading(lastWith(variable, size, scene)));
    }

    /** From the last fragment that had the variable, among those that passed the stencil and depth tests. */
    private static Optional<List<Double>> lastWith(String variable, int size, Scene scene) {
        return trace(scene)
                .last(fragment -> (fragment.isKept() || fragment.fate() == FragmentRecord.Fate.DISCARDED)
                        && fragment.numbers(variable, size).isPresent())
                .flatMap(fragment -> fragment.numbers(variable, size));
    }

    /** Only a box decal's shader has a use for the view space. */
    private static Optional<List<Double>> worldInView(Scene scene) {
        return lastWith("world", 3, scene)
                .map(xyz -> scene.frustum(1).viewpoint().toView(new Vec3(xyz.get(0), xyz.get(1), xyz.get(2))))
                .map(it -> List.of(it.x(), it.y(), it.z()));
    }

    private static Reading reading(Optional<List<Double>> numbers) {
        return numbers.map(values -> values.size() == 1 ? Reading.of(values.get(0)) : Reading.tuple(values))
                .orElse(new Reading.Undefined("undefined.notShaded"));
    }

    private static PixelTrace trace(Scene scene) {
        return FrameReadouts.frame(scene).trace();
    }
}
