package shadowlab.ui.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import shadowlab.collections.Lists;
import shadowlab.drawing.Drawing;
import shadowlab.drawing.PaneDrawings;
import shadowlab.export.ExportFigure;
import shadowlab.lesson.Fault;
import shadowlab.lesson.LessonSummary;
import shadowlab.lesson.Step;
import shadowlab.presentation.ViewState;
import shadowlab.text.Language;
import shadowlab.ui.FxImages;
import shadowlab.ui.Layouts;

/** A small picture that is drawn in the background while it is in a window, and then remembered. */
public final class Thumbnail extends StackPane {
    private static final int MOST_KEPT = 150;

    /** Only used on the UI thread. */
    private static final Map<List<Object>, List<Image>> KEPT = new HashMap<>();

    private final ImageView view = new ImageView();
    private final RenderLoop<List<Image>> loop;
    private final Timeline player = new Timeline();

    private Thumbnail(Object key, int frames, IntFunction<Drawing> drawing, double width, double height) {
        List<Object> sized = List.of(key, frames, width, height, Language.current());
        view.setFitWidth(width);
        view.setFitHeight(height);
        player.setCycleCount(Timeline.INDEFINITE);
        Layouts.styled(this, "thumbnail").getChildren().add(view);
        setMinSize(width, height);
        setMaxSize(width, height);
        loop = new RenderLoop<>(drawn -> keep(sized, drawn));
        sceneProperty().addListener((property, was, now) -> {
            show(KEPT.getOrDefault(sized, List.of()));
            int wanted = now != null && view.getImage() == null ? frames : 0;
            loop.whenStill(abandoned -> IntStream.range(0, wanted)
                    .takeWhile(i -> i == 0 || !abandoned.getAsBoolean())
                    .mapToObj(i -> draw(drawing.apply(i), width, height))
                    .toList());
        });
    }

    /** One that shows only in motion moves, if it may. */
    public static Thumbnail of(Fault fault, boolean mended, double width, boolean mayMove) {
        Thumbnail thumbnail = new Thumbnail(
                List.of(fault.id(), mended),
                mayMove ? fault.frames() : 1,
                frame -> fault.drawing(mended, frame),
                width,
                Math.rint(width * 2 / 3));
        thumbnail.setAccessibleText(mended ? fault.cure() : fault.seen());
        return thumbnail;
    }

    public static Thumbnail of(LessonSummary lesson, double width, double height) {
        return new Thumbnail(
                List.of(lesson.stepIds(), lesson.source().stamp()),
                1,
                frame -> {
                    Step cover = lesson.lesson().get().cover();
                    return PaneDrawings.PLAIN.bare(ViewState.of(cover.start(), cover.presentation()));
                },
                width,
                height);
    }

    private static Image draw(Drawing drawing, double width, double height) {
        return FxImages.of(ExportFigure.small(drawing, width, height).picture((int)
                Math.round(width * javafx.stage.Screen.getPrimary().getOutputScaleX())));
    }

    private void keep(List<Object> key, List<Image> frames) {
        if (KEPT.size() >= MOST_KEPT) {
            KEPT.clear();
        }
        if (!frames.isEmpty()) {
            KEPT.put(key, frames);
            show(frames);
        }
    }

    private void show(List<Image> frames) {
        player.stop();
        frames.stream().findFirst().ifPresent(view::setImage);
        if (frames.size() > 1 && getScene() != null) {
            player.getKeyFrames()
                    .setAll(Lists.generate(
                            frames.size(),
                            i -> new KeyFrame(
                                    Duration.seconds((i + 1) * Fault.SECONDS_A_FRAME),
                                    event -> view.setImage(frames.get(i)))));
            player.play();
        }
    }
}
