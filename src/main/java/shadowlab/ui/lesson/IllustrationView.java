package shadowlab.ui.lesson;

import java.awt.image.BufferedImage;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import shadowlab.lesson.Prose;
import shadowlab.text.Text;
import shadowlab.ui.FxImages;
import shadowlab.ui.Layouts;
import shadowlab.ui.ModalDialog;

/** A picture in prose, as large as fits. A click shows it over the whole window. */
final class IllustrationView extends Region {
    /** JavaFX makes no larger texture. */
    private static final int LARGEST_SIDE = 4096;

    private static final int WIDEST = 2000;
    private static final int WIDEST_IN_TEXT = 700;

    private final Image image;
    private final ImageView view;

    IllustrationView(Prose.Illustration illustration) {
        BufferedImage whole = illustration.picture().pixels();
        int widest = Math.max(1, Math.min(WIDEST, LARGEST_SIDE * whole.getWidth() / whole.getHeight()));
        image = FxImages.of(illustration.picture().noWiderThan(widest));
        // JavaFX skips pixels when it shrinks a picture by much.
        view = new ImageView(FxImages.of(illustration.picture().noWiderThan(Math.min(widest, WIDEST_IN_TEXT))));
        view.setPreserveRatio(true);
        Layouts.styled(this, "illustration").getChildren().add(view);
        setMinWidth(0);
        setMaxWidth(image.getWidth());
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(illustration.plainText());
        Tooltip.install(this, new Tooltip(Text.of("lesson.enlarge")));
        setOnMouseClicked(event -> enlarge(illustration.plainText()));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return image.getWidth();
    }

    @Override
    protected double computePrefHeight(double width) {
        return image.getHeight() * (width < 0 ? 1 : Math.min(1, width / image.getWidth()));
    }

    @Override
    protected void layoutChildren() {
        view.setFitWidth(getWidth());
    }

    private void enlarge(String title) {
        if (getScene().lookup(".overlay") instanceof ModalDialog overlay) {
            ImageView large = new ImageView(image);
            large.setPreserveRatio(true);
            large.setFitWidth(Math.min(2 * image.getWidth(), 0.85 * overlay.getWidth()));
            large.setFitHeight(0.8 * overlay.getHeight());
            overlay.show(title, large, large);
        }
    }
}
