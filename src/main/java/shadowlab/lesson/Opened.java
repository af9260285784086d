package shadowlab.lesson;

import java.io.File;
import java.util.Set;
import shadowlab.asset.Model;
import shadowlab.files.BadInput;
import shadowlab.files.ModelReader;
import shadowlab.files.SceneReader;
import shadowlab.files.Source;
import shadowlab.scene.Scene;

/** What a file or a name turns out to hold. */
public sealed interface Opened {

    record OfLesson(Lesson lesson) implements Opened {}

    record OfScene(Scene scene) implements Opened {}

    record OfModel(Model model) implements Opened {}

    static Opened file(Source source) {
        if (Set.of("md", "markdown").contains(source.extension())) {
            return new OfLesson(LessonChecker.checked(new LessonReader(source).read()));
        }
        return ModelReader.isModel(source)
                ? new OfModel(ModelReader.read(source))
                : new OfScene(SceneReader.read(source));
    }

    /** A file, or else a built-in lesson by its number or name. */
    static Opened named(String name) {
        return isFile(name) ? file(Source.onDisk(name)) : new OfLesson(builtIn(name));
    }

    /** Whether a name on the command line is meant as a file, even if there is none. */
    static boolean isFile(String name) {
        return new File(name).isFile() || !Source.onDisk(name).extension().isEmpty();
    }

    static Lesson builtIn(String name) {
        return Course.lesson(Course.find(name)
                .orElseThrow(() -> new BadInput(
                        name,
                        "there is no such file or lesson; the lessons are " + String.join(", ", Course.names()))));
    }
}
