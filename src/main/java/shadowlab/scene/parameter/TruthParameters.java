package shadowlab.scene.parameter;

import java.util.List;
import shadowlab.scene.Comparison;
import shadowlab.scene.Settings;
import shadowlab.scene.Softness;
import shadowlab.scene.Technique;

/** The parameters of the ray cast, and of comparing techniques with it and with each other. */
public final class TruthParameters {
    private static final Access<Softness> SOFTNESS = Access.SETTINGS.then(Settings::softness, Settings::withSoftness);
    private static final Access<Comparison> COMPARE =
            Access.SETTINGS.then(Settings::comparison, Settings::withComparison);

    public static final List<Parameter<?>> RAY_CAST = List.of(
            new NumberParameter(
                    "light.radius",
                    Concept.LIGHT,
                    SOFTNESS.then(Softness::radius, Softness::withRadius),
                    Range.lengths(0, 2),
                    Rule.NOT_NEGATIVE),
            NumberParameter.whole(
                    "light.rays",
                    Concept.LIGHT,
                    SOFTNESS.then(Softness::rays, Softness::withRays),
                    Range.counts(1, 32),
                    Rule.whole(1, 256)));

    public static final NumberParameter WIPER = new NumberParameter(
            "compare.wiper",
            Concept.PLAIN,
            COMPARE.matteringIf(it -> it.layout() == Comparison.Layout.WIPER)
                    .then(Comparison::wiper, Comparison::withWiper),
            new Range(0, 1, 0.002, Unit.FACTOR),
            Rule.SHARE);

    public static final List<Parameter<?>> COMPARISON = List.of(
            ChoiceParameter.of(
                    "compare.layout",
                    Concept.PLAIN,
                    COMPARE.then(Comparison::layout, Comparison::withLayout),
                    Comparison.Layout.class),
            ChoiceParameter.of(
                    "compare.with",
                    Concept.PLAIN,
                    COMPARE.matteringIf(it -> it.layout() != Comparison.Layout.OFF)
                            .then(Comparison::rival, Comparison::withRival),
                    Technique.class),
            WIPER,
            new SwitchParameter(
                    "compare.errors", Concept.PLAIN, COMPARE.then(Comparison::errors, Comparison::withErrors)));

    private TruthParameters() {}
}
