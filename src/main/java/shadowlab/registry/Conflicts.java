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
import shadowlab.text.Text;

/** Finds what would make a scene impossible to draw, though each of its values is sound by itself. */
public final class Conflicts {
    private Conflicts() {}

    public static Optional<Conflict> in(Scene scene) {
        if (scene.camera().position().equals(scene.camera().target())) {
            return Optional.of(new Conflict("camera", Text.of("conflict.camera")));
        }
        if (scene.screen().far() > 0 && scene.screen().near() >= scene.screen().far()) {
            return Optional.of(new Conflict("screen", Text.of("conflict.screen")));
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
            return Optional.of(Text.of("conflict.stretch"));
        }
        int clips = object.model().clips().size();
        return object.model().clip() < Math.max(1, clips)
                ? Optional.empty()
                : Optional.of(Text.of("conflict.clip", clips));
    }

    private static Optional<String> ofProjector(Projector projector) {
        ProjectorLens optics = projector.optics();
        if (projector.position().equals(projector.target())) {
            return Optional.of(Text.of("conflict.projectorAim"));
        }
        if (optics.near() >= optics.far()) {
            return Optional.of(Text.of("conflict.projectorRange"));
        }
        return optics.isPerspective() && optics.near() <= 0
                ? Optional.of(Text.of("conflict.projectorNear"))
                : Optional.empty();
    }
}
