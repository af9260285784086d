package shadowlab.io;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import shadowlab.asset.AssetOrigin;
import shadowlab.error.BadInput;
import shadowlab.text.Language;
import shadowlab.text.Text;

/** A file to read: on the disk, in a zip, or packed with the program. */
public sealed interface Source {
    int MEGABYTE = 1 << 20;

    /** As it is named in messages. */
    String name();

    /** The file that a path written in this one refers to. */
    Source neighbour(String path);

    /** Whether it is an ordinary file. A device or a pipe that a file names could keep a reader waiting for ever. */
    boolean exists();

    /** Its full path, unless it is built in. */
    Optional<File> file();

    /** Changes whenever the file does. */
    default long stamp() {
        return file().map(it -> 31 * it.lastModified() + it.length()).orElse(0L);
    }

    default long size() {
        return file().map(File::length).orElseGet(() -> (long) bytes(Limits.MEGABYTES).length);
    }

    /** At most so many bytes from its start. */
    byte[] head(int count);

    default AssetOrigin origin() {
        return new AssetOrigin(fileName(), file());
    }

    /** What to throw if it does not exist: the given complaint, unless that cannot be known. */
    default BadInput missing(BadInput complaint) {
        try {
            if (this instanceof OnDisk disk) {
                FileSearch.requireSpellable(disk.path());
            }
            return complaint;
        } catch (BadInput unspellable) {
            return unspellable;
        }
    }

    /** The whole file, which is refused if it is larger than the limit. */
    byte[] bytes(int mostMegabytes);

    default String text(int mostMegabytes) {
        return TextDecoder.decode(bytes(mostMegabytes), name());
    }

    /** Without its folders. */
    default String fileName() {
        return name().substring(Math.max(name().lastIndexOf('/'), name().lastIndexOf(File.separatorChar)) + 1);
    }

    /** In lower case, without the dot. */
    default String extension() {
        int dot = fileName().lastIndexOf('.');
        return dot < 0 ? "" : fileName().substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    static Source onDisk(String path) {
        return new OnDisk(new File(path));
    }

    record OnDisk(File path) implements Source {
        @Override
        public String name() {
            return path.getPath();
        }

        @Override
        public Source neighbour(String written) {
            File found = FileSearch.near(Objects.requireNonNullElse(path.getParentFile(), new File(".")), written);
            return new OnDisk(new File(found.getPath().replaceFirst("^\\.[/\\\\]", "")));
        }

        @Override
        public boolean exists() {
            return path.isFile();
        }

        @Override
        public Optional<File> file() {
            try {
                return Optional.of(path.getCanonicalFile());
            } catch (IOException unnameable) {
                return Optional.of(path.getAbsoluteFile());
            }
        }

        @Override
        public byte[] bytes(int mostMegabytes) {
            int limit = mostMegabytes * MEGABYTE;
            // A pipe or a device has no length, so the count of bytes read is checked too.
            byte[] bytes = path.length() <= limit ? head(limit + 1) : new byte[0];
            if (path.length() > limit || bytes.length > limit) {
                throw BadInput.tooLarge(name(), mostMegabytes);
            }
            return bytes;
        }

        @Override
        public byte[] head(int count) {
            FileSearch.requireSpellable(path);
            ReadLog.opened(path);
            if (!path.exists() || path.isDirectory()) {
                throw new BadInput(name(), path.exists() ? Text.of("file.isFolder") : Text.of("file.missing"));
            }
            try (InputStream in = new FileInputStream(path)) {
                if (path.length() == 0) {
                    return in.readNBytes(count);
                }
                // Read in one piece, a large file takes half the memory.
                byte[] bytes = new byte[(int) Math.min(count, path.length())];
                int read = in.readNBytes(bytes, 0, bytes.length);
                return read == bytes.length ? bytes : Arrays.copyOf(bytes, read);
            } catch (IOException unreadable) {
                throw new BadInput(name(), Text.of("file.unreadable", String.valueOf(unreadable.getMessage())));
            }
        }
    }

    record InZip(ZipArchive archive, String path) implements Source {
        @Override
        public String name() {
            return archive.source().name() + "/" + path;
        }

        @Override
        public Source neighbour(String written) {
            return new InZip(archive, archive.near(path, written));
        }

        @Override
        public boolean exists() {
            return archive.holds(path);
        }

        @Override
        public Optional<File> file() {
            return archive.source().file();
        }

        @Override
        public long size() {
            return archive.size(path);
        }

        @Override
        public byte[] head(int count) {
            return archive.head(path, count);
        }

        @Override
        public byte[] bytes(int mostMegabytes) {
            if (size() > (long) mostMegabytes * MEGABYTE) {
                throw BadInput.tooLarge(name(), mostMegabytes);
            }
            return head((int) size());
        }
    }

    record BuiltIn(String name) implements Source {
        /** The file of the same name in the folder of the current language, if there is one. */
        public Source translated() {
            Source own = neighbour(Language.current().code() + "/" + fileName());
            return own.exists() ? own : this;
        }

        @Override
        public Source neighbour(String path) {
            // A jar does not know "..".
            return new BuiltIn(
                    path.startsWith("/")
                            ? path.substring(1)
                            : Path.of(name)
                                    .resolveSibling(path)
                                    .normalize()
                                    .toString()
                                    .replace(File.separatorChar, '/'));
        }

        @Override
        public boolean exists() {
            return Source.class.getResource("/" + name) != null;
        }

        @Override
        public Optional<File> file() {
            return Optional.empty();
        }

        @Override
        public byte[] head(int count) {
            byte[] bytes = bytes(Limits.MEGABYTES);
            return Arrays.copyOf(bytes, Math.min(count, bytes.length));
        }

        @Override
        public byte[] bytes(int mostMegabytes) {
            try (InputStream in = Source.class.getResourceAsStream("/" + name)) {
                if (in == null) {
                    throw new BadInput(name, Text.of("file.missing"));
                }
                return in.readAllBytes();
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }
}
