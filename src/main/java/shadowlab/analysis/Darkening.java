package shadowlab.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import shadowlab.collections.Lists;
import shadowlab.effect.Edit;
import shadowlab.raster.Framebuffer;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;

/**
 * How much of each pixel's light an effect's shadow takes away. It needs no help from the effect: the picture is
 * compared with the same effect's picture when nothing casts a shadow.
 *
 * @param losses from 0 to 1
 * @param usual the median loss where the floor is darkened
 */
public record Darkening(List<Double> losses, BitSet floor, double usual) {

    /** Less is rounding, or too faint to see. */
    private static final double LEAST = 0.06;

    public static Darkening of(RenderRequest view, BooleanSupplier abandoned) {
        Scene scene = view.scene();
        RenderRequest request = view.bare(scene, false);
        int[] shaded = request.render(1, abandoned).buffers().colours();
        Framebuffer plain = withNoShadow(request, abandoned);
        BitSet floor = floorIn(plain);
        // A depth map is clear when it is empty, a map of moments needs its floor, and a planar shadow has no map.
        int[] emptyMaps = request.without(
                (pass, item) -> item.drawable().isPresent()
                        && (pass.settings().target().isPresent()
                                || !pass.settings().state().blend().isOff()),
                abandoned);
        int[] floorInMaps = request.without(
                (pass, item) -> pass.settings().target().isPresent() && item.is(it -> !it.isFloor()), abandoned);
        int[] floorAlone = request.without((pass, item) -> item.is(it -> !it.isFloor()), abandoned);
        List<Double> losses = Lists.generate(shaded.length, i -> {
            int lit = Math.max(
                    Math.max(lightOf(emptyMaps[i]), lightOf(floorInMaps[i])),
                    floor.get(i) || plain.colours()[i] == 0 ? lightOf(floorAlone[i]) : 0);
            return Math.max(0, lit - lightOf(shaded[i])) / Math.max(1.0, lit);
        });
        double[] onFloor = floor.stream()
                .mapToDouble(losses::get)
                .filter(loss -> loss > LEAST)
                .sorted()
                .toArray();
        return new Darkening(losses, floor, onFloor.length == 0 ? 1 : onFloor[onFloor.length / 2]);
    }

    /** A soft edge counts from half way. An object's own shading may leave a shadow little to take. */
    public boolean isDark(int pixel) {
        return losses.get(pixel) > (floor.get(pixel) ? Math.max(LEAST, usual / 2) : LEAST);
    }

    static Framebuffer withNoShadow(RenderRequest request, BooleanSupplier abandoned) {
        return request.bare(Edit.closedIn(request.scene()).withTechnique(Techniques.NONE), false)
                .render(1, abandoned)
                .buffers();
    }

    static BitSet floorIn(Framebuffer plain) {
        BitSet floor = new BitSet();
        for (int i = 0; i < plain.colours().length; i++) {
            floor.set(i, plain.stencilAt(i % plain.width(), i / plain.width()) == Techniques.FLOOR_MARK);
        }
        return floor;
    }

    private static int lightOf(int argb) {
        return (argb >> 16 & 255) + (argb >> 8 & 255) + (argb & 255);
    }
}
