package shadowlab.presentation;

import java.util.List;
import java.util.Set;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Vec3;
import shadowlab.registry.Conflicts;
import shadowlab.registry.Parameters;
import shadowlab.scene.Camera;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Range;

/** The scenes on the way from one to another. Numbers slide, angles turn the short way, and the rest jumps. */
public record SceneTween(Scene from, Scene to) {

    /** The first three restate other numbers, which slide instead; the others make no sense half way. */
    private static final Set<String> UNSLID =
            Set.of("light.direction", "plane.normal", "projector.anchor", "plane.centre", "screen.near", "screen.far");

    /** The scene at a fraction of the way, from 0 to 1. */
    public Scene at(double t) {
        if (t >= 1) {
            return to;
        }
        Scene scene = to;
        for (NumberParameter number : sliding()) {
            double start = number.get(from);
            double change = number.get(to) - start;
            boolean turns = number.range().equals(Range.COMPASS);
            double value = start + t * (turns ? Math.IEEEremainder(change, 360) : change);
            if (number.get(scene) != value
                    && number.constraint().complaint(value).isEmpty()) {
                scene = number.set(scene, turns ? Degrees.wrapped(value) : value);
            }
        }
        // Last, because moving the target swings the orbit, and moving an object carries the probe.
        scene = scene.withCamera(cameraAt(t)).withProbe(from.probe().towards(to.probe(), t));
        return Conflicts.in(scene).isPresent() ? to : scene;
    }

    private Camera cameraAt(double t) {
        Camera a = from.camera();
        Camera b = to.camera();
        if (a.equals(b)) {
            return b;
        }
        double elevation = a.offset().elevation()
                + t * (b.offset().elevation() - a.offset().elevation());
        double azimuth = a.offset().azimuth()
                + t * Math.IEEEremainder(b.offset().azimuth() - a.offset().azimuth(), 360);
        Vec3 offset = Heading.direction(elevation, azimuth).times(a.distance() + t * (b.distance() - a.distance()));
        Vec3 target = a.target().towards(b.target(), t);
        return new Camera(target.plus(offset), target, a.fov() + t * (b.fov() - a.fov()));
    }

    private List<NumberParameter> sliding() {
        return Parameters.in(from)
                .filter(parameter ->
                        !UNSLID.contains(parameter.name()) && !parameter.name().startsWith("camera."))
                .filter(parameter -> parameter.existsIn(to))
                .flatMap(Parameter::numbers)
                .filter(number -> !number.isWhole() && !number.get(from).equals(number.get(to)))
                .toList();
    }
}
