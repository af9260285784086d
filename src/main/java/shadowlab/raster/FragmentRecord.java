package shadowlab.raster;

import java.util.List;
import java.util.Optional;
import shadowlab.geometry.Vec3;
import shadowlab.glsl.Tracer;

/**
 * What happened to one fragment of a traced pixel.
 *
 * @param draw the draw's name for people
 * @param front whether the triangle faces the camera
 * @param depth the fragment's, with its offset, from 0 to 1
 * @param storedDepth what the depth test found in the pixel
 * @param storedStencil what the stencil test found there
 * @param assignments the fragment shader's varyings, and then each value that it gave a variable
 * @param output what the fragment shader returned
 * @param colourAfter the pixel afterwards, as 0xAARRGGBB
 */
public record FragmentRecord(
        String draw,

        boolean front,
        DrawState state,
        double depth,
        double storedDepth,
        int storedStencil,
        List<Tracer.Assignment> assignments,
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

    /** The first value of the variable that has this name, and so many numbers. */
    public Optional<List<Double>> numbers(String name, int size) {
        return assignments.stream()
                .filter(it -> it.name().equals(name) && it.value().size() == size)
                .map(Tracer.Assignment::value)
                .findFirst();
    }

    public Optional<Vec3> point(String name) {
        return numbers(name, 3).map(xyz -> new Vec3(xyz.get(0), xyz.get(1), xyz.get(2)));
    }
}
