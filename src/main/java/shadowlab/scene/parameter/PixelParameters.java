package shadowlab.scene.parameter;

import static shadowlab.scene.parameter.Concept.DEPTH;
import static shadowlab.scene.parameter.Concept.PLAIN;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Screen;
import shadowlab.scene.Settings;
import shadowlab.scene.TrianglePair;

/** The parameters of the screen, and of the loose triangles that are drawn on it. */
public final class PixelParameters {
    private static final Access<Screen> GRID = Access.SETTINGS.then(Settings::screen, Settings::withScreen);
    private static final Access<TrianglePair> PAIR = Access.SETTINGS.then(Settings::pair, Settings::withPair);

    public static final List<Parameter<?>> SCREEN = List.of(
            new SwitchParameter("screen.coarse", PLAIN, GRID.then(Screen::coarse, Screen::withCoarse)),
            NumberParameter.whole(
                    "screen.rows",
                    PLAIN,
                    GRID.matteringIf(Screen::coarse).then(Screen::rows, Screen::withRows),
                    new Range(4, 96, 2, Unit.COUNT),
                    Rule.whole(1, 400)),
            new NumberParameter(
                    "screen.near",
                    DEPTH,
                    GRID.then(Screen::near, Screen::withNear),
                    Range.lengths(0, 10),
                    Rule.NOT_NEGATIVE),
            new NumberParameter(
                    "screen.far",
                    DEPTH,
                    GRID.then(Screen::far, Screen::withFar),
                    Range.lengths(0, 50),
                    Rule.NOT_NEGATIVE),
            new SwitchParameter("screen.tracesHit", Concept.HIT, GRID.then(Screen::tracesHit, Screen::withTracesHit)));

    public static final List<Parameter<?>> TRIANGLES = Stream.<Parameter<?>>concat(
                    Stream.of(
                            new SwitchParameter(
                                    "triangles.both", PLAIN, PAIR.then(TrianglePair::both, TrianglePair::withBoth)),
                            ChoiceParameter.of(
                                    "triangles.paint",
                                    PLAIN,
                                    PAIR.then(TrianglePair::paint, TrianglePair::withPaint),
                                    TrianglePair.Paint.class),
                            new NumberParameter(
                                    "triangles.alpha",
                                    PLAIN,
                                    PAIR.then(TrianglePair::alpha, TrianglePair::withAlpha),
                                    Range.SHARE,
                                    Rule.SHARE),
                            new NumberParameter(
                                    "triangles.push",
                                    DEPTH,
                                    PAIR.then(TrianglePair::push, TrianglePair::withPush),
                                    Range.lengths(-2, 2)),
                            new SwitchParameter(
                                    "triangles.depthTest",
                                    DEPTH,
                                    PAIR.then(TrianglePair::depthTest, TrianglePair::withDepthTest)),
                            new SwitchParameter(
                                    "triangles.stencil",
                                    PLAIN,
                                    PAIR.then(TrianglePair::stencil, TrianglePair::withStencil))),
                    IntStream.range(0, 6).mapToObj(PixelParameters::corner))
            .toList();

    private PixelParameters() {}

    /** Counted from 0, and named from {@code triangles.v1}. */
    public static VectorParameter corner(int index) {
        Access<Vec3> corner = PAIR.matteringIf(pair -> index < 3 * pair.count())
                .then(pair -> pair.corners().get(index), (pair, to) -> pair.withCorner(index, to));
        return new VectorParameter(
                "triangles.v" + (index + 1), PLAIN, corner, Range.lengths(-3, 3), Range.lengths(0, 4), false);
    }
}
