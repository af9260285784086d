package shadowlab.debugger;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import shadowlab.glsl.Bindings;
import shadowlab.glsl.translate.Sampling;
import shadowlab.raster.DrawRecord;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.Pixel;
import shadowlab.raster.PixelTrace;
import shadowlab.render.Frame;
import shadowlab.render.RenderRequest;

/**
 * All that can be looked into at one pixel of the view, or at one texel.
 *
 * @param texture the sampler's name, or {@link PixelTrace#VIEW}
 * @param picture the view or the texture, as it can be shown
 * @param pixel none if no pixel has been picked
 * @param lookup the one that led to a texel
 */
public record Inspection(
        String texture, BufferedImage picture, Optional<Pixel> pixel, List<Entry> entries, Optional<Lookup> lookup) {

    /** A fragment; or a pass that has none here, whose first triangle's vertices can still be looked at. */
    public record Entry(DrawRecord draw, Optional<FragmentRecord> fragment) {

        public Invocation vertex(int corner) {
            return new Invocation(
                    draw,
                    draw.shaders().program().vertexShader(),
                    draw.vertex(fragment.map(FragmentRecord::triangle).orElse(0), corner));
        }

        public Optional<Invocation> ofFragment() {
            return fragment.map(
                    it -> new Invocation(draw, draw.shaders().program().fragmentShader(), it.trace()));
        }
    }

    public static Inspection of(RenderRequest request, Optional<Pixel> pixel, BooleanSupplier abandoned) {
        Frame frame = request.render(
                1, new PixelTrace(pixel.orElse(new Pixel(Integer.MAX_VALUE, Integer.MAX_VALUE))), abandoned);
        return new Inspection(
                PixelTrace.VIEW, frame.colour(1), pixel, entriesOf(frame.trace(), any -> true), Optional.empty());
    }

    /** The texel that a lookup read, with the fragments that earlier passes sent there. */
    public static Inspection behind(
            Lookup lookup, DrawRecord reader, RenderRequest request, BooleanSupplier abandoned) {
        List<Bindings.Texels> layers = reader.bindings().texture(lookup.sampler());
        Bindings.Texels texels = layers.get(Math.min(lookup.layer(), layers.size() - 1));
        Sampling sampling = reader.bindings().sampling(lookup.sampler());
        Pixel texel = lookup.texelIn(texels, sampling);
        boolean isOfView = reader.buffer().depths().array() == texels.array();
        PixelTrace trace = request.render(
                        1,
                        new PixelTrace(
                                new Pixel(Math.max(0, texel.x()), texel.y()),
                                isOfView ? PixelTrace.VIEW : lookup.sampler()),
                        abandoned)
                .trace();
        Predicate<DrawRecord.Run> earlier = run -> run.order() < reader.run().order()
                && run.target().equals(isOfView ? PixelTrace.VIEW : lookup.sampler());
        // A sampler that is no array reads the layer that was drawn last.
        int layer = layers.size() > 1
                ? lookup.layer()
                : trace.draws().stream()
                        .map(DrawRecord::run)
                        .filter(earlier)
                        .reduce((first, second) -> second)
                        .map(DrawRecord.Run::layer)
                        .orElse(0);
        return new Inspection(
                lookup.sampler(),
                Frame.pictureOf(texels, sampling.format()),
                Optional.of(texel).filter(it -> it.y() >= 0),
                entriesOf(trace, earlier.and(run -> isOfView || run.layer() == layer)),
                Optional.of(lookup));
    }

    /** The entry that most likely explains the pixel: the last that coloured it or that its shader discarded. */
    public int mostTelling() {
        return mostTelling(any -> true);
    }

    /** The same, among those of the pass that begins at a line. */
    public int mostTellingOf(int passLine) {
        return mostTelling(run -> run.line() == passLine);
    }

    private int mostTelling(Predicate<DrawRecord.Run> included) {
        Predicate<FragmentRecord> telling = it -> it.isKept() || it.fate() == FragmentRecord.Fate.DISCARDED;
        return IntStream.range(0, entries.size())
                .boxed()
                .filter(i -> included.test(entries.get(i).draw().run()))
                .max(Comparator.<Integer, Boolean>comparing(
                                i -> entries.get(i).fragment().filter(telling).isPresent())
                        .thenComparing(i -> i))
                .orElse(entries.size() - 1);
    }

    private static List<Entry> entriesOf(PixelTrace trace, Predicate<DrawRecord.Run> included) {
        List<Entry> entries = new ArrayList<>();
        Set<Integer> listed = new HashSet<>();
        trace.fragments().stream()
                .filter(it -> included.test(it.source().run()))
                .forEach(it -> {
                    entries.add(new Entry(it.source(), Optional.of(it)));
                    listed.add(it.source().run().line());
                });
        trace.draws().stream()
                .filter(draw -> included.test(draw.run())
                        && draw.mesh().triangleCount() > 0
                        && listed.add(draw.run().line()))
                .forEach(draw -> entries.add(new Entry(draw, Optional.empty())));
        entries.sort(Comparator.comparingInt(it -> it.draw().run().order()));
        return List.copyOf(entries);
    }
}
