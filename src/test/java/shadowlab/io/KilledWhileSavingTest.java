package shadowlab.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadowlab.storage.KeyValueFile;
import shadowlab.storage.KeyValueStore;
import shadowlab.storage.UserFolder;

class KilledWhileSavingTest {
    private static final String FILE = "progress.json";

    /** Saves one name after another, and prints each once it is saved. */
    public static final class Saver {
        public static void main(String[] arguments) {
            KeyValueStore store = new KeyValueStore(
                    new KeyValueFile(new UserFolder(new File(arguments[0])), FILE, System.out::println));
            for (int i = 0; i < 100_000; i++) {
                store.put(arguments[1] + i, "x".repeat(2000));
                store.save();
                System.out.println(arguments[1] + i);
            }
        }
    }

    @Test
    void twoProgramsThatAreKilledAsTheySaveLoseNothingThatWasSaved(@TempDir File home) throws Exception {
        Random random = new Random(3);
        List<String> saved = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            List<Process> savers = List.of(start(home, "a" + round + "-"), start(home, "b" + round + "-"));
            for (Process saver : savers) {
                BufferedReader said = saver.inputReader();
                for (int lines = 3 + random.nextInt(10); lines > 0; lines--) {
                    saved.add(said.readLine());
                }
                Thread.sleep(random.nextInt(12));
                saver.toHandle().destroyForcibly();
                saver.waitFor();
                said.lines().forEach(saved::add);
            }

            List<String> notices = new ArrayList<>();
            assertThat(new KeyValueFile(new UserFolder(home), FILE, notices::add)
                            .read()
                            .keySet())
                    .containsAll(saved);
            assertThat(notices).isEmpty();
        }
    }

    private static Process start(File home, String prefix) throws IOException {
        return new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Saver.class.getName(),
                        home.getPath(),
                        prefix)
                .redirectErrorStream(true)
                .start();
    }
}
