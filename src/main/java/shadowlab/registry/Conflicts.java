package shadowlab.registry;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Conflict;
import shadowlab.scene.Projector;
import shadowlab.scene.ProjectorOptics;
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
                .or(() -> objectConflict(scene.objects()))
                .or(() -> clipConflict(scene.objects()))
                .or(() -> projectorConflict(scene.projectors()));
    }

    private static Optional<Conflict> clipConflict(List<SceneObject> objects) {
        return IntStream.range(0, objects.size())
                .filter(i -> objects.get(i).model().clip()
                        >= Math.max(1, objects.get(i).model().clips().size()))
                .mapToObj(i -> new Conflict(
                        "objects." + (i + 1),
                        "an object's clip must be from 1 to "
                                + objects.get(i).model().clips().size() + ", the number that its model has"))
                .findFirst();
    }

    private static Optional<Conflict> objectConflict(List<SceneObject> objects) {
        return IntStream.range(0, objects.size())
                .filter(i -> Vec3.AXES.stream()
                        .anyMatch(axis -> Math.abs(axis.dot(objects.get(i).stretch())) < 1e-6))
                .mapToObj(i -> new Conflict("objects." + (i + 1), "an object's stretch must not be 0 along any axis"))
                .findFirst();
    }

    private static Optional<Conflict> projectorConflict(List<Projector> projectors) {
        for (int i = 0; i < projectors.size(); i++) {
            Projector projector = projectors.get(i);
            ProjectorOptics optics = projector.optics();
            String part = "projectors." + (i + 1);
            if (projector.position().equals(projector.target())) {
                return Optional.of(new Conflict(part, "a projector's position and target must differ"));
            }
            if (optics.near() >= optics.far()) {
                return Optional.of(new Conflict(part, "a projector's near must be less than its far"));
            }
            if (optics.isPerspective() && optics.near() <= 0) {
                return Optional.of(new Conflict(part, "a perspective projector's near must be more than 0"));
            }
        }
        return Optional.empty();
    }
}
