package shadowlab.scene.parameter;

import shadowlab.scene.Concept;

/** A parameter that is on or off. */
public record SwitchParameter(String name, Concept concept, Access<Boolean> access) implements Parameter<Boolean> {}
