package shadowlab.registry;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Conflict;
import shadowlab.scene.Projector;
import shadowlab.scene.ProjectorLens;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;

/** Finds what would make a scene impossible to draw, though each of its values is sound by itself. */
public final class Conflicts {
    private Conflicts() {}

    public static Optional<Conflict> in(Scene scene) {
        if (scene.camera().position().equals(scene.camera().target())) {
            return Optional.of(new Conflict("camera", "the camera's position and target must differ"));
        }
        if (scene.screen().far() > 0 && scene.screen().near() >= scene.screen().far()) {
            return Optional.of(new Conflict("screen", "the screen's near must be less than its far"));
        }
        return Techniques.ALL.stream()
                .flatMap(technique -> technique.conflict(scene).stream())
                .findFirst()
                .or(() -> firstAmong("objects", scene.objects(), Conflicts::ofObject))
                .or(() -> firstAmong("projectors", scene.projectors(), Conflicts::ofProjector));
    }

    private static <T> Optional<Conflict> firstAmong(String list, List<T> items, Function<T, Optional<String>> cause) {
        return IntStream.range(0, items.size())
                .boxed()
                .flatMap(i -> cause.apply(items.get(i)).map(it -> new Conflict(list + "." + (i + 1), it)).stream())
                .findFirst();
    }

    private static Optional<String> ofObject(SceneObject object) {
        if (Vec3.AXES.stream().anyMatch(axis -> Math.abs(axis.dot(object.stretch())) < 1e-6)) {
            return Optional.of("an object's stretch must not be 0 along any axis");
        }
        int clips = object.model().clips().size();
        return object.model().clip() < Math.max(1, clips)
                ? Optional.empty()
                : Optional.of("an object's clip must be from 1 to " + clips + ", the number that its model has");
    }

    private static Optional<String> ofProjector(Projector projector) {
        ProjectorLens optics = projector.optics();
        if (projector.position().equals(projector.target())) {
            return Optional.of("a projector's position and target must differ");
        }
        if (optics.near() >= optics.far()) {
            return Optional.of("a projector's near must be less than its far");
        }
        return optics.isPerspective() && optics.near() <= 0
                ? Optional.of("a perspective projector's near must be more than 0")
                : Optional.empty();
    }
}
