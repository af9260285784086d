package shadowlab.effect;

import java.util.List;
import java.util.function.Function;
import shadowlab.scene.Scene;

/**
 * Something of a scene's that a uniform can ask for by name.
 *
 * @param size 1 for a number, 2 to 4 for a vector, and 16 for a matrix, whose numbers come column by column
 */
public record SceneValue(int size, Function<Scene, List<Double>> reader) {
    static String typeFor(int size) {
        return switch (size) {
            case 1 -> "float";
            case 16 -> "mat4";
            default -> "vec" + size;
        };
    }
}
