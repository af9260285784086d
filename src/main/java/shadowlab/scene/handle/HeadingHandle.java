package shadowlab.scene.handle;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Line;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.PlaneParameters;

/**
 * Swings a direction about a pivot: the sun about the probe, or the normal about P0.
 *
 * @param pitch an elevation, or a tilt from upright
 * @param reach how far from the pivot the mark is drawn, if that may change to keep it under the pointer
 */
public record HeadingHandle(
        Vec3 pivot,
        NumberParameter pitch,
        boolean isTilt,
        NumberParameter azimuth,
        @Nullable NumberParameter reach) implements Handle {

    public static HeadingHandle sun(Scene scene) {
        return new HeadingHandle(
                scene.probe(), LightParameters.ELEVATION, false, LightParameters.AZIMUTH, LightParameters.DISTANCE);
    }

    public static HeadingHandle normal(Scene scene) {
        return new HeadingHandle(scene.floor().point(), PlaneParameters.TILT, true, PlaneParameters.AZIMUTH, null);
    }

    @Override
    public List<NumberParameter> parameters() {
        return List.of(pitch, azimuth);
    }

    @Override
    public Scene drag(DragStart grab, Line pointer, boolean oneAxis) {
        boolean turns = grab.editable().allows(azimuth) && !oneAxis;
        Vec3 offset = turns ? turned(grab, pointer) : pitched(grab, pointer);
        Heading heading = Heading.UP.withAzimuth(azimuth.get(grab.scene())).withVector(offset);
        double elevation = turns ? heading.elevation() : Degrees.atan2(offset.y(), offset.dot(bearing(grab)));
        Scene scene = grab.set(grab.scene(), pitch, isTilt ? Math.IEEEremainder(90 - elevation, 360) : elevation);
        scene = turns ? grab.set(scene, azimuth, heading.azimuth()) : scene;
        return reach == null ? scene : reach.set(scene, reach.range().nearest(offset.length()));
    }

    /** The level direction of the azimuth at which the drag began. */
    private Vec3 bearing(DragStart grab) {
        return Heading.direction(0, azimuth.get(grab.scene()));
    }

    /** From the pivot to the pointer, within the upright plane that holds the direction. */
    private Vec3 pitched(DragStart grab, Line pointer) {
        Vec3 side = Vec3.Y.cross(bearing(grab));
        boolean facesViewer = Math.abs(side.dot(grab.view().back())) > 0.25;
        Optional<Vec3> inPlane = facesViewer ? grab.on(side, pointer) : Optional.empty();
        return inPlane.map(point -> point.minus(pivot))
                .orElseGet(() -> onSphere(grab, pointer).across(side));
    }

    private Vec3 turned(DragStart grab, Line pointer) {
        if (grab.flat() || !grab.editable().allows(pitch)) {
            return grab.on(grab.flat() ? grab.view().back() : Vec3.Y, pointer)
                    .orElse(grab.at())
                    .minus(pivot);
        }
        return onSphere(grab, pointer);
    }

    /** On the half of the sphere where the drag began. Beyond the sphere's rim, it is the ray's nearest point. */
    private Vec3 onSphere(DragStart grab, Line pointer) {
        Vec3 along = pointer.direction().unit();
        Vec3 start = grab.at().minus(pivot);
        Vec3 nearest = pointer.origin().minus(pivot).across(along);
        double depth = Math.sqrt(Math.max(0, start.dot(start) - nearest.dot(nearest)));
        boolean farHalf = start.dot(grab.at().minus(grab.view().eye())) > 0;
        return nearest.plus(along.times(farHalf ? depth : -depth));
    }
}
