package shadowlab.scene.parameter;

import java.util.List;
import shadowlab.scene.Crowd;
import shadowlab.scene.Scene;
import shadowlab.scene.Screen;

/** The parameters of the scene as a whole: its probe, its time, how much it holds, and its screen. */
public final class SceneParameters {
    public static final VectorParameter PROBE =
            VectorParameter.point("probe", Concept.PROBE, Access.of(Scene::probe, Scene::withProbe), -2, 5);

    public static final NumberParameter OBJECT_COUNT = NumberParameter.whole(
            "count.objects",
            Concept.PLAIN,
            Access.of(scene -> scene.objects().size(), Crowd::withObjects),
            Range.counts(1, 12),
            Rule.whole(0, Crowd.MOST_OBJECTS));

    public static final NumberParameter PROJECTOR_COUNT = NumberParameter.whole(
            "count.projectors",
            Concept.LIGHT,
            Access.of((Scene scene) -> scene.projectors().size(), Crowd::withProjectors)
                    .when(scene -> scene.technique().needsProjector()),
            Range.counts(1, 8),
            Rule.whole(1, Crowd.MOST_PROJECTORS));

    public static final NumberParameter TIME =
            NumberParameter.of(Scene.TIME, Concept.PLAIN, new Range(0, 1, 0.01, Unit.SECONDS), Rule.ANY);

    public static final List<Parameter<?>> SCREEN = List.of(
            SwitchParameter.of(Screen.COARSE, Concept.PLAIN),
            NumberParameter.whole(Screen.ROWS, Concept.PLAIN, new Range(4, 96, 2, Unit.COUNT), Rule.whole(1, 400)),
            NumberParameter.of(Screen.NEAR, Concept.DEPTH, Range.lengths(0, 10), Rule.NOT_NEGATIVE),
            NumberParameter.of(Screen.FAR, Concept.DEPTH, Range.lengths(0, 50), Rule.NOT_NEGATIVE),
            SwitchParameter.of(Screen.TRACES_HIT, Concept.HIT));

    private SceneParameters() {}
}
