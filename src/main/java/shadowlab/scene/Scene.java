package shadowlab.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import shadowlab.asset.Model;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Line;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;

/**
 * Everything that can be seen. Every pane follows from one of these, and undo is a list of them.
 *
 * @param settings only the values that differ from the usual ones, so that scenes which look the same are equal
 */
public record Scene(
        TechniqueId technique,
        Light light,
        Floor floor,
        Vec3 probe,
        Camera camera,
        List<SceneObject> objects,
        List<Projector> projectors,
        Map<Key<?>, Object> settings) {
    /** Seconds into the objects' animations. */
    public static final Key<Double> TIME = Key.of("time", 0.0)
            .usedIf(scene ->
                    scene.objects().stream().anyMatch(object -> object.model().isAnimated()));

    /** A learner's own line, during an exercise. */
    private static final Key<Optional<LearnerCode>> LEARNER_CODE = Key.fault("draft", Optional.empty());

    public Scene {
        objects = List.copyOf(objects);
        settings = Map.copyOf(settings);
        projectors = projectors.isEmpty() && technique.needsProjector()
                ? List.of(Projector.DEFAULT)
                : List.copyOf(projectors);
    }

    public static Scene standard(TechniqueId technique) {
        return new Scene(
                technique,
                Light.DEFAULT,
                Floor.DEFAULT,
                new Vec3(0, 2, 0),
                Camera.DEFAULT,
                List.of(SceneObject.standard()),
                List.of(),
                Map.of());
    }

    /** The projector that the probe's numbers are for. */
    public Optional<Projector> projector() {
        return projectors.stream().findFirst();
    }

    /** The objects as they are at the scene's moment. */
    public List<SceneObject> posedObjects() {
        return objects.stream()
                .map(object -> object.withModel(object.model().at(get(TIME))))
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
        ScreenSettings screen = screen();
        Frustum usual = camera.frustum(aspect);
        boolean given = screen.near() > 0 && screen.far() > 0;
        return given
                ? new Frustum(
                        usual.viewpoint(), new Lens.Perspective(camera.fov(), aspect, screen.near(), screen.far()))
                : usual;
    }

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

    public Scene withTechnique(TechniqueId to) {
        return new Scene(to, light, floor, probe, camera, objects, projectors, settings);
    }

    public Scene withLight(Light to) {
        return new Scene(technique, to, floor, probe, camera, objects, projectors, settings);
    }

    public Scene withFloor(Floor to) {
        return new Scene(technique, light, to, probe, camera, objects, projectors, settings);
    }

    public Scene withProbe(Vec3 to) {
        return new Scene(technique, light, floor, to, camera, objects, projectors, settings);
    }

    public Scene withCamera(Camera to) {
        return new Scene(technique, light, floor, probe, to, objects, projectors, settings);
    }

    public Scene withObjects(List<SceneObject> to) {
        return new Scene(technique, light, floor, probe, camera, to, projectors, settings);
    }

    public Scene withProjectors(List<Projector> to) {
        return new Scene(technique, light, floor, probe, camera, objects, to, settings);
    }

    @SuppressWarnings("unchecked") // Only with() adds a value, and it has its key's type.
    public <T> T get(Key<T> key) {
        return (T) settings.getOrDefault(key, key.usual());
    }

    public <T> Scene with(Key<T> key, T value) {
        Map<Key<?>, Object> changed = new HashMap<>(settings);
        changed.put(key, value);
        changed.remove(key, key.usual());
        return withSettings(changed);
    }

    /** With the usual value under each of these keys. */
    public Scene resetting(Predicate<Key<?>> keys) {
        Map<Key<?>, Object> changed = new HashMap<>(settings);
        changed.keySet().removeIf(keys);
        return withSettings(changed);
    }

    /** With every fault put right. */
    public Scene faultless() {
        return resetting(Key::isFault);
    }

    public ScreenSettings screen() {
        return ScreenSettings.in(this);
    }

    public Optional<LearnerCode> learnerCode() {
        return get(LEARNER_CODE);
    }

    public Scene withLearnerCode(Optional<LearnerCode> to) {
        return with(LEARNER_CODE, to);
    }

    private Scene withSettings(Map<Key<?>, Object> to) {
        return new Scene(technique, light, floor, probe, camera, objects, projectors, to);
    }

    /** 1 for a light above the floor, −1 for one below it, and 0 for one in its plane. */
    public double lightsSide() {
        Plane upward = new Plane(floor.point(), floor.up());
        if (light.isSun()) {
            return Math.signum(new Line(upward.point(), light.sun().vector()).denominator(upward));
        }
        return upward.holds(light.lamp()) ? 0 : Math.signum(upward.test(light.lamp()));
    }
}
