package shadowlab.scene.parameter;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import shadowlab.scene.Key;
import shadowlab.scene.Scene;

/**
 * Reads one part of a scene, and makes a scene with that part changed.
 *
 * @param exists whether a scene has the part at all, as it may not have a projector
 * @param matters whether the part has any effect, as the sun's elevation has none under a lamp
 */
public record Accessor<T>(
        Function<Scene, T> reader,
        BiFunction<Scene, T, Scene> writer,
        Predicate<Scene> exists,
        Predicate<Scene> matters) {

    public static <T> Accessor<T> of(Key<T> key) {
        return new Accessor<>(
                scene -> scene.get(key), (scene, value) -> scene.with(key, value), scene -> true, key::mattersIn);
    }

    public static <T> Accessor<T> of(Function<Scene, T> reader, BiFunction<Scene, T, Scene> writer) {
        return new Accessor<>(reader, writer, scene -> true, scene -> true);
    }

    /** A part of this part. */
    <U> Accessor<U> then(Function<T, U> inner, BiFunction<T, U, T> with) {
        return new Accessor<>(
                reader.andThen(inner),
                (scene, value) -> writer.apply(scene, with.apply(reader.apply(scene), value)),
                exists,
                matters);
    }

    Accessor<T> existingIf(Predicate<Scene> condition) {
        return new Accessor<>(reader, writer, condition, condition.and(matters));
    }

    Accessor<T> matteringIf(Predicate<T> condition) {
        return when(scene -> condition.test(reader.apply(scene)));
    }

    /** It matters only in these scenes. */
    Accessor<T> when(Predicate<Scene> condition) {
        return new Accessor<>(reader, writer, exists, matters.and(condition));
    }
}
