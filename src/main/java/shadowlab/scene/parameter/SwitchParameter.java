package shadowlab.scene.parameter;

import shadowlab.scene.Key;

/** A parameter that is on or off. */
public record SwitchParameter(String name, Concept concept, Access<Boolean> access) implements Parameter<Boolean> {
    public static SwitchParameter of(Key<Boolean> key, Concept concept) {
        return new SwitchParameter(key.name(), concept, Access.of(key));
    }
}
