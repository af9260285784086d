package shadowlab.lesson;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.collections.Lists;
import shadowlab.error.BadInput;
import shadowlab.io.Source;
import shadowlab.io.image.PictureReader;
import shadowlab.io.model.ModelReader;
import shadowlab.io.scene.AssetCache;
import shadowlab.io.scene.Edits;
import shadowlab.io.scene.EffectReader;
import shadowlab.io.scene.SceneReader;
import shadowlab.scene.Scene;
import shadowlab.text.Text;

/** What a file or a name turns out to hold. */
public sealed interface OpenedFile {

    /** At least one, in order. */
    record OfLessons(List<Lesson> lessons) implements OpenedFile {}

    record OfScene(Scene scene, Optional<File> file) implements OpenedFile {}

    record OfModel(Model model) implements OpenedFile {}

    record OfPicture(Picture picture) implements OpenedFile {}

    static OpenedFile of(Lesson lesson) {
        return new OfLessons(List.of(lesson));
    }

    static OpenedFile file(File file) {
        Source source = new Source.OnDisk(file);
        if (file.isDirectory()) {
            return LessonFolder.open(file);
        }
        if (isLesson(source) || Playlist.isPlaylist(source)) {
            return of(lesson(source));
        }
        if (PictureReader.isPicture(source)) {
            return new OfPicture(AssetCache.picture(source));
        }
        if (EffectReader.isEffect(source)) {
            // With no file, or saving the scene would write over the effect.
            return new OfScene(Edits.onDefaultScene(source), Optional.empty());
        }
        return ModelReader.isModel(source)
                ? new OfModel(AssetCache.freshModel(source))
                : new OfScene(SceneReader.read(source), source.file());
    }

    static boolean isLesson(Source source) {
        return Set.of("md", "markdown").contains(source.extension());
    }

    /** A playlist is read as one lesson. */
    static Lesson lesson(Source source) {
        return Playlist.isPlaylist(source)
                ? Playlist.read(source).asLesson()
                : new LessonReader(source).read(LessonChecker::checked);
    }

    /** A file, or else a built-in lesson by its number or name. */
    static OpenedFile named(String name) {
        return isFile(name) ? file(new File(name)) : of(builtIn(name));
    }

    /** Whether a name on the command line is meant as a file or a folder, even if there is none. */
    static boolean isFile(String name) {
        return new File(name).isFile()
                || (new File(name).isDirectory() && Course.find(name).isEmpty())
                || !Source.onDisk(name).extension().isEmpty();
    }

    /** The lessons' files that a name on the command line stands for. */
    static List<Source> lessonFiles(String name) {
        if (!isFile(name)) {
            return List.of(Course.source(builtInName(name)));
        }
        return new File(name).isDirectory() ? LessonFolder.filesIn(new File(name)) : List.of(Source.onDisk(name));
    }

    static Lesson builtIn(String name) {
        return Course.lesson(builtInName(name));
    }

    private static String builtInName(String name) {
        return Course.find(name)
                .or(() -> Course.findHomework(name))
                .orElseThrow(() -> Source.onDisk(name)
                        .missing(new BadInput(
                                name,
                                Text.of(
                                        "lessonFile.unknown",
                                        Text.list(Lists.concat(Course.names(), Course.HOMEWORK))))));
    }
}
