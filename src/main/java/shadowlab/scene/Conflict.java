package shadowlab.scene;

/** Values that contradict each other, and the part of the scene that holds them. */
public record Conflict(String part, String cause) {}
