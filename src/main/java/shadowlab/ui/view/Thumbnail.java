package shadowlab.ui.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import shadowlab.drawing.Drawing;
import shadowlab.drawing.PaneDrawings;
import shadowlab.export.ExportFigure;
import shadowlab.lesson.Fault;
import shadowlab.lesson.LessonSummary;
import shadowlab.lesson.Step;
import shadowlab.presentation.ViewState;
import shadowlab.ui.FxImages;
import shadowlab.ui.Layouts;

/** A small picture that is drawn in the background while it is in a window, and then remembered. */
public final class Thumbnail extends StackPane {
    private static final int MOST_KEPT = 100;

    /** Only used on the UI thread. */
    private static final Map<List<Object>, Image> KEPT = new HashMap<>();

    private final ImageView view = new ImageView();
    private final RenderLoop<Optional<Image>> loop;

    private Thumbnail(Object key, Supplier<Drawing> drawing, double width, double height) {
        List<Object> sized = List.of(key, width, height);
        view.setFitWidth(width);
        view.setFitHeight(height);
        view.setImage(KEPT.get(sized));
        Layouts.styled(this, "thumbnail").getChildren().add(view);
        setMinSize(width, height);
        setMaxSize(width, height);
        loop = new RenderLoop<>(drawn -> drawn.ifPresent(image -> keep(sized, image)));
        sceneProperty().addListener((property, was, now) -> {
            boolean wanted = now != null && view.getImage() == null;
            loop.whenStill(abandoned -> wanted ? Optional.of(draw(drawing.get(), width, height)) : Optional.empty());
        });
    }

    public static Thumbnail of(Fault fault, boolean mended, double width) {
        Thumbnail thumbnail = new Thumbnail(
                List.of(fault.id(), mended), () -> fault.drawing(mended), width, Math.rint(width * 2 / 3));
        thumbnail.setAccessibleText(mended ? fault.cure() : fault.seen());
        return thumbnail;
    }

    public static Thumbnail of(LessonSummary lesson, double width, double height) {
        return new Thumbnail(
                List.of(lesson.stepIds(), lesson.source().stamp()),
                () -> {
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

    private void keep(List<Object> key, Image image) {
        if (KEPT.size() >= MOST_KEPT) {
            KEPT.clear();
        }
        KEPT.put(key, image);
        view.setImage(image);
    }
}
