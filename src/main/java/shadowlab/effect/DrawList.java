package shadowlab.effect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import shadowlab.collections.Lists;
import shadowlab.effect.supply.Geometry;
import shadowlab.effect.supply.Loop;
import shadowlab.effect.supply.Scope;
import shadowlab.effect.supply.Supplies;
import shadowlab.effect.supply.Uniform;
import shadowlab.text.Spelling;

/**
 * What a pass's pragmas ask of the program around OpenGL: what to draw, and how often.
 *
 * @param when a uniform that must be true for the pass to run
 */
public record DrawList(List<Geometry> geometry, Optional<Loop> each, Optional<Uniform> when, Set<Skip> skips) {
    static final List<String> PRAGMAS = List.of("draw", "each", "when", "skip");
    static final DrawList EMPTY = new DrawList(List.of(), Optional.empty(), Optional.empty(), Set.of());

    /** Work that changes no pixel. Both go by the frustum of the pass's turn, or else by the camera. */
    enum Skip {
        /** Objects whose bounds miss the frustum. */
        OUTSIDE,
        /** The back faces of large closed objects. */
        HIDDEN
    }

    DrawList with(Pragma it, Supplies supplies) {
        return switch (it.name()) {
            case "draw" ->
                new DrawList(
                        Lists.generate(
                                it.requireWords(1, 4, "scene").words().size(),
                                i -> it.oneOf(i, "thing-to-draw", supplies.of(Geometry.class))),
                        each,
                        when,
                        skips);
            case "each" ->
                new DrawList(
                        geometry,
                        Optional.of(it.requireWords(1, 1, "projector")
                                .oneOf(0, "thing-to-repeat-for", supplies.of(Loop.class))),
                        when,
                        skips);
            case "when" ->
                new DrawList(geometry, each, Optional.of(condition(it.requireWords(1, 1, "isLamp"), supplies)), skips);
            default ->
                new DrawList(
                        geometry,
                        each,
                        when,
                        Set.copyOf(Lists.generate(
                                it.requireWords(1, 2, "outside").words().size(),
                                i -> it.oneOf(i, "thing-to-skip", Skip.class))));
        };
    }

    private static Uniform condition(Pragma it, Supplies supplies) {
        Map<String, Uniform> conditions = supplies.of(Uniform.class);
        conditions.values().removeIf(uniform -> !uniform.type().equals("bool") || uniform.scope() == Scope.Fixed.PART);
        return Optional.ofNullable(conditions.get(it.words().get(0)))
                .orElseThrow(
                        () -> it.error(Spelling.unknown("condition", it.words().get(0), conditions.keySet())));
    }
}
