package shadowlab.analysis;

import static shadowlab.scene.parameter.Concept.DEPTH;
import static shadowlab.scene.parameter.Concept.HIT;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PROBE;
import static shadowlab.scene.parameter.Concept.TEXTURE;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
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

/** Readouts of the probe's pixel in a measured frame: what is stored there, and what the shaders noted on the way. */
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
                                    && fragment.notes().stream()
                                            .anyMatch(note -> note.name().equals("texel")))
                            .isPresent())),
            noted("pixelScreen", "screen", PLAIN, 2),
            noted("pixelNdc", "ndc", PLAIN, 3),
            noted("pixelView", "view", PROBE, 3),
            noted("pixelWorld", "world", HIT, 3),
            noted("pixelUv", "uv", TEXTURE, 2),
            noted("pixelRange", "projectorDepth", DEPTH, 1));

    private PixelReadouts() {}

    private static Function<Scene, Reading> stored(BiFunction<Framebuffer, Pixel, Reading> reader) {
        return scene ->
                reader.apply(FrameReadouts.frame(scene).buffers(), trace(scene).pixel());
    }

    /** From the last fragment that noted it, among those that passed the stencil and depth tests. */
    private static Readout noted(String name, String note, Concept concept, int size) {
        return Readout.tuple(
                name,
                concept,
                size,
                scene -> trace(scene)
                        .last(fragment -> (fragment.isKept() || fragment.fate() == FragmentRecord.Fate.DISCARDED)
                                && fragment.numbers(note).isPresent())
                        .flatMap(fragment -> fragment.numbers(note))
                        .map(values -> size == 1 ? Reading.of(values.get(0)) : Reading.tuple(values))
                        .orElse(new Reading.Undefined("undefined.notShaded")));
    }

    private static PixelTrace trace(Scene scene) {
        return FrameReadouts.frame(scene).trace();
    }
}
