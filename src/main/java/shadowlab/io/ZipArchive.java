package shadowlab.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import shadowlab.error.BadInput;
import shadowlab.text.Text;

/** The files in a zip, and in the zips that it holds, as model sites nest them. Nothing is unpacked onto the disk. */
public final class ZipArchive implements AutoCloseable {
    private static final int MOST_FILES = 20_000;

    /** A zip of zeros unpacks to a thousand times its size. */
    private static final int MOST_MEGABYTES_READ = 4 * Limits.MEGABYTES;

    private final Source source;
    private final ZipFile zip;
    private final Map<String, Entry> entries = new TreeMap<>();
    private long bytesRead;

    private interface StreamOpener {
        InputStream open() throws IOException;
    }

    private record Entry(long size, StreamOpener opener) {}

    public ZipArchive(Source source) {
        this.source = source;
        source.head(0);
        if (source.size() > (long) Limits.MEGABYTES * Source.MEGABYTE) {
            throw BadInput.tooLarge(source.name(), Limits.MEGABYTES);
        }
        try {
            // A name that is not marked as UTF-8 is kept byte for byte.
            zip = new ZipFile(source.file().orElseThrow(), StandardCharsets.ISO_8859_1);
        } catch (IOException | IllegalArgumentException unreadable) {
            throw damaged();
        }
    }

    /** Lists them, which must be done before any is read. */
    public List<Source> files() {
        outerFiles();
        List.copyOf(entries.keySet()).stream()
                .filter(path -> FileSearch.folded(path).endsWith(".zip"))
                .forEach(this::addInner);
        return listed();
    }

    /** The same, without opening the zips that it holds. */
    public List<Source> outerFiles() {
        zip.stream().forEach(entry -> add("", entry, new Entry(entry.getSize(), () -> zip.getInputStream(entry))));
        return listed();
    }

    private List<Source> listed() {
        return entries.keySet().stream()
                .<Source>map(path -> new Source.InZip(this, path))
                .toList();
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException unclosable) {
            throw damaged();
        }
    }

    Source source() {
        return source;
    }

    boolean holds(String path) {
        return entries.containsKey(path);
    }

    long size(String path) {
        return entry(path).size();
    }

    byte[] head(String path, int count) {
        try (InputStream in = entry(path).opener().open()) {
            return read(in, count);
        } catch (IOException | IllegalArgumentException unreadable) {
            throw damaged();
        }
    }

    /** Sites move files to other folders, so the file with the right name that shares the most of the path is taken. */
    String near(String from, String written) {
        Set<String> names =
                TextDecoder.spellings(written).map(ZipArchive::fileName).collect(Collectors.toSet());
        String meant = FileSearch.folded(from.substring(0, from.lastIndexOf('/') + 1) + written.replace('\\', '/'))
                .replace("/./", "/")
                .replaceFirst("[^/]+/\\.\\./", "");
        return entries.keySet().stream()
                .filter(path ->
                        TextDecoder.spellings(path).map(ZipArchive::fileName).anyMatch(names::contains))
                .max(Comparator.comparingInt(path -> sharedStart(FileSearch.folded(path), meant)))
                .orElse(written);
    }

    private Entry entry(String path) {
        return Optional.ofNullable(entries.get(path))
                .orElseThrow(() -> new BadInput(source.name(), Text.of("zip.noFile", path)));
    }

    private void add(String folder, ZipEntry listed, Entry entry) {
        String path = folder + TextDecoder.name(listed.getName());
        if (!listed.isDirectory()
                && !path.contains("__MACOSX")
                && !fileName(path).startsWith("._")) {
            entries.put(path, entry);
        }
        if (entries.size() > MOST_FILES) {
            throw new BadInput(source.name(), Limits.exceeded(MOST_FILES, "files"));
        }
    }

    private void addInner(String path) {
        byte[] bytes = new Source.InZip(this, path).bytes(Limits.MEGABYTES);
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry listed = in.getNextEntry(); listed != null; listed = in.getNextEntry()) {
                byte[] held = read(in, Limits.MEGABYTES * Source.MEGABYTE + 1);
                if (held.length > Limits.MEGABYTES * Source.MEGABYTE) {
                    throw BadInput.tooLarge(source.name() + "/" + path + "/" + listed.getName(), Limits.MEGABYTES);
                }
                add(path + "/", listed, new Entry(held.length, () -> new ByteArrayInputStream(held)));
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            ReadLog.warn(source, Text.of("zip.innerDamaged", path));
        }
    }

    private byte[] read(InputStream in, int count) throws IOException {
        LoadProgress.reached(0);
        byte[] bytes = in.readNBytes(count);
        bytesRead += bytes.length;
        if (bytesRead > (long) MOST_MEGABYTES_READ * Source.MEGABYTE) {
            throw new BadInput(source.name(), Limits.exceeded(MOST_MEGABYTES_READ, "MB when unpacked"));
        }
        return bytes;
    }

    private BadInput damaged() {
        return new BadInput(source.name(), Text.of("zip.damaged"));
    }

    private static String fileName(String path) {
        return FileSearch.folded(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
    }

    private static int sharedStart(String one, String other) {
        int differs = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return differs < 0 ? Integer.MAX_VALUE : differs;
    }
}
