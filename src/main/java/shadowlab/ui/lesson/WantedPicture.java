package shadowlab.ui.lesson;

import java.util.Set;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import shadowlab.drawing.Drawing;
import shadowlab.drawing.PaneDrawings;
import shadowlab.effect.Edit;
import shadowlab.export.ExportFigure;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Comparison;
import shadowlab.scene.Scene;
import shadowlab.text.Text;
import shadowlab.ui.FxImages;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.ViewStateListener;
import shadowlab.ui.view.RenderLoop;

/** The scene on show, as an exercise's answer draws it. */
final class WantedPicture extends VBox implements ViewStateListener {

    private static final int WIDTH = 270;
    private static final int HEIGHT = 170;

    private final ShaderTask task;
    private final ImageView view = new ImageView();
    private final RenderLoop<Image> loop = new RenderLoop<>(view::setImage);
    private @Nullable Scene requested;

    WantedPicture(ShaderTask task) {
        super(3);
        this.task = task;
        view.setFitWidth(WIDTH);
        view.setFitHeight(HEIGHT);
        view.setAccessibleText(Text.of("shader.wanted"));
        getChildren().addAll(Layouts.label(Text.of("shader.wanted"), "reading"), view);
    }

    @Override
    public void show(ViewState state) {
        Scene scene = Comparison.switchedOff(Edit.closedIn(state.scene()));
        if (!scene.equals(requested)) {
            requested = scene;
            loop.whenStill(abandoned -> {
                Scene answered = task.drawnWith(task.trial().answer(), scene);
                Drawing drawing = PaneDrawings.PLAIN.bare(
                        ViewState.of(answered, state.presentation().withLayers(Set.of("plane"))));
                return FxImages.of(ExportFigure.small(drawing, WIDTH, HEIGHT).picture(2 * WIDTH));
            });
        }
    }
}
