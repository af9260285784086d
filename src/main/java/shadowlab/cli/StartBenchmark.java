package shadowlab.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.stage.Stage;
import shadowlab.collections.Lists;
import shadowlab.storage.UserFolder;
import shadowlab.ui.state.Pulses;
import shadowlab.ui.window.MainWindow;

/** Times new Java processes, from their start to what they have drawn: the program's first start, and an empty window. */
final class StartBenchmark {
    private static final int ROUNDS = 7;
    private static final String EMPTY = "empty-window";

    private StartBenchmark() {}

    /** The median milliseconds to each stage. The two kinds of process take turns, so that noise affects both alike. */
    static Map<String, Double> medians() {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        try {
            Path home = Files.createTempDirectory("shadowlab-start");
            for (int round = 0; round < ROUNDS; round++) {
                time(List.of(), EMPTY, home, times);
                time(ManagementFactory.getRuntimeMXBean().getInputArguments(), "program", home, times);
            }
            try (Stream<Path> files = Files.walk(home)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        Map<String, Double> medians = new LinkedHashMap<>();
        times.forEach((stage, all) ->
                medians.put(stage, all.stream().sorted().toList().get(all.size() / 2)));
        return medians;
    }

    private static void time(List<String> options, String what, Path home, Map<String, List<Double>> times)
            throws IOException {
        List<String> command = Lists.concat(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                options,
                List.of("-cp", System.getProperty("java.class.path"), Timed.class.getName(), what));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("SHADOWLAB_HOME", home.toString());
        long start = System.nanoTime();
        try (BufferedReader stages = builder.start().inputReader(StandardCharsets.UTF_8)) {
            stages.lines()
                    .forEach(stage -> times.computeIfAbsent(stage, first -> new ArrayList<>())
                            .add((System.nanoTime() - start) / 1e6));
        }
    }

    /** The timed process. It prints the name of each stage as it reaches it, and ends after the last. */
    static final class Timed {
        private Timed() {}

        public static void main(String[] arguments) {
            System.setProperty("java.awt.headless", "true");
            if (arguments[0].equals(EMPTY)) {
                FxRuntime.call(Timed::openEmpty).join();
                System.out.println(EMPTY);
            } else {
                Stage stage = FxRuntime.openEarly(UserFolder.usual());
                System.out.println("first-words");
                MainWindow window = Main.resume(stage);
                window.textDrawn().join();
                System.out.println("whole-text");
                window.panesDrawn().join();
                System.out.println("all-panes");
            }
            Runtime.getRuntime().halt(0);
        }

        private static CompletableFuture<Void> openEmpty() {
            Stage stage = new Stage();
            stage.setScene(new javafx.scene.Scene(new Group(), 1366, 768));
            stage.show();
            CompletableFuture<Void> drawn = new CompletableFuture<>();
            Pulses.afterDrawing(() -> drawn.complete(null));
            return drawn;
        }
    }
}
