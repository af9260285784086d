package shadowlab.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.figure.Backdrop;
import shadowlab.figure.Fonts;
import shadowlab.figure.Palette;
import shadowlab.figure.Theme;
import shadowlab.geometry.Vec2;
import shadowlab.presentation.ViewState;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pixel;
import shadowlab.registry.Techniques;
import shadowlab.registry.TracedPixel;
import shadowlab.render.Frame;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Technique;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** The depth buffer, the stencil buffer or the shadow map as a picture, with the value in each pixel that has room. */
public record BufferDrawing(PaneKind kind, Framebuffer buffers, BufferedImage picture, Optional<Pixel> picked) {
    private static final double MARGIN = 8;
    private static final double LEAST_NUMBERED_CELL = 20;

    /** Two that are equal give the same picture. */
    public record Request(PaneKind kind, RenderRequest request, Optional<Pixel> picked) {
        /** A screen that is not coarse is drawn to fill the pane, and framed as the 3D view is. */
        public static Request of(PaneKind kind, ViewState state, double width, double height) {
            Scene scene = state.scene();
            RenderRequest request = RenderRequest.seenIn(
                    scene,
                    PaneCameras.ofView(
                            scene, new Vec2(Math.max(2, width - 2 * MARGIN), Math.max(2, height - 1.5 * MARGIN))));
            boolean marked =
                    scene.screen().coarse() && state.presentation().layers().contains("pixel");
            return new Request(
                    kind, request, marked ? Optional.of(TracedPixel.in(scene, request.viewport())) : Optional.empty());
        }

        public BufferDrawing render() {
            return render(() -> false);
        }

        public BufferDrawing render(BooleanSupplier abandoned) {
            if (kind == PaneKind.SHADOW_MAP) {
                Technique.LightDepths map = Techniques.lightDepths(request.scene());
                return new BufferDrawing(kind, map.buffer(), Frame.depthsOf(map.buffer()), map.texel());
            }
            Frame frame = request.render(1, abandoned);
            return new BufferDrawing(
                    kind, frame.buffers(), kind == PaneKind.DEPTH ? frame.depth() : frame.stencil(), picked);
        }
    }

    public Optional<Pixel> pixelAt(Point2D at, double width, double height) {
        Rectangle2D box = box(width, height);
        double cell = box.getWidth() / buffers.width();
        return box.contains(at)
                ? Optional.of(
                        new Pixel((int) ((at.getX() - box.getX()) / cell), (int) ((at.getY() - box.getY()) / cell)))
                : Optional.empty();
    }

    public String written(Pixel pixel, int decimals) {
        return kind == PaneKind.STENCIL
                ? String.valueOf(buffers.stencilAt(pixel.x(), pixel.y()))
                : Numbers.withoutTrailingZeros(Numbers.fixed(buffers.depthAt(pixel.x(), pixel.y()), decimals));
    }

    /** In words: its size, its least and greatest values, and the probe's. */
    public String description() {
        DoubleSummaryStatistics values = pixels().mapToDouble(pixel -> kind == PaneKind.STENCIL
                        ? buffers.stencilAt(pixel.x(), pixel.y())
                        : buffers.depthAt(pixel.x(), pixel.y()))
                .summaryStatistics();
        return Text.of(
                        "describe.buffer",
                        buffers.width(),
                        buffers.height(),
                        Numbers.brief(values.getMin()),
                        Numbers.brief(values.getMax()))
                + picked.filter(pixel -> buffers.has(pixel.x(), pixel.y()))
                        .map(pixel -> " " + Text.of("describe.picked", written(pixel, 4)))
                        .orElse("");
    }

    public void paint(Graphics2D g, double width, double height, Theme theme) {
        Rectangle2D box = box(width, height);
        double cell = box.getWidth() / buffers.width();
        Backdrop.drawPixels(g, picture, box);
        if (cell >= LEAST_NUMBERED_CELL) {
            pixels().forEach(pixel -> number(g, pixel, square(box, pixel, 0)));
        }
        g.setColor(Palette.faded(theme.muted(), 0.5));
        g.draw(box);
        g.setColor(theme.mark(Concept.PROBE));
        g.setStroke(new BasicStroke(2.6f));
        // A texel of a large map is too small to see, so its mark is larger.
        picked.ifPresent(pixel -> g.draw(square(box, pixel, Math.max(0, (9 - cell) / 2))));
    }

    private Stream<Pixel> pixels() {
        return IntStream.range(0, buffers.width() * buffers.height())
                .mapToObj(i -> new Pixel(i % buffers.width(), i / buffers.width()));
    }

    /** In black or white, whichever stands out more from the pixel. */
    private void number(Graphics2D g, Pixel pixel, Rectangle2D square) {
        String text = written(pixel, 2);
        double size = Math.min(18, square.getWidth() * (kind == PaneKind.STENCIL ? 0.5 : 0.37));
        Color under = new Color(picture.getRGB(pixel.x(), pixel.y()));
        g.setColor(Palette.faded(Theme.LIGHT.muted(), 0.2));
        g.draw(square);
        Color dark = under.equals(Color.WHITE) ? Theme.LIGHT.muted() : Color.BLACK;
        g.setColor(under.getGreen() < 118 ? Color.WHITE : dark);
        g.setFont(Fonts.regular(size));
        g.drawString(text, (float) (square.getCenterX() - Fonts.width(text, size) / 2), (float)
                (square.getCenterY() + 0.36 * size));
    }

    private Rectangle2D box(double width, double height) {
        double cell = Math.min((width - 2 * MARGIN) / buffers.width(), (height - 1.5 * MARGIN) / buffers.height());
        return new Rectangle2D.Double(
                (width - cell * buffers.width()) / 2,
                (height - cell * buffers.height() - MARGIN / 2) / 2,
                cell * buffers.width(),
                cell * buffers.height());
    }

    private Rectangle2D square(Rectangle2D box, Pixel pixel, double grown) {
        double cell = box.getWidth() / buffers.width();
        return new Rectangle2D.Double(
                box.getX() + pixel.x() * cell - grown,
                box.getY() + pixel.y() * cell - grown,
                cell + 2 * grown,
                cell + 2 * grown);
    }
}
