package shadowlab.scene;

/** How a scene says which technique draws it. The name is the one in files and commands. */
public record TechniqueId(String name, Input input) {
    /** What the technique makes its picture from. */
    public enum Input {
        LIGHT,
        PROJECTORS,
        /** Not even the floor and the objects. */
        NOTHING
    }

    public boolean needsProjector() {
        return input == Input.PROJECTORS;
    }

    public boolean hasScenery() {
        return input != Input.NOTHING;
    }
}
