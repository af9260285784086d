package shadowlab.lesson;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shadowlab.error.BadInput;
import shadowlab.io.AtomicFile;
import shadowlab.io.Limits;
import shadowlab.io.Source;
import shadowlab.text.Text;

/** Puts the models, pictures and effects that a lesson reads beside a copy of it. */
final class NeededFiles {
    private NeededFiles() {}

    /** Each keeps its path from the lesson. One from outside the lesson's folder is found again by its name. */
    static List<File> copy(Lesson lesson, File out) {
        Path from = lesson.source()
                .file()
                .map(File::getParentFile)
                .orElse(new File("."))
                .toPath();
        File to = out.getAbsoluteFile().getParentFile();
        List<File> copies = new ArrayList<>();
        for (Source needed : lesson.files().subList(1, lesson.files().size())) {
            Path path = needed.file().orElseThrow().toPath();
            File copy =
                    new File(to, path.startsWith(from) ? from.relativize(path).toString() : needed.fileName());
            copy(needed, copy);
            copies.add(copy);
        }
        return copies;
    }

    private static void copy(Source needed, File copy) {
        byte[] bytes = needed.bytes(Limits.MEGABYTES);
        if (!copy.exists()) {
            copy.getParentFile().mkdirs();
            AtomicFile.write(copy, stream -> stream.write(bytes));
        } else if (!Arrays.equals(bytes, new Source.OnDisk(copy).bytes(Limits.MEGABYTES))) {
            throw new BadInput(copy.getPath(), Text.of("copy.nameTaken"));
        }
    }
}
