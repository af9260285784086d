package shadowlab.scene.parameter;

/** A parameter that is on or off. */
public record SwitchParameter(String name, Concept concept, Access<Boolean> access) implements Parameter<Boolean> {}
