package shadowlab.ui.window;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import shadowlab.export.Export;
import shadowlab.export.Sweep;
import shadowlab.text.Text;
import shadowlab.ui.FxImages;
import shadowlab.ui.Layouts;
import shadowlab.ui.view.RenderLoop;

/** What an export will look like: its picture, the two ends of a GIF, or the first lines of a text. */
final class ExportPreview extends HBox {
    private static final double WIDTH = 500;
    private static final double HEIGHT = 190;
    private static final int MOST_LINES = 10;

    private final RenderLoop<Runnable> loop = new RenderLoop<>(Runnable::run);

    ExportPreview() {
        Layouts.styled(this, "preview").setId("export-preview");
        setMinHeight(HEIGHT + 12);
        setMaxHeight(HEIGHT + 12);
        setAccessibleText(Text.of("export.preview"));
        getChildren().add(Layouts.label(Text.of("export.preview"), "reading"));
    }

    void show(Export export, Export.Format format, Export.Page page, Optional<Sweep> sweep) {
        double scale = Math.min(WIDTH / (sweep.isPresent() ? 2 : 1) / page.width(), HEIGHT / page.height());
        // With twice the pixels, for a sharp picture.
        Export.Page small = new Export.Page(
                (int) Math.ceil(2 * scale * page.width()),
                (int) Math.ceil(2 * scale * page.height()),
                page.background());
        loop.whenStill(abandoned -> {
            if (!format.isPicture()) {
                String text = export.text(format, page)
                        .replace("\ufeff", "")
                        .lines()
                        .limit(MOST_LINES)
                        .collect(Collectors.joining("\n"));
                return () -> getChildren().setAll(Layouts.label(text, "source"));
            }
            List<BufferedImage> pictures =
                    sweep.map(it -> export.ends(it, small)).orElseGet(() -> List.of(export.picture(small)));
            return () -> getChildren()
                    .setAll(pictures.stream().map(ExportPreview::halfSize).toList());
        });
    }

    private static Node halfSize(BufferedImage picture) {
        ImageView view = new ImageView(FxImages.of(picture));
        view.setFitWidth(picture.getWidth() / 2.0);
        view.setFitHeight(picture.getHeight() / 2.0);
        return view;
    }
}
