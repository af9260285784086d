package shadowlab.scene.parameter;

import java.util.List;
import shadowlab.scene.MapFrame;
import shadowlab.scene.MapLookup;
import shadowlab.scene.MapPass;
import shadowlab.scene.Settings;

/** The parameters of the shadow map: how it is made, and then what can be got wrong. */
public final class MapParameters {
    private static final Access<MapPass> PASS = Access.SETTINGS.then(Settings::map, Settings::withMap);
    private static final Access<MapFrame> FRAME = PASS.then(MapPass::frame, MapPass::withFrame);
    private static final Access<MapFrame> BY_HAND = FRAME.matteringIf(frame -> !frame.fitted());
    private static final Access<MapLookup> LOOKUP = PASS.then(MapPass::lookup, MapPass::withLookup);

    public static final NumberParameter RULER = new NumberParameter(
            "shadowMap.ruler",
            Concept.DEPTH,
            PASS.then(MapPass::ruler, MapPass::withRuler),
            Range.lengths(0, 16),
            Rule.NOT_NEGATIVE);

    public static final List<Parameter<?>> ALL = List.of(
            NumberParameter.whole(
                    "shadowMap.size",
                    Concept.DEPTH,
                    PASS.then(MapPass::size, MapPass::withSize),
                    new Range(8, 2048, 8, Unit.COUNT),
                    Rule.whole(1, 16_384)),
            new NumberParameter(
                    "shadowMap.bias",
                    Concept.HIT,
                    LOOKUP.then(MapLookup::bias, MapLookup::withBias),
                    new Range(-0.02, 0.1, 0.0002, Unit.DEPTH)),
            new NumberParameter(
                    "shadowMap.slope",
                    Concept.HIT,
                    LOOKUP.then(MapLookup::slope, MapLookup::withSlope),
                    Range.factors(0, 3)),
            NumberParameter.whole(
                    "shadowMap.filter",
                    Concept.PLAIN,
                    PASS.then(MapPass::filter, MapPass::withFilter),
                    Range.counts(0, 3),
                    Rule.whole(0, 8)),
            new SwitchParameter("shadowMap.grid", Concept.TEXTURE, PASS.then(MapPass::grid, MapPass::withGrid)),
            new SwitchParameter("shadowMap.fitted", Concept.LIGHT, FRAME.then(MapFrame::fitted, MapFrame::withFitted)),
            VectorParameter.point(
                    "shadowMap.target", Concept.LIGHT, BY_HAND.then(MapFrame::target, MapFrame::withTarget), -2, 5),
            new NumberParameter(
                    "shadowMap.width",
                    Concept.LIGHT,
                    BY_HAND.when(scene -> scene.light().isSun()).then(MapFrame::width, MapFrame::withWidth),
                    Range.lengths(1, 20),
                    Rule.POSITIVE),
            new NumberParameter(
                    "shadowMap.fov",
                    Concept.LIGHT,
                    BY_HAND.when(scene -> !scene.light().isSun()).then(MapFrame::fov, MapFrame::withFov),
                    Range.degrees(10, 150),
                    Rule.FIELD_OF_VIEW),
            new NumberParameter(
                    "shadowMap.near",
                    Concept.DEPTH,
                    BY_HAND.then(MapFrame::near, MapFrame::withNear),
                    Range.lengths(0.05, 5),
                    Rule.NOT_NEGATIVE),
            new NumberParameter(
                    "shadowMap.far",
                    Concept.DEPTH,
                    BY_HAND.then(MapFrame::far, MapFrame::withFar),
                    Range.lengths(1, 20),
                    Rule.POSITIVE),
            RULER,
            new SwitchParameter(
                    "shadowMap.fromCamera",
                    Concept.PLAIN,
                    LOOKUP.then(MapLookup::fromCamera, MapLookup::withFromCamera)),
            new SwitchParameter("shadowMap.testZ", Concept.DEPTH, LOOKUP.then(MapLookup::testZ, MapLookup::withTestZ)),
            new SwitchParameter(
                    "shadowMap.linear", Concept.DEPTH, LOOKUP.then(MapLookup::linear, MapLookup::withLinear)),
            new SwitchParameter(
                    "shadowMap.inverseTranspose",
                    Concept.NORMAL,
                    LOOKUP.then(MapLookup::inverseTranspose, MapLookup::withInverseTranspose)));

    private MapParameters() {}
}
