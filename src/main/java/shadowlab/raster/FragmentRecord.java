package shadowlab.raster;

import java.util.List;
import java.util.Optional;
import shadowlab.geometry.Vec3;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.translate.Observer;

/**
 * What happened to one fragment of a traced pixel.
 *
 * @param triangle its number in the draw's mesh
 * @param front whether the triangle faces the camera
 * @param depth the fragment's, with its offset, from 0 to 1
 * @param storedDepth what the depth test found in the pixel
 * @param storedStencil what the stencil test found there
 * @param trace what the fragment shader did
 * @param output what the fragment shader returned
 * @param colourAfter the pixel afterwards, as 0xAARRGGBB
 */
public record FragmentRecord(
        DrawRecord source,
        int triangle,
        Pixel pixel,
        boolean front,
        DrawState state,
        double depth,
        double storedDepth,
        int storedStencil,
        ShaderTrace trace,
        Rgba output,
        Fate fate,
        int colourAfter) {

    public enum Fate {
        FAILED_STENCIL,
        FAILED_DEPTH,
        DISCARDED,
        KEPT
    }

    /** The draw's name for people. */
    public String draw() {
        return source.name();
    }

    /** The fragment shader's varyings, and then each value that it gave a variable. */
    public List<ShaderTrace.Step> assignments() {
        return trace.of(Observer.Kind.INPUT, Observer.Kind.ASSIGNMENT);
    }

    public boolean isKept() {
        return fate == Fate.KEPT;
    }

    /** The first value of the variable that has this name, and so many numbers. */
    public Optional<List<Double>> numbers(String name, int size) {
        return assignments().stream()
                .filter(it -> it.name().equals(name) && it.value().size() == size)
                .map(ShaderTrace.Step::value)
                .findFirst();
    }

    public Optional<Vec3> point(String name) {
        return numbers(name, 3).map(xyz -> new Vec3(xyz.get(0), xyz.get(1), xyz.get(2)));
    }
}
