package shadowlab.ui.buffers;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import shadowlab.drawing.BufferDrawing;
import shadowlab.presentation.ViewState;
import shadowlab.raster.Pixel;
import shadowlab.technique.PaneKind;
import shadowlab.text.Keyword;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaintedImage;
import shadowlab.ui.PaneCard;
import shadowlab.ui.Panel;
import shadowlab.ui.view.RenderLoop;

/** The depth buffer, the stencil buffer or the shadow map, with the value under the pointer. */
public final class BufferPanel implements Panel {
    private final PaneKind kind;
    private final PaintedImage image = new PaintedImage(this::paint);
    private final Label value = Layouts.styled(new Label(), "reading");
    private final Label tag = Layouts.styled(new Label(), "pointer-tag");
    private final PaneCard card;
    private final RenderLoop<BufferDrawing> loop = new RenderLoop<>(this::show);
    private final RenderLoop<String> describer = new RenderLoop<>(image::setAccessibleText);
    private BufferDrawing.@Nullable Request requested;
    private @Nullable ViewState state;
    private @Nullable BufferDrawing shown;
    private Optional<Point2D> pointer = Optional.empty();

    public BufferPanel(PaneKind kind) {
        this.kind = kind;
        loop.onlyWhileShown(image);
        tag.setManaged(false);
        tag.setMouseTransparent(true);
        card = new PaneCard(kind, new StackPane(image, tag));
        value.setWrapText(true);
        value.setMinHeight(Region.USE_PREF_SIZE);
        card.addTool(value);
        image.layoutBoundsProperty().addListener((property, was, now) -> request());
        image.setCursor(Cursor.CROSSHAIR);
        image.setOnMouseMoved(event -> point(Optional.of(new Point2D.Double(event.getX(), event.getY()))));
        image.setOnMouseExited(event -> point(Optional.empty()));
        image.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    }

    @Override
    public PaneCard card() {
        return card;
    }

    @Override
    public void show(ViewState now) {
        boolean restyled =
                state != null && state.display().theme() != now.display().theme();
        state = now;
        request();
        if (restyled) {
            image.repaint();
        }
    }

    private void request() {
        if (state != null && image.getWidth() > 0) {
            BufferDrawing.Request request = BufferDrawing.Request.of(kind, state, image.getWidth(), image.getHeight());
            if (!request.equals(requested)) {
                requested = request;
                loop.request(request::render);
            }
        }
    }

    private void show(BufferDrawing now) {
        shown = now;
        image.repaint();
        point(pointer);
        describer.whenStill(
                abandoned -> Text.of("phrase.then", Text.of("pane." + Keyword.of(kind)), now.description()));
    }

    private void point(Optional<Point2D> at) {
        pointer = at;
        BufferDrawing now = shown;
        Optional<BufferDrawing.Spot> spot = at.flatMap(
                point -> now == null ? Optional.empty() : now.spotAt(point, image.getWidth(), image.getHeight()));
        tag.setVisible(spot.isPresent());
        if (now == null || spot.isEmpty()) {
            value.setText(Text.of("buffer.key." + Keyword.of(kind)));
            return;
        }
        tag.setText(now.written(spot.get(), 7));
        Pixel pixel = spot.get().pixel();
        value.setText(Text.of("buffer.value", pixel.x(), spot.get().sheet().rowNumberOf(pixel), tag.getText()));
        tag.autosize();
        tag.relocate(
                Math.min(at.orElseThrow().getX() + 12, image.getWidth() - tag.getWidth()),
                Math.max(0, at.orElseThrow().getY() - tag.getHeight() - 6));
    }

    private void paint(Graphics2D g) {
        if (shown != null && state != null) {
            shown.paint(g, image.getWidth(), image.getHeight(), state.display().theme());
        }
    }
}
