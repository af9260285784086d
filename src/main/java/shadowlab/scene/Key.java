package shadowlab.scene;

import java.util.function.Predicate;

/** Names one value that a {@link Scene} holds beside its world. Any package can declare its own. */
public final class Key<T> {
    private final String name;
    private final T usual;
    private final boolean isFault;
    private final Predicate<Scene> matters;

    private Key(String name, T usual, boolean isFault, Predicate<Scene> matters) {
        this.name = name;
        this.usual = usual;
        this.isFault = isFault;
        this.matters = matters;
    }

    /** The name is the one in files. A scene has the usual value until it is given another. */
    public static <T> Key<T> of(String name, T usual) {
        return new Key<>(name, usual, false, scene -> true);
    }

    /** A value that shaders get wrong. {@link Scene#faultless} puts the right one back. */
    public static <T> Key<T> fault(String name, T right) {
        return new Key<>(name, right, true, scene -> true);
    }

    /** For a value that has an effect only in some scenes. Elsewhere its control is hidden. */
    public Key<T> usedIf(Predicate<Scene> condition) {
        return new Key<>(name, usual, isFault, condition);
    }

    public String name() {
        return name;
    }

    public T usual() {
        return usual;
    }

    public boolean mattersIn(Scene scene) {
        return matters.test(scene);
    }

    boolean isFault() {
        return isFault;
    }

    @Override
    public String toString() {
        return name;
    }
}
