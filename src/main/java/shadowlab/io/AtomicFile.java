package shadowlab.io;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.locks.LockSupport;
import shadowlab.error.BadInput;
import shadowlab.text.Text;

/** Writes a file so that it is at every moment either all old or all new, even if the program or the disk fails. */
public final class AtomicFile {
    /** Windows refuses to replace a file while another program, such as a virus scanner, has it open. */
    private static final int MOVE_ATTEMPTS = 30;

    private static final long NANOS_BETWEEN_ATTEMPTS = 50_000_000;

    private AtomicFile() {}

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    interface FileMover {
        void move(File from, File to) throws IOException;
    }

    public static void write(File file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** A link is followed, and a file keeps its permissions. A pipe or a device is simply written to. */
    public static void write(File file, Content content) {
        write(file, content, AtomicFile::move);
    }

    static void write(File file, Content content, FileMover mover) {
        FileSearch.requireSpellable(file);
        try {
            if (file.isDirectory() || (file.exists() && !file.canWrite())) {
                throw new BadInput(file.getPath(), Text.of("file.readOnly"));
            }
            if (file.exists() && !file.isFile()) {
                try (OutputStream device = new BufferedOutputStream(new FileOutputStream(file))) {
                    content.writeTo(device);
                }
            } else {
                replace(Files.isSymbolicLink(file.toPath()) ? linkedFrom(file) : file, content, mover);
            }
        } catch (IOException | InvalidPathException failed) {
            // The system's reason comes in brackets after the temporary file's name, which would only confuse.
            throw new BadInput(
                    file.getPath(),
                    Text.of(
                            "file.unsaved",
                            String.valueOf(failed.getMessage()).replaceFirst("^.*(?:\\.tmp \\(|: )(.*?)\\)?$", "$1")));
        }
    }

    private static File linkedFrom(File link) throws IOException {
        return link.exists()
                ? link.getCanonicalFile()
                : link.toPath()
                        .resolveSibling(Files.readSymbolicLink(link.toPath()))
                        .toFile();
    }

    private static void replace(File target, Content content, FileMover mover) throws IOException {
        File temporary = TemporaryFiles.beside(target);
        try {
            fill(temporary, content);
            if (Files.exists(target.toPath())
                    && Files.getFileAttributeView(target.toPath(), PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary.toPath(), Files.getPosixFilePermissions(target.toPath()));
            }
            movePatiently(temporary, target, mover);
        } finally {
            TemporaryFiles.discard(temporary);
        }
    }

    private static void fill(File temporary, Content content) throws IOException {
        try (FileOutputStream file = new FileOutputStream(temporary)) {
            TemporaryFiles.hold(file.getChannel());
            OutputStream out = new BufferedOutputStream(file);
            content.writeTo(out);
            out.flush();
            file.getFD().sync();
        }
    }

    private static void movePatiently(File temporary, File target, FileMover mover) throws IOException {
        for (int attempt = 1; attempt < MOVE_ATTEMPTS; attempt++) {
            try {
                mover.move(temporary, target);
                return;
            } catch (IOException refused) {
                LockSupport.parkNanos(NANOS_BETWEEN_ATTEMPTS);
            }
        }
        mover.move(temporary, target);
    }

    /** Only the first way works in a folder whose name the locale cannot spell, and only the second on Windows. */
    private static void move(File from, File to) throws IOException {
        if (!from.renameTo(to)) {
            Files.move(from.toPath(), to.toPath(), StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
