package shadowlab.scene.parameter;

import shadowlab.scene.Key;

/** A parameter that is on or off. */
public record SwitchParameter(String name, Concept concept, Accessor<Boolean> access) implements Parameter<Boolean> {
    public static SwitchParameter of(Key<Boolean> key, Concept concept) {
        return new SwitchParameter(key.name(), concept, Accessor.of(key));
    }
}
