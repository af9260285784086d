package shadowlab.scene.parameter;

import static shadowlab.scene.Concept.DEPTH;
import static shadowlab.scene.Concept.PLAIN;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Pair;
import shadowlab.scene.Screen;
import shadowlab.scene.Settings;

/** The parameters of the screen, and of the loose triangles that are drawn on it. */
public final class PixelParameters {
    private static final Access<Screen> GRID = Access.SETTINGS.then(Settings::screen, Settings::withScreen);
    private static final Access<Pair> PAIR = Access.SETTINGS.then(Settings::pair, Settings::withPair);

    public static final List<Parameter<?>> SCREEN = List.of(
            new SwitchParameter("screen.coarse", PLAIN, GRID.then(Screen::coarse, Screen::withCoarse)),
            new NumberParameter(
                    "screen.rows",
                    PLAIN,
                    GRID.matteringIf(Screen::coarse)
                            .then(screen -> (double) screen.rows(), (screen, to) -> screen.withRows(to.intValue())),
                    new Range(4, 96, 2, Unit.COUNT),
                    Rule.wholeUpTo(400)),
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
                    Rule.NOT_NEGATIVE));

    public static final List<Parameter<?>> TRIANGLES = Stream.<Parameter<?>>concat(
                    Stream.of(
                            new SwitchParameter("triangles.both", PLAIN, PAIR.then(Pair::both, Pair::withBoth)),
                            ChoiceParameter.of(
                                    "triangles.paint",
                                    PLAIN,
                                    PAIR.then(Pair::paint, Pair::withPaint),
                                    Pair.Paint.class),
                            new NumberParameter(
                                    "triangles.alpha",
                                    PLAIN,
                                    PAIR.then(Pair::alpha, Pair::withAlpha),
                                    Range.SHARE,
                                    Rule.SHARE),
                            new NumberParameter(
                                    "triangles.push",
                                    DEPTH,
                                    PAIR.then(Pair::push, Pair::withPush),
                                    Range.lengths(-2, 2)),
                            new SwitchParameter(
                                    "triangles.depthTest", DEPTH, PAIR.then(Pair::depthTest, Pair::withDepthTest)),
                            new SwitchParameter(
                                    "triangles.stencil", PLAIN, PAIR.then(Pair::stencil, Pair::withStencil))),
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
