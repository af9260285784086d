package shadowlab.lesson;

import java.util.List;
import java.util.Random;
import shadowlab.io.scene.SettingsReader;
import shadowlab.io.yaml.Yaml;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;

/** Makes the scenes that an exercise is judged on, from the numbers under {@code vary}. */
final class Variation {

    /** The scenes are the same every time. */
    static final long SEED = 1;

    private Variation() {}

    /** Each number, with its range. */
    static List<NumberParameter> read(Yaml ranges, Scene scene) {
        return ranges.entries().stream()
                .map(entry -> {
                    NumberParameter number = SettingsReader.numberParameter(entry.key(), scene, entry.place());
                    return number.withRange(PresentationReader.range(entry, number.range()));
                })
                .toList();
    }

    /** With a spread of 1, each number is anywhere in its range. With 0, it stays as it is. */
    static Scene of(Scene start, List<NumberParameter> varied, Random random, double spread) {
        Scene scene = start;
        for (NumberParameter number : varied) {
            double from = number.get(start);
            double to = number.range().nearest(from + spread * (number.range().at(random.nextDouble()) - from));
            scene = number.constraint().complaint(to).isEmpty() ? number.set(scene, to) : scene;
        }
        return scene;
    }
}
