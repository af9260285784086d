package shadowlab.scene.parameter;

import static shadowlab.scene.parameter.Concept.NORMAL;
import static shadowlab.scene.parameter.Concept.PLANE;

import java.util.List;
import shadowlab.asset.MaskPictures;
import shadowlab.geometry.Heading;
import shadowlab.scene.Floor;
import shadowlab.scene.Scene;

/** The parameters of the floor. */
public final class PlaneParameters {
    private static final Accessor<Floor> FLOOR = Accessor.of(Scene::floor, Scene::withFloor);
    private static final Accessor<Heading> HEADING = FLOOR.then(Floor::normal, Floor::withNormal);

    public static final VectorParameter POINT =
            VectorParameter.point("plane.point", PLANE, FLOOR.then(Floor::point, Floor::withPoint), -2, 3);
    public static final NumberParameter TILT = new NumberParameter(
            "plane.tilt",
            NORMAL,
            HEADING.then(n -> 90 - n.elevation(), (n, tilt) -> n.withElevation(90 - tilt)),
            Range.degrees(-60, 60));
    public static final NumberParameter AZIMUTH = new NumberParameter(
            "plane.azimuth", NORMAL, HEADING.then(Heading::azimuth, Heading::withAzimuth), Range.COMPASS);
    public static final VectorParameter NORMAL_VECTOR =
            VectorParameter.direction("plane.normal", NORMAL, HEADING.then(Heading::vector, Heading::withVector));
    public static final NumberParameter LENGTH = new NumberParameter(
            "plane.length",
            NORMAL,
            HEADING.then(n -> n.vector().length(), Heading::withLength),
            Range.factors(0.25, 3),
            Constraint.POSITIVE);
    public static final NumberParameter SIZE = new NumberParameter(
            "plane.size",
            PLANE,
            FLOOR.then(Floor::size, Floor::withSize),
            new Range(2, 20, 0.5, Unit.LENGTH),
            Constraint.POSITIVE);
    public static final VectorParameter CENTRE =
            VectorParameter.point("plane.centre", PLANE, FLOOR.then(Floor::centreOrPoint, Floor::withCentre), -2, 3);

    public static final List<Parameter<?>> ALL = List.of(
            POINT,
            TILT,
            AZIMUTH,
            NORMAL_VECTOR,
            LENGTH,
            SIZE,
            CENTRE,
            new PictureParameter(
                    "plane.picture", PLANE, FLOOR.then(Floor::picture, Floor::withPicture), MaskPictures.GROUNDS),
            NumberParameter.whole(
                    "plane.tiles",
                    PLANE,
                    FLOOR.matteringIf(floor -> !MaskPictures.isNone(floor.picture()))
                            .then(Floor::tiles, Floor::withTiles),
                    Range.counts(1, 16),
                    Constraint.whole(1, 1000)),
            new VectorParameter(
                    "plane.colour",
                    PLANE,
                    FLOOR.then(Floor::colour, Floor::withColour),
                    Range.SHARE,
                    Range.SHARE,
                    false),
            SwitchParameter.of(Floor.GRID, PLANE));

    private PlaneParameters() {}
}
