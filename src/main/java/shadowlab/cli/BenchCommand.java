package shadowlab.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import shadowlab.analysis.BenchScene;
import shadowlab.analysis.FrameTimes;
import shadowlab.debugger.TrialRun;
import shadowlab.drawing.ViewDrawing;
import shadowlab.effect.Edit;
import shadowlab.io.Limits;
import shadowlab.io.Source;
import shadowlab.io.scene.Edits;
import shadowlab.io.scene.SceneReader;
import shadowlab.lesson.Course;
import shadowlab.presentation.Evaluation;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.render.SubSceneSupport;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.shading.Drawable;
import shadowlab.text.Spelling;
import shadowlab.text.Text;
import shadowlab.ui.view.FirstFrameScale;
import shadowlab.ui.window.WindowBenchmark;

@Command(name = "bench")
final class BenchCommand implements Runnable {
    private static final int LEAST_TRIANGLES = 100;

    private static final int EDITED_WIDTH = 600;
    private static final int EDITED_HEIGHT = 400;
    private static final String HEADER = "technique\ttriangles\tms_per_frame";

    @Spec
    private CommandSpec spec;

    @Option(names = "--technique", split = ",", paramLabel = "T", descriptionKey = "cli.bench.technique")
    private List<String> techniques = List.of();

    @Option(names = "--triangles", split = ",", paramLabel = "N", descriptionKey = "cli.bench.triangles")
    private List<Integer> sizes = List.of(7000, 70_000, 700_000);

    @Option(names = "--renderer", paramLabel = "software|subscene", descriptionKey = "cli.bench.renderer")
    private RenderCommand.Renderer renderer = RenderCommand.Renderer.SOFTWARE;

    @Option(names = "--light", paramLabel = "sun|lamp", descriptionKey = "cli.bench.light")
    private Light.Kind light = Light.Kind.SUN;

    @Option(names = "--window", descriptionKey = "cli.bench.window")
    private boolean window;

    @Option(names = "--start", descriptionKey = "cli.bench.start")
    private boolean start;

    @Option(names = "--scene", paramLabel = "SCENE", descriptionKey = "cli.bench.scene")
    private @Nullable String file;

    @Option(names = "--edit", descriptionKey = "cli.bench.edit")
    private boolean edit;

    @Option(names = "--grade", descriptionKey = "cli.bench.grade")
    private boolean grade;

    @Option(names = "--lesson", split = ",", paramLabel = "LESSON", descriptionKey = "cli.bench.lesson")
    private List<String> lessons = List.of();

    @Override
    public void run() {
        if (grade) {
            spec.commandLine().getOut().println("homework\thand_ins\tseconds");
            Course.HOMEWORK.forEach(name -> spec.commandLine()
                    .getOut()
                    .printf(
                            Locale.ROOT,
                            "%s\t%d\t%.0f%n",
                            name,
                            GradingBenchmark.STUDENTS,
                            GradingBenchmark.seconds(name)));
            return;
        }
        if (start) {
            // It says what is missing, if this machine can open no window.
            FxRuntime.call(() -> true);
            spec.commandLine().getOut().println("stage\tms");
            StartBenchmark.medians()
                    .forEach((stage, millis) ->
                            spec.commandLine().getOut().printf(Locale.ROOT, "%s\t%.0f%n", stage, millis));
            return;
        }
        if (file != null) {
            timeScene(file);
            return;
        }
        List<TechniqueId> chosen = chosen();
        if (sizes.stream().anyMatch(size -> size < LEAST_TRIANGLES || size > Limits.TRIANGLES)) {
            throw new ParameterException(
                    spec.commandLine(), Text.of("cli.bench.badTriangles", LEAST_TRIANGLES, Limits.TRIANGLES));
        }
        // Or a frame would wait for the screen.
        System.setProperty("prism.vsync", "false");
        System.setProperty("javafx.animation.fullspeed", "true");
        if (!lessons.isEmpty()) {
            WindowTimes.ofLessons(lessons, spec.commandLine().getOut());
            return;
        }
        spec.commandLine().getOut().println(HEADER);
        if (window) {
            WindowTimes.ofPanes(spec.commandLine().getOut());
            return;
        }
        chosen.forEach(technique -> sizes.forEach(size -> print(
                technique.name(),
                size,
                edit ? ofEdits(BenchScene.of(technique, size, light).at(0)) : millis(technique, size))));
    }

    private List<TechniqueId> chosen() {
        Map<String, TechniqueId> known = new LinkedHashMap<>(Techniques.IDS);
        known.values().removeIf(technique -> !technique.hasScenery());
        List<String> usual = renderer == RenderCommand.Renderer.SUBSCENE
                ? List.of("none", "planar")
                : List.of("none", "planar", "shadow-map", "mesh-decal");
        List<String> names = techniques.isEmpty() ? usual : techniques;
        return names.stream()
                .map(name -> {
                    TechniqueId technique = known.get(name);
                    if (technique == null) {
                        throw new ParameterException(
                                spec.commandLine(), Spelling.unknown("technique", name, known.keySet()));
                    }
                    if (renderer == RenderCommand.Renderer.SUBSCENE
                            && !SubSceneSupport.canDraw(
                                    Techniques.standardScene().withTechnique(technique))) {
                        throw new ParameterException(spec.commandLine(), Text.of("cli.bench.softwareOnly", name));
                    }
                    return technique;
                })
                .toList();
    }

    private double millis(TechniqueId technique, int triangles) {
        BenchScene scene = BenchScene.of(technique, triangles, light);
        if (technique.name().equals("mesh-decal")) {
            return FrameTimes.medianOf(frame -> new Evaluation(scene.at(frame)).overlays());
        }
        return renderer == RenderCommand.Renderer.SUBSCENE
                ? FxRuntime.callWith3d(() -> WindowBenchmark.ofSubScene(scene)).join()
                : inSoftware(scene::at);
    }

    private static double inSoftware(IntFunction<Scene> frames) {
        return FrameTimes.medianOf(frame -> ViewDrawing.picture(
                RenderRequest.of(frames.apply(frame), BenchScene.WIDTH, BenchScene.HEIGHT, false), 1, () -> false));
    }

    /** Each text has a new constant above its first pass, so that no shader of the last one can be used again. */
    private static double ofEdits(Scene scene) {
        Edit opened = Edits.of(scene);
        AtomicInteger edits = new AtomicInteger();
        return FrameTimes.medianOf(frame -> {
            String text = opened.document()
                    .original()
                    .replaceFirst(
                            "(?m)^\\s*#\\s*pragma\\s+pass",
                            "const int editNumber = " + edits.incrementAndGet() + ";\n$0");
            Scene edited =
                    opened.with(TrialRun.of(text, opened, scene, () -> false)).applyTo(scene);
            // The window tries two coarser frames first, in case the new text is slow.
            FirstFrameScale.SCALES.forEach(scale -> ViewDrawing.picture(
                    RenderRequest.of(edited, (int) (scale * EDITED_WIDTH), (int) (scale * EDITED_HEIGHT), false)
                            .withGrid(),
                    1,
                    () -> false));
        });
    }

    private void timeScene(String name) {
        if (spec.commandLine().getParseResult().matchedOptionsSet().size() > (edit ? 2 : 1)) {
            throw new ParameterException(spec.commandLine(), Text.of("cli.bench.sceneAlone"));
        }
        Scene scene = SceneReader.read(Source.onDisk(name));
        double millis = edit ? ofEdits(scene) : inSoftware(frame -> BenchScene.turned(scene, frame));
        spec.commandLine().getOut().println(HEADER);
        print(
                scene.technique().name(),
                Drawable.allIn(scene).stream()
                        .mapToInt(it -> it.model().triangleCount())
                        .sum(),
                millis);
    }

    private void print(String name, int triangles, double millis) {
        WindowTimes.print(name, triangles, millis, spec.commandLine().getOut());
    }
}
