package shadowlab.registry;

import java.util.List;
import java.util.Set;
import shadowlab.effect.Edit;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.scene.parameter.Accessor;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Constraint;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.SwitchParameter;
import shadowlab.scene.parameter.Unit;

/**
 * A second technique, shown on the same scene.
 *
 * @param wiper how far across the view the second one begins, from 0 to 1
 * @param errors whether each is marked where it differs from the ray cast
 */
public record Comparison(Layout layout, TechniqueId rival, double wiper, boolean errors) {
    private static final Key<Layout> LAYOUT = Key.of("compare.layout", Layout.OFF);
    private static final Key<TechniqueId> RIVAL =
            Key.of("compare.with", Techniques.REFERENCE).usedIf(scene -> scene.get(LAYOUT) != Layout.OFF);
    private static final Key<Double> SPLIT =
            Key.of("compare.wiper", 0.5).usedIf(scene -> scene.get(LAYOUT) == Layout.WIPER);
    private static final Key<Boolean> ERRORS = Key.of("compare.errors", false);

    public static final NumberParameter WIPER =
            NumberParameter.of(SPLIT, Concept.PLAIN, new Range(0, 1, 0.002, Unit.FACTOR), Constraint.SHARE);
    public static final List<Parameter<?>> PARAMETERS = List.of(
            ChoiceParameter.of(LAYOUT, Concept.PLAIN),
            ChoiceParameter.of(RIVAL.name(), Concept.PLAIN, Accessor.of(RIVAL), Techniques.IDS),
            WIPER,
            SwitchParameter.of(ERRORS, Concept.PLAIN));

    public enum Layout {
        OFF,
        SIDE_BY_SIDE,
        WIPER
    }

    public static Comparison in(Scene scene) {
        return new Comparison(scene.get(LAYOUT), scene.get(RIVAL), scene.get(SPLIT), scene.get(ERRORS));
    }

    /** The same scene by the technique that it is compared with. */
    public static Scene rivalOf(Scene scene) {
        return Edit.closedIn(scene).withTechnique(scene.get(RIVAL));
    }

    /** With the wiper and the errors. */
    public static Scene againstRayCast(Scene scene) {
        return switchedOff(scene).with(LAYOUT, Layout.WIPER).with(ERRORS, true);
    }

    public static Scene switchedOff(Scene scene) {
        return scene.resetting(Set.of(LAYOUT, RIVAL, SPLIT, ERRORS)::contains);
    }
}
