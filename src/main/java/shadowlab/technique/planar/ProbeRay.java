package shadowlab.technique.planar;

import java.util.Optional;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Intersection;
import shadowlab.geometry.Line;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;

/** The ray of light through the probe, P = L0 + d L, and where it meets the plane. */
public record ProbeRay(Line line, Plane plane, boolean reversed) {

    /** Whether and where the light that passes the probe arrives. */
    public enum Case {
        AHEAD,
        BEHIND,
        PARALLEL,
        CONTAINED
    }

    public static ProbeRay of(Scene scene) {
        Light light = scene.light();
        Vec3 travel = light.travelAt(scene.probe());
        return new ProbeRay(
                new Line(scene.probe(), light.reversed() ? travel.negated() : travel),
                scene.floor().plane(),
                light.reversed());
    }

    public Optional<Intersection.Hit> hit() {
        return line.meet(plane).hit();
    }

    public Case outcome() {
        Intersection meeting = line.meet(plane);
        if (meeting instanceof Intersection.Hit hit) {
            return (reversed ? hit.d() <= 0 : hit.d() >= 0) ? Case.AHEAD : Case.BEHIND;
        }
        return meeting instanceof Intersection.Parallel ? Case.PARALLEL : Case.CONTAINED;
    }

    /** The angle between the ray and the plane, from 0 to 90. */
    public double slant() {
        return Math.abs(90 - Degrees.between(line.direction(), plane.normal()));
    }

    /** The point of the plane that is nearest to the probe. */
    Vec3 foot() {
        return plane().foot(line().origin());
    }
}
