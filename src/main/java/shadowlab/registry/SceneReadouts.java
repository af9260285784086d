package shadowlab.registry;

import java.util.List;
import shadowlab.collections.Lists;
import shadowlab.effect.supply.Supplies;
import shadowlab.scene.parameter.Parameter;
import shadowlab.technique.Readout;
import shadowlab.technique.ReadoutUniforms;
import shadowlab.technique.SceneMarks;
import shadowlab.technique.Technique;

/** The readouts that need no frame, and all else that a user's effect can ask for. */
public final class SceneReadouts {
    public static final List<Readout> ALL = Lists.concat(SceneMarks.READOUTS, Techniques.all(Technique::readouts));

    private SceneReadouts() {}

    /** What every effect is supplied with, and what each technique adds. */
    public static Supplies declared() {
        return Supplies.COMMON.and(Techniques.all(Technique::supplies));
    }

    /** Those, with every readout and parameter. */
    public static Supplies forEffects() {
        return declared()
                .and(ReadoutUniforms.of(
                        ALL,
                        Parameters.names().stream()
                                .<Parameter<?>>flatMap(name -> Parameters.find(name).stream())
                                .toList()));
    }
}
