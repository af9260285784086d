package shadowlab.files;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file so that it is at every moment either all old or all new, even if the program or the disk fails. */
public final class AtomicFile {
    private AtomicFile() {}

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(File file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** A link is followed, and a file keeps its permissions. */
    public static void write(File file, Content content) {
        try {
            Path target = file.getCanonicalFile().toPath();
            boolean exists = Files.exists(target);
            if (exists && !(Files.isRegularFile(target) && Files.isWritable(target))) {
                throw new BadInput(file.getPath(), "it cannot be saved, since it is read-only or is not a file");
            }
            Path draft = target.resolveSibling(".shadowlab-" + UUID.randomUUID() + ".tmp");
            try {
                fill(draft, content);
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | InvalidPathException failed) {
            // The system's reason comes in brackets after the draft's name, which would only confuse.
            throw new BadInput(
                    file.getPath(),
                    "it cannot be saved: "
                            + String.valueOf(failed.getMessage()).replaceFirst("^.*(?:\\.tmp \\(|: )(.*?)\\)?$", "$1"));
        }
    }

    private static void fill(Path draft, Content content) throws IOException {
        try (FileOutputStream file = new FileOutputStream(draft.toFile())) {
            OutputStream out = new BufferedOutputStream(file);
            content.writeTo(out);
            out.flush();
            file.getFD().sync();
        }
    }
}
