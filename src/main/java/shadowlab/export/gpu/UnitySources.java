package shadowlab.export.gpu;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import shadowlab.effect.Edit;
import shadowlab.effect.ShaderFolder;
import shadowlab.io.Source;
import shadowlab.scene.Scene;

/** A technique for Unity's Universal Render Pipeline: its shader, the script that feeds it, and the steps to set it up. */
final class UnitySources {

    private UnitySources() {}

    static boolean existFor(Scene scene) {
        return ShaderFolder.has(ShaderFolder.forUnity(scene.technique().name(), "shader"))
                && Edit.in(scene).isEmpty();
    }

    /** By file name. Unity needs a script's file to have the name of its class. */
    static Map<String, String> of(Scene scene) {
        Function<String, String> text = extension ->
                ShaderFolder.text(ShaderFolder.forUnity(scene.technique().name(), extension));
        String name = text.apply("cs").replaceFirst("(?s).*?public class (\\w+).*", "$1");
        Source.BuiltIn readMe = new Source.BuiltIn(
                "shaders/" + ShaderFolder.forUnity(scene.technique().name(), "md"));
        return new TreeMap<>(Map.of(
                name + ".shader",
                text.apply("shader"),
                name + ".cs",
                text.apply("cs"),
                "README.md",
                readMe.translated().text(1)));
    }
}
