package shadowlab.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;
import shadowlab.collections.Lists;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Square;
import shadowlab.geometry.Vec3;

/** Adds objects and projectors to a scene along Vogel's sunflower spiral (1979), or takes the last ones away. */
public final class SpiralPlacement {
    public static final int MOST_OBJECTS = 500;
    public static final int MOST_PROJECTORS = 16;

    private static final double GOLDEN_ANGLE = 137.5;
    private static final double ROOM = 2.2;
    private static final List<String> MODELS = List.of("pawn", "cube", "tree", "ball", "house", "pyramid");

    private SpiralPlacement() {}

    public static Scene withObjects(Scene scene, int count) {
        Square floor = scene.floor().square();
        return scene.withObjects(resized(scene.objects(), count, i -> {
            Vec3 seed = seed(i).times(0.125 * floor.side());
            return SceneObject.of(BuiltInModels.ALL.get(MODELS.get(i % MODELS.size())))
                    .withPosition(floor.at(seed.x(), seed.z()))
                    .withScale(0.06 * floor.side());
        }));
    }

    /** With one more object, on the first spot of the spiral that is clear of the others. */
    public static Scene adding(Model model, Scene scene) {
        Square floor = scene.floor().square();
        Vec3 spot = IntStream.range(0, 40)
                .mapToObj(i -> seed(i).times(0.065 * floor.side()))
                .map(seed -> floor.at(Math.rint(10 * seed.x()) / 10, -Math.rint(10 * seed.z()) / 10))
                .filter(place -> scene.objects().stream()
                        .allMatch(object -> object.position().distanceTo(place) > ROOM))
                .findFirst()
                .orElse(floor.centre());
        return scene.withObjects(resized(
                scene.objects(),
                Math.min(MOST_OBJECTS, scene.objects().size() + 1),
                i -> SceneObject.staged(model).withPosition(spot)));
    }

    public static Scene without(int index, Scene scene) {
        return scene.withObjects(IntStream.range(0, scene.objects().size())
                .filter(i -> i != index)
                .mapToObj(scene.objects()::get)
                .toList());
    }

    /** New ones are copies of the first, moved sideways. */
    public static Scene withProjectors(Scene scene, int count) {
        Projector first = scene.projector().orElse(Projector.DEFAULT);
        Frustum frustum = first.frustum();
        return scene.withProjectors(resized(scene.projectors(), count, i -> {
            Vec3 seed = seed(i).times(1.5);
            return first.movedTo(frustum.at(seed.x(), seed.z(), frustum.distanceTo(first.target())));
        }));
    }

    /**
     * With one more box, like the newest, around a point and facing along a line of sight. Past the limit the oldest
     * goes, as in a game.
     */
    public static Scene sprayed(Scene scene, Vec3 point, Vec3 sight) {
        List<Projector> all = new ArrayList<>(scene.projectors());
        Projector newest = all.isEmpty() ? Projector.DEFAULT : all.get(all.size() - 1);
        double side = newest.optics().isPerspective() ? 1.5 : newest.optics().height();
        ProjectorLens box = newest.optics()
                .withKind(ProjectorLens.Kind.ORTHOGRAPHIC)
                .withHeight(side)
                .withNear(0.1)
                .withFar(0.1 + 2 * side);
        all.add(newest.withOptics(box)
                .withTarget(point)
                .withPosition(point.minus(sight.unit().times(0.1 + side))));
        return scene.withProjectors(all.subList(Math.max(0, all.size() - MOST_PROJECTORS), all.size()));
    }

    private static Vec3 seed(int index) {
        return Heading.direction(0, GOLDEN_ANGLE * index).times(Math.sqrt(index));
    }

    private static <T> List<T> resized(List<T> list, int count, IntFunction<T> maker) {
        return Lists.generate(count, i -> i < list.size() ? list.get(i) : maker.apply(i));
    }
}
