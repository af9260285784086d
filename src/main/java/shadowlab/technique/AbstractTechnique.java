package shadowlab.technique;

import java.util.List;
import shadowlab.scene.TechniqueId;
import shadowlab.scene.parameter.Parameter;

/** Holds what a technique declares, so that its own class is left with how it draws. */
public abstract class AbstractTechnique implements Technique {
    private final TechniqueId id;
    private final List<Parameter<?>> parameters;
    private final List<Readout> readouts;
    private final List<Layer> layers;

    protected AbstractTechnique(
            TechniqueId id, List<Parameter<?>> parameters, List<Readout> readouts, List<Layer> layers) {
        this.id = id;
        this.parameters = parameters;
        this.readouts = readouts;
        this.layers = layers;
    }

    @Override
    public TechniqueId id() {
        return id;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    @Override
    public List<Readout> readouts() {
        return readouts;
    }

    @Override
    public List<Layer> layers() {
        return layers;
    }
}
