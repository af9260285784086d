package shadowlab.analysis;

import java.util.List;
import shadowlab.geometry.Bounds;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Camera;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;

/** A change to a scene that shadow techniques often get wrong. Its words are under {@code awkward.} and its keyword. */
public enum AwkwardScene {
    AS_IT_IS,
    LOW_SUN,
    TILTED_FLOOR,
    BURIED_CASTER,
    LAMP,
    CAMERA_INSIDE;

    /** The objects and the effect stay the scene's own. */
    public Scene from(Scene scene) {
        Light light = scene.light();
        Bounds casters = boundsOfCasters(scene);
        Vec3 size = casters.size();
        Vec3 middle = casters.centre();
        return switch (this) {
            case AS_IT_IS -> scene;
            case LOW_SUN ->
                scene.withLight(
                        light.withKind(Light.Kind.SUN).withSun(light.sun().withElevation(12)));
            case TILTED_FLOOR ->
                scene.withFloor(scene.floor()
                        .withNormal(Heading.UP.withAzimuth(40).withElevation(72))
                        .withPoint(scene.floor().point().minus(Vec3.Y.times(0.25 * size.y()))));
            case BURIED_CASTER ->
                scene.withObjects(scene.objects().stream()
                        .map(it -> it.withPosition(it.position().minus(Vec3.Y.times(0.45 * size.y()))))
                        .toList());
            case LAMP ->
                scene.withLight(light.withKind(Light.Kind.LAMP)
                        .withLamp(middle.plus(
                                Heading.direction(55, light.sun().azimuth()).times(1.2 * size.length()))));
            case CAMERA_INSIDE -> inShadow(scene, middle);
        };
    }

    /** Between the casters and their shadow, looking back at their feet. */
    private static Scene inShadow(Scene scene, Vec3 middle) {
        Vec3 away = scene.light().travelAt(middle).unit();
        Vec3 up = scene.floor().up();
        double toFloor = middle.minus(scene.floor().point()).dot(up) / Math.max(0.2, -away.dot(up));
        Vec3 eye = middle.plus(away.times(0.7 * toFloor));
        Vec3 target =
                middle.minus(up.times(0.8 * middle.minus(scene.floor().point()).dot(up)));
        return eye.equals(target)
                ? scene
                : scene.withCamera(new Camera(eye, target, 90))
                        .resetting(key -> key.name().startsWith("screen."));
    }

    private static Bounds boundsOfCasters(Scene scene) {
        List<Vec3> corners = scene.casters().stream()
                .map(Drawable::of)
                .flatMap(it -> it.corners().stream())
                .toList();
        return Bounds.around(corners.isEmpty() ? List.of(Vec3.ZERO, new Vec3(1, 1, 1)) : corners);
    }
}
