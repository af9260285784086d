package shadowlab.ui.buffers;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import shadowlab.evaluate.Frame;
import shadowlab.evaluate.Shot;
import shadowlab.figure.Fonts;
import shadowlab.figure.Palette;
import shadowlab.figure.Viewport;
import shadowlab.raster.Framebuffer;
import shadowlab.scene.Concept;
import shadowlab.scene.Keyword;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.technique.pixels.PixelMarks.Pixel;
import shadowlab.text.Numbers;
import shadowlab.text.Text;
import shadowlab.ui.Card;
import shadowlab.ui.Layouts;
import shadowlab.ui.Moment;
import shadowlab.ui.PaintedImage;
import shadowlab.ui.Panel;
import shadowlab.ui.view.RenderLoop;
import shadowlab.ui.view.Vantages;

/** The depth or the stencil buffer as a picture, with the value under the pointer, and in each pixel that has room. */
public final class BufferPanel implements Panel {
    private static final double MARGIN = 8;
    private static final double LEAST_NUMBERED_CELL = 20;

    private final PaneKind kind;
    private final PaintedImage image = new PaintedImage(this::paint);
    private final Label value = Layouts.styled(new Label(), "reading");
    private final Label tag = Layouts.styled(new Label(), "pointer-tag");
    private final Card card;
    private final RenderLoop<Shown> loop = new RenderLoop<>(this::show);
    private List<Object> requested = List.of();
    private @Nullable Moment moment;
    private @Nullable Shown shown;
    private @Nullable Point2D pointer;

    private record Shown(Framebuffer buffers, BufferedImage picture, Optional<Pixel> picked) {}

    public BufferPanel(PaneKind kind) {
        this.kind = kind;
        tag.setManaged(false);
        tag.setMouseTransparent(true);
        card = new Card(kind, new StackPane(image, tag));
        card.addTool(value);
        image.layoutBoundsProperty().addListener((property, was, now) -> request());
        image.setCursor(Cursor.CROSSHAIR);
        image.setOnMouseMoved(event -> point(new Point2D.Double(event.getX(), event.getY())));
        image.setOnMouseExited(event -> point(null));
        image.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        image.setAccessibleText(Text.of("pane." + Keyword.of(kind)));
    }

    @Override
    public Card card() {
        return card;
    }

    @Override
    public void show(Moment now) {
        moment = now;
        request();
    }

    /** A screen that is not coarse is drawn to fill the pane, and framed as the 3D view is. */
    private void request() {
        double width = image.getWidth() - 2 * MARGIN;
        double height = image.getHeight() - 1.5 * MARGIN;
        if (moment == null || width < 2 || height < 2) {
            return;
        }
        Scene scene = moment.scene();
        boolean coarse = scene.settings().screen().coarse();
        Shot shot = coarse
                ? Shot.onScreen(scene, 0)
                : new Shot(
                        scene,
                        new Viewport(Vantages.ofCamera(scene, width / height), width, height),
                        1,
                        List.of(),
                        List.of(),
                        false);
        Optional<Pixel> picked = coarse && moment.presentation().layers().contains("pixel")
                ? Optional.of(Pixel.of(
                        scene.probe(),
                        scene,
                        scene.settings().screen().columns(),
                        scene.settings().screen().rows()))
                : Optional.empty();
        if (!requested.equals(List.of(shot, picked))) {
            requested = List.of(shot, picked);
            loop.request(
                    (samples, abandoned) -> {
                        Frame frame = shot.render();
                        return new Shown(
                                frame.buffers(), kind == PaneKind.DEPTH ? frame.depth() : frame.stencil(), picked);
                    },
                    1);
        }
    }

    private void show(Shown now) {
        shown = now;
        image.repaint();
        point(pointer);
    }

    private void point(@Nullable Point2D at) {
        pointer = at;
        if (shown == null || at == null || !box(shown).contains(at)) {
            value.setText(Text.of("buffer.key." + Keyword.of(kind)));
            tag.setVisible(false);
            return;
        }
        int x = (int) ((at.getX() - box(shown).getX()) / cell(shown));
        int y = (int) ((at.getY() - box(shown).getY()) / cell(shown));
        value.setText(Text.of("buffer.value", x, shown.buffers().height() - 1 - y, written(shown.buffers(), x, y, 7)));
        tag.setText(written(shown.buffers(), x, y, 7));
        tag.setVisible(true);
        tag.autosize();
        tag.relocate(
                Math.min(at.getX() + 12, image.getWidth() - tag.getWidth()),
                Math.max(0, at.getY() - tag.getHeight() - 6));
    }

    private String written(Framebuffer buffers, int x, int y, int decimals) {
        return kind == PaneKind.DEPTH
                ? Numbers.withoutTrailingZeros(Numbers.fixed(buffers.depthAt(x, y), decimals))
                : String.valueOf(buffers.stencilAt(x, y));
    }

    private double cell(Shown now) {
        return Math.min(
                (image.getWidth() - 2 * MARGIN) / now.buffers().width(),
                (image.getHeight() - 1.5 * MARGIN) / now.buffers().height());
    }

    private Rectangle2D box(Shown now) {
        double width = cell(now) * now.buffers().width();
        double height = cell(now) * now.buffers().height();
        return new Rectangle2D.Double(
                (image.getWidth() - width) / 2, (image.getHeight() - height - MARGIN / 2) / 2, width, height);
    }

    private void paint(Graphics2D g) {
        Shown now = shown;
        if (now == null) {
            return;
        }
        PaintedImage.drawPixels(g, now.picture(), box(now));
        if (cell(now) >= LEAST_NUMBERED_CELL) {
            for (int y = 0; y < now.buffers().height(); y++) {
                for (int x = 0; x < now.buffers().width(); x++) {
                    number(g, now, new Pixel(x, y));
                }
            }
        }
        g.setColor(Palette.faded(Palette.MUTED, 0.5));
        g.draw(box(now));
        g.setColor(Palette.mark(Concept.PROBE));
        g.setStroke(new BasicStroke(2.6f));
        now.picked().ifPresent(pixel -> g.draw(square(now, pixel)));
    }

    private void number(Graphics2D g, Shown now, Pixel pixel) {
        Rectangle2D square = square(now, pixel);
        String text = written(now.buffers(), pixel.x(), pixel.y(), 2);
        double size = Math.min(18, square.getWidth() * (kind == PaneKind.DEPTH ? 0.37 : 0.5));
        Color under = new Color(now.picture().getRGB(pixel.x(), pixel.y()));
        g.setColor(Palette.faded(Palette.MUTED, 0.2));
        g.draw(square);
        g.setColor(under.getGreen() < 140 ? Palette.PAPER : under.equals(Palette.PAPER) ? Palette.MUTED : Palette.INK);
        g.setFont(Fonts.regular(size));
        g.drawString(text, (float) (square.getCenterX() - Fonts.width(text, size) / 2), (float)
                (square.getCenterY() + 0.36 * size));
    }

    private Rectangle2D square(Shown now, Pixel pixel) {
        return new Rectangle2D.Double(
                box(now).getX() + pixel.x() * cell(now), box(now).getY() + pixel.y() * cell(now), cell(now), cell(now));
    }
}
