package shadowlab.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shadowlab.asset.Model;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Vec3;

/** Everything that can be seen. Every pane follows from one of these, and undo is a list of them. */
public record Scene(
        Technique technique,
        Light light,
        Floor floor,
        Vec3 probe,
        Camera camera,
        List<SceneObject> objects,
        List<Projector> projectors,
        Sketch sketch,
        Settings settings) {

    public Scene {
        objects = List.copyOf(objects);
        projectors = projectors.isEmpty() && technique.needsProjector()
                ? List.of(Projector.DEFAULT)
                : List.copyOf(projectors);
    }

    /** What a scene file means where it leaves keys out. */
    public static Scene standard() {
        return new Scene(
                Technique.PLANAR,
                Light.DEFAULT,
                Floor.DEFAULT,
                new Vec3(0, 2, 0),
                Camera.DEFAULT,
                List.of(SceneObject.standard()),
                List.of(),
                Sketch.DEFAULT,
                Settings.DEFAULT);
    }

    /** The projector that the probe's numbers are for. */
    public Optional<Projector> projector() {
        return projectors.stream().findFirst();
    }

    /** The objects as they are at the scene's moment. */
    public List<SceneObject> posedObjects() {
        return objects.stream()
                .map(object -> object.withModel(object.model().at(settings.time())))
                .toList();
    }

    /** How long it takes for every animation to have played. */
    public double seconds() {
        return objects.stream()
                .mapToDouble(object -> object.model().seconds())
                .filter(length -> length > 0)
                .max()
                .orElse(1);
    }

    /** Those posed objects that cast a shadow. */
    public List<SceneObject> casters() {
        return posedObjects().stream().filter(SceneObject::casts).toList();
    }

    /** What the camera sees in a picture of this shape. */
    public Frustum frustum(double aspect) {
        Screen screen = settings.screen();
        Frustum usual = camera.frustum(aspect);
        boolean given = screen.near() > 0 && screen.far() > 0;
        return given
                ? new Frustum(
                        usual.viewpoint(), new Lens.Perspective(camera.fov(), aspect, screen.near(), screen.far()))
                : usual;
    }

    /** What would make the scene impossible to draw, though each of its values is sound by itself. */
    public Optional<Conflict> conflict() {
        if (camera.position().equals(camera.target())) {
            return Optional.of(new Conflict("camera", "the camera's position and target must differ"));
        }
        if (settings.screen().far() > 0
                && settings.screen().near() >= settings.screen().far()) {
            return Optional.of(new Conflict("screen", "the screen's near must be less than its far"));
        }
        if (settings.map().frame().near() >= settings.map().frame().far()) {
            return Optional.of(new Conflict("shadowMap", "the shadow map's near must be less than its far"));
        }
        return objectConflict().or(this::clipConflict).or(this::projectorConflict);
    }

    private Optional<Conflict> clipConflict() {
        return IntStream.range(0, objects.size())
                .filter(i -> objects.get(i).model().clip()
                        >= Math.max(1, objects.get(i).model().clips().size()))
                .mapToObj(i -> new Conflict(
                        "objects." + (i + 1),
                        "an object's clip must be from 1 to "
                                + objects.get(i).model().clips().size() + ", the number that its model has"))
                .findFirst();
    }

    private Optional<Conflict> objectConflict() {
        return IntStream.range(0, objects.size())
                .filter(i -> Vec3.AXES.stream()
                        .anyMatch(axis -> Math.abs(axis.dot(objects.get(i).stretch())) < 1e-6))
                .mapToObj(i -> new Conflict("objects." + (i + 1), "an object's stretch must not be 0 along any axis"))
                .findFirst();
    }

    private Optional<Conflict> projectorConflict() {
        for (int i = 0; i < projectors.size(); i++) {
            Projector projector = projectors.get(i);
            Optics optics = projector.optics();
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

    /** Values that contradict each other, and the part of the scene that holds them. */
    public record Conflict(String part, String cause) {}

    /** The model alone, scaled to fit and stood on the floor, with the probe on its highest vertex. */
    public Scene showing(Model model) {
        SceneObject object =
                SceneObject.staged(model).withPosition(floor.square().centre());
        return withObjects(List.of(object)).withProbe(object.highestVertex());
    }

    /** Changes one object. A probe that sits on one of its vertices goes along, and so do projectors that follow it. */
    public Scene withObject(int index, SceneObject to) {
        Vec3 move = to.position().minus(objects.get(index).position());
        return withProbe(objects.get(index).carry(probe, to))
                .withObjects(replaced(objects, index, to))
                .withProjectors(projectors.stream()
                        .map(it -> index == 0 && it.follows()
                                ? it.movedTo(it.target().plus(move))
                                : it)
                        .toList());
    }

    public Scene withProjector(int index, Projector to) {
        return withProjectors(replaced(projectors, index, to));
    }

    private static <T> List<T> replaced(List<T> list, int index, T element) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, element);
        return copy;
    }

    /** The same scene by the technique that it is compared with. */
    public Scene rival() {
        return withTechnique(settings.comparison().rival());
    }

    public Scene withTechnique(Technique to) {
        return new Scene(to, light, floor, probe, camera, objects, projectors, sketch, settings);
    }

    public Scene withLight(Light to) {
        return new Scene(technique, to, floor, probe, camera, objects, projectors, sketch, settings);
    }

    public Scene withFloor(Floor to) {
        return new Scene(technique, light, to, probe, camera, objects, projectors, sketch, settings);
    }

    public Scene withProbe(Vec3 to) {
        return new Scene(technique, light, floor, to, camera, objects, projectors, sketch, settings);
    }

    public Scene withCamera(Camera to) {
        return new Scene(technique, light, floor, probe, to, objects, projectors, sketch, settings);
    }

    public Scene withObjects(List<SceneObject> to) {
        return new Scene(technique, light, floor, probe, camera, to, projectors, sketch, settings);
    }

    public Scene withProjectors(List<Projector> to) {
        return new Scene(technique, light, floor, probe, camera, objects, to, sketch, settings);
    }

    public Scene withSketch(Sketch to) {
        return new Scene(technique, light, floor, probe, camera, objects, projectors, to, settings);
    }

    public Scene withSettings(Settings to) {
        return new Scene(technique, light, floor, probe, camera, objects, projectors, sketch, to);
    }

    public Scene withDraft(Optional<Draft> to) {
        return withSettings(settings.withDraft(to));
    }
}
