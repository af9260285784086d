package shadowlab.effect.supply;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import shadowlab.shading.Drawable;

/** What '#pragma draw' can draw. The reader is given the index of the pass's turn, which is 0 if it has none. */
public record Geometry(String name, BiFunction<FrameInputs, Integer, List<Item>> reader) implements Supply {
    /** A square over the whole target. */
    public static final Geometry SCREEN = new Geometry("screen", (frame, turn) -> List.of(Item.screen()));

    static final List<Geometry> ALL = List.of(
            drawables("scene", it -> true),
            drawables("floor", Drawable::isFloor),
            drawables("objects", it -> !it.isFloor()),
            drawables("casters", it -> !it.isFloor() && it.casts()),
            drawables("receivers", Drawable::receives),
            drawables("non-receivers", it -> !it.receives()),
            SCREEN);

    /** The floor comes first. */
    private static Geometry drawables(String name, Predicate<Drawable> included) {
        return new Geometry(
                name,
                (frame, turn) -> frame.drawables().stream()
                        .filter(included)
                        .sorted(Comparator.comparing(drawable -> !drawable.isFloor()))
                        .map(Item::of)
                        .toList());
    }
}
