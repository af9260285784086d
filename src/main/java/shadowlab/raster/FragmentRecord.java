package shadowlab.raster;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shadowlab.geometry.Vec3;

/**
 * What happened to one fragment of a traced pixel.
 *
 * @param draw the draw's name for people
 * @param front whether the triangle faces the camera
 * @param depth the fragment's, with its offset, from 0 to 1
 * @param storedDepth what the depth test found in the pixel
 * @param storedStencil what the stencil test found there
 * @param output what the fragment shader returned
 * @param colourAfter the pixel afterwards, as 0xAARRGGBB
 */
public record FragmentRecord(
        String draw,
        int triangle,
        boolean front,
        DrawState state,
        double depth,
        double storedDepth,
        int storedStencil,
        List<TraceNote> notes,
        Rgba output,
        Fate fate,
        int colourAfter) {

    public enum Fate {
        FAILED_STENCIL,
        FAILED_DEPTH,
        DISCARDED,
        KEPT
    }

    public boolean isKept() {
        return fate == Fate.KEPT;
    }

    /** The first note of this name. */
    public Optional<List<Double>> numbers(String name) {
        return notes.stream()
                .flatMap(note ->
                        note instanceof TraceNote.Numbers numbers && note.name().equals(name)
                                ? Stream.of(numbers.values())
                                : Stream.empty())
                .findFirst();
    }

    public Optional<Vec3> point(String name) {
        return numbers(name).map(xyz -> new Vec3(xyz.get(0), xyz.get(1), xyz.get(2)));
    }
}
