package shadowlab.files;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;

/** A file to read: on the disk, or packed with the program. */
public sealed interface Source {
    int MEGABYTE = 1 << 20;

    /** As it is named in messages. */
    String name();

    /** The file that a path written in this one refers to. */
    Source neighbour(String path);

    boolean exists();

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

    record OnDisk(File file) implements Source {
        @Override
        public String name() {
            return file.getPath();
        }

        @Override
        public Source neighbour(String path) {
            File other = new File(path.replace('\\', '/'));
            return new OnDisk(other.isAbsolute() ? other : new File(file.getParentFile(), other.getPath()));
        }

        @Override
        public boolean exists() {
            return file.exists();
        }

        @Override
        public byte[] bytes(int mostMegabytes) {
            if (!file.exists() || file.isDirectory()) {
                throw new BadInput(name(), file.exists() ? "this is a folder, not a file" : "there is no such file");
            }
            int limit = mostMegabytes * MEGABYTE;
            try (InputStream in = new FileInputStream(file)) {
                // A pipe or a device has no length, so the count of bytes read is checked too.
                if (file.length() <= limit) {
                    byte[] bytes = in.readNBytes(limit + 1);
                    if (bytes.length <= limit) {
                        return bytes;
                    }
                }
                throw new BadInput(name(), "the file is larger than the limit of " + mostMegabytes + " MB");
            } catch (IOException unreadable) {
                throw new BadInput(name(), "the file cannot be read: " + unreadable.getMessage());
            }
        }
    }

    record BuiltIn(String name) implements Source {
        @Override
        public Source neighbour(String path) {
            return new BuiltIn(name.substring(0, name.lastIndexOf('/') + 1) + path);
        }

        @Override
        public boolean exists() {
            return Source.class.getResource("/" + name) != null;
        }

        @Override
        public byte[] bytes(int mostMegabytes) {
            try (InputStream in = Source.class.getResourceAsStream("/" + name)) {
                if (in == null) {
                    throw new BadInput(name, "there is no such file");
                }
                return in.readAllBytes();
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }
}
