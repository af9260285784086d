package shadowlab.ui.window;

import java.io.File;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.stage.Stage;
import shadowlab.analysis.FrameTimes;
import shadowlab.analysis.ReferenceScene;
import shadowlab.figure.Viewport;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.Opened;
import shadowlab.presentation.Snapshot;
import shadowlab.render.Shot;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.CameraParameters;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.storage.Home;
import shadowlab.ui.state.Lab;
import shadowlab.ui.view.SubSceneRenderer;

/** Times frames on the screen, for {@code bench}. A pulse waits for the frame before it, so their gaps are the times. */
public final class Timing {
    private Timing() {}

    /** In milliseconds, as in a drag. */
    public static CompletableFuture<Double> ofSubScene(ReferenceScene reference) {
        SubSceneRenderer renderer = new SubSceneRenderer(false);
        renderer.setSmooth(false);
        Stage stage = new Stage();
        Platform.setImplicitExit(false);
        stage.setScene(new javafx.scene.Scene(new Group(renderer.node()), ReferenceScene.WIDTH, ReferenceScene.HEIGHT));
        stage.show();
        Viewport viewport = Shot.of(reference.start(), ReferenceScene.WIDTH, ReferenceScene.HEIGHT, false)
                .viewport();
        return medianOf(frame -> renderer.draw(
                        new Snapshot(reference.at(frame)).coats(true),
                        reference.at(frame),
                        viewport,
                        List.of(),
                        List.of()))
                .whenComplete((millis, failure) -> stage.hide());
    }

    /** The step with the most kinds of pane, in a window that keeps no progress. */
    public record InWindow(Lab lab, Scene start) {
        private static final int STEP = 4;

        public static InWindow open() {
            Lesson lesson = Opened.builtIn("2");
            MainWindow window = MainWindow.open(
                    new Stage(),
                    Opened.of(lesson),
                    STEP,
                    new Home(new File(System.getProperty("java.io.tmpdir"), "shadowlab-bench")));
            return new InWindow(window.lab(), lesson.steps().get(STEP).start());
        }

        public int triangles() {
            return start.objects().get(0).model().triangleCount();
        }

        /** Drags the sun. */
        public CompletableFuture<Double> allPanes() {
            return dragging(LightParameters.ELEVATION);
        }

        /** Orbits the camera. */
        public CompletableFuture<Double> viewAlone() {
            return dragging(CameraParameters.ELEVATION);
        }

        private CompletableFuture<Double> dragging(NumberParameter angle) {
            return medianOf(frame -> lab.edit(angle.set(start, angle.get(start) + 15 * Math.sin(0.05 * frame))));
        }
    }

    private static CompletableFuture<Double> medianOf(IntConsumer frame) {
        CompletableFuture<Double> median = new CompletableFuture<>();
        FrameTimes times = new FrameTimes();
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                if (times.beginFrame()) {
                    frame.accept(times.frames());
                } else {
                    stop();
                    median.complete(times.median());
                }
            }
        }.start();
        return median;
    }
}
