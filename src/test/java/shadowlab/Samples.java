package shadowlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import shadowlab.files.Place;
import shadowlab.files.SceneReader;
import shadowlab.files.Source;
import shadowlab.files.Yaml;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;

/** Random values and small files for tests. */
public final class Samples {
    private Samples() {}

    public static Vec3 vector(java.util.Random random, double size) {
        return new Vec3(random.nextDouble(-size, size), random.nextDouble(-size, size), random.nextDouble(-size, size));
    }

    public static Vector3d joml(Vec3 v) {
        return new Vector3d(v.x(), v.y(), v.z());
    }

    public static void assertNear(Vec3 actual, Vec3 expected, double tolerance) {
        assertThat(actual.distanceTo(expected))
                .as("distance from %s to %s", actual, expected)
                .isLessThanOrEqualTo(tolerance);
    }

    /** The standard scene with these changes, written as in a scene file. */
    public static Scene scene(String changes) {
        return new SceneReader()
                .change(Scene.standard(), Yaml.parse(changes, "the scene", new Place(Source.onDisk("sample.yaml"), 1)));
    }

    public static Source file(Path folder, String name, String text) {
        return file(folder, name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Source file(Path folder, String name, byte[] bytes) {
        try {
            return new Source.OnDisk(Files.write(folder.resolve(name), bytes).toFile());
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    /** The same text as different editors and systems save it. */
    public static List<byte[]> asPeopleSaveIt(String text) {
        String marked = "\ufeff" + text;
        return List.of(
                marked.getBytes(StandardCharsets.UTF_8),
                marked.getBytes(StandardCharsets.UTF_16LE),
                marked.getBytes(StandardCharsets.UTF_16BE),
                text.getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(Charset.forName("windows-1252")),
                text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
                text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                text.strip().getBytes(StandardCharsets.UTF_8));
    }
}
