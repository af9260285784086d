package shadowlab.scene.parameter;

import java.util.List;
import shadowlab.scene.Scene;
import shadowlab.scene.ScreenSettings;
import shadowlab.scene.SpiralPlacement;

/** The parameters of the scene as a whole: its probe, its time, how much it holds, and its screen. */
public final class SceneParameters {
    public static final VectorParameter PROBE =
            VectorParameter.point("probe", Concept.PROBE, Accessor.of(Scene::probe, Scene::withProbe), -2, 5);

    public static final NumberParameter OBJECT_COUNT = NumberParameter.whole(
            "count.objects",
            Concept.PLAIN,
            Accessor.of(scene -> scene.objects().size(), SpiralPlacement::withObjects),
            Range.counts(1, 12),
            Constraint.whole(0, SpiralPlacement.MOST_OBJECTS));

    public static final NumberParameter PROJECTOR_COUNT = NumberParameter.whole(
            "count.projectors",
            Concept.LIGHT,
            Accessor.of((Scene scene) -> scene.projectors().size(), SpiralPlacement::withProjectors)
                    .when(scene -> scene.technique().needsProjector()),
            Range.counts(1, 8),
            Constraint.whole(1, SpiralPlacement.MOST_PROJECTORS));

    public static final NumberParameter TIME =
            NumberParameter.of(Scene.TIME, Concept.PLAIN, new Range(0, 1, 0.01, Unit.SECONDS), Constraint.ANY);

    public static final List<Parameter<?>> SCREEN = List.of(
            SwitchParameter.of(ScreenSettings.COARSE, Concept.PLAIN),
            NumberParameter.whole(
                    ScreenSettings.ROWS, Concept.PLAIN, new Range(4, 96, 2, Unit.COUNT), Constraint.whole(1, 400)),
            NumberParameter.of(ScreenSettings.NEAR, Concept.DEPTH, Range.lengths(0, 10), Constraint.NOT_NEGATIVE),
            NumberParameter.of(ScreenSettings.FAR, Concept.DEPTH, Range.lengths(0, 50), Constraint.NOT_NEGATIVE),
            SwitchParameter.of(ScreenSettings.TRACES_HIT, Concept.HIT));

    private SceneParameters() {}
}
