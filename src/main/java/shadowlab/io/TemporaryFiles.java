package shadowlab.io;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The temporary files that {@link AtomicFile} fills. None stays for good, however the program ends. */
final class TemporaryFiles {
    private static final Pattern NAME = Pattern.compile("\\.shadowlab-[-0-9a-f]{36}\\.tmp");

    /** A temporary file is not locked while it waits to be moved. */
    private static final long GRACE_MILLIS = 5000;

    private static final Set<File> OWN = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OWN.forEach(File::delete), "drafts"));
    }

    private TemporaryFiles() {}

    /** Also clears the folder of those whose program was killed. */
    static File beside(File target) {
        File folder = Objects.requireNonNullElse(target.getParentFile(), new File("."));
        Stream.ofNullable(folder.listFiles((parent, name) -> NAME.matcher(name).matches()))
                .flatMap(Arrays::stream)
                .filter(TemporaryFiles::isAbandoned)
                .forEach(File::delete);
        File temporary = new File(folder, ".shadowlab-" + UUID.randomUUID() + ".tmp");
        OWN.add(temporary);
        return temporary;
    }

    /** Tells other programs that a temporary file is in use, until it is closed. */
    static void hold(FileChannel temporary) {
        try {
            temporary.tryLock();
        } catch (IOException noLocksHere) {
            // Some network drives have none, and there the file's age protects it.
        }
    }

    static void discard(File temporary) {
        temporary.delete();
        OWN.remove(temporary);
    }

    private static boolean isAbandoned(File temporary) {
        if (!temporary.isFile()
                || OWN.stream().anyMatch(own -> own.getName().equals(temporary.getName()))
                || System.currentTimeMillis() - temporary.lastModified() < GRACE_MILLIS) {
            return false;
        }
        try (FileInputStream file = new FileInputStream(temporary)) {
            return file.getChannel().tryLock(0, Long.MAX_VALUE, true) != null;
        } catch (IOException | OverlappingFileLockException unknown) {
            return false;
        }
    }
}
