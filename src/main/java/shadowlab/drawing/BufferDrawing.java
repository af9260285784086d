package shadowlab.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import shadowlab.figure.Backdrop;
import shadowlab.figure.Fonts;
import shadowlab.figure.Palette;
import shadowlab.figure.Theme;
import shadowlab.geometry.Vec2;
import shadowlab.presentation.ViewState;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pixel;
import shadowlab.raster.Sheet;
import shadowlab.registry.Techniques;
import shadowlab.registry.TracedPixel;
import shadowlab.render.Frame;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.PaneKind;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** The depth buffer, the stencil buffer or the light's maps as pictures, with the value in each pixel that has room. */
public record BufferDrawing(PaneKind kind, List<Sheet> sheets, List<BufferedImage> pictures) {
    private static final double MARGIN = 8;
    private static final double LEAST_NUMBERED_CELL = 20;
    /** No pane shows more texels across. */
    private static final int MOST_SHOWN = 640;

    /** One pixel of one of the sheets. */
    public record Spot(Sheet sheet, Pixel pixel) {}

    /** Two that are equal give the same picture. A map's texel is marked only if the probe is on show. */
    public record Request(PaneKind kind, RenderRequest request, Optional<Pixel> picked, boolean showsProbe) {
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
                    kind,
                    request,
                    marked ? Optional.of(TracedPixel.in(scene, request.viewport())) : Optional.empty(),
                    state.presentation().layers().contains("L0"));
        }

        public BufferDrawing render() {
            return render(() -> false);
        }

        public BufferDrawing render(BooleanSupplier abandoned) {
            if (kind == PaneKind.SHADOW_MAP) {
                return ofMaps(Techniques.maps(request.scene()).stream()
                        .map(map -> showsProbe ? map : map.unmarked())
                        .toList());
            }
            Frame frame = request.render(1, abandoned);
            Framebuffer buffers = frame.buffers();
            Sheet stencil = Sheet.of(buffers, i -> buffers.stencilAt(i % buffers.width(), i / buffers.width()), picked);
            return kind == PaneKind.DEPTH
                    ? new BufferDrawing(kind, List.of(Sheet.ofDepths(buffers, picked)), List.of(frame.depth()))
                    : new BufferDrawing(kind, List.of(stencil), List.of(frame.stencil()));
        }
    }

    /** A cube's faces join up, so they have one scale of greys. Any other map has its own. */
    private static BufferDrawing ofMaps(List<Sheet> maps) {
        int side = Math.min(
                maps.get(0).width(),
                MOST_SHOWN
                        / (1
                                + maps.stream()
                                        .mapToInt(it -> it.place().x())
                                        .max()
                                        .orElseThrow()));
        List<double[]> depths = maps.stream()
                .map(map -> IntStream.range(0, side * side)
                        .mapToDouble(
                                i -> map.at(new Pixel(i % side * map.width() / side, i / side * map.height() / side)))
                        .toArray())
                .toList();
        Function<List<double[]>, DoubleSummaryStatistics> range = some -> some.stream()
                .flatMapToDouble(DoubleStream::of)
                .filter(it -> it < 1)
                .summaryStatistics();
        Optional<DoubleSummaryStatistics> shared =
                Optional.of(depths).filter(all -> maps.get(0).countsDown()).map(range);
        return new BufferDrawing(
                PaneKind.SHADOW_MAP,
                maps,
                depths.stream()
                        .map(each -> Frame.ofDepths(
                                side, side, i -> each[i], shared.orElseGet(() -> range.apply(List.of(each)))))
                        .toList());
    }

    public Optional<Spot> spotAt(Point2D at, double width, double height) {
        return sheets.stream()
                .filter(sheet -> box(sheet, width, height).contains(at))
                .findFirst()
                .map(sheet -> {
                    Rectangle2D box = box(sheet, width, height);
                    double cell = box.getWidth() / sheet.width();
                    return new Spot(sheet, new Pixel((int) ((at.getX() - box.getX()) / cell), (int)
                            ((at.getY() - box.getY()) / cell)));
                });
    }

    public String written(Spot spot, int decimals) {
        double value = spot.sheet().at(spot.pixel());
        return kind == PaneKind.STENCIL
                ? Numbers.fixed(value, 0)
                : Numbers.withoutTrailingZeros(Numbers.fixed(value, decimals));
    }

    /** In words: its size, its least and greatest values, and the probe's. */
    public String description() {
        DoubleSummaryStatistics values = sheets.stream()
                .flatMapToDouble(sheet ->
                        IntStream.range(0, sheet.width() * sheet.height()).mapToDouble(sheet.values()))
                .summaryStatistics();
        return Text.of(
                        "describe.buffer",
                        sheets.get(0).width(),
                        sheets.get(0).height(),
                        Numbers.brief(values.getMin()),
                        Numbers.brief(values.getMax()))
                + sheets.stream()
                        .flatMap(sheet -> sheet.picked().map(pixel -> new Spot(sheet, pixel)).stream())
                        .findFirst()
                        .map(spot -> Text.of("join.sentences") + Text.of("describe.picked", written(spot, 4)))
                        .orElse("");
    }

    public void paint(Graphics2D g, double width, double height, Theme theme) {
        for (int i = 0; i < sheets.size(); i++) {
            paint(g, sheets.get(i), pictures.get(i), box(sheets.get(i), width, height), theme);
        }
        g.setColor(theme.mark(Concept.PROBE));
        g.setStroke(new BasicStroke(2.6f));
        for (Sheet sheet : sheets) {
            Rectangle2D box = box(sheet, width, height);
            // A texel of a large map is too small to see, so its mark is larger.
            double grown = Math.max(0, (9 - box.getWidth() / sheet.width()) / 2);
            sheet.picked().ifPresent(pixel -> g.draw(square(box, new Spot(sheet, pixel), grown)));
        }
    }

    private void paint(Graphics2D g, Sheet sheet, BufferedImage picture, Rectangle2D box, Theme theme) {
        Backdrop.drawPixels(g, picture, box);
        for (int i = 0;
                box.getWidth() / sheet.width() >= LEAST_NUMBERED_CELL && i < sheet.width() * sheet.height();
                i++) {
            Spot spot = new Spot(sheet, new Pixel(i % sheet.width(), i / sheet.width()));
            number(
                    g,
                    spot,
                    new Color(picture.getRGB(spot.pixel().x(), spot.pixel().y())),
                    square(box, spot, 0));
        }
        g.setColor(Palette.faded(theme.muted(), 0.5));
        g.draw(box);
        if (!sheet.label().isEmpty()) {
            g.setColor(Palette.faded(theme.paper(), 0.85));
            g.fill(new Rectangle2D.Double(box.getX() + 1, box.getY() + 1, Fonts.width(sheet.label(), 13) + 8, 18));
            g.setColor(theme.ink());
            g.setFont(Fonts.regular(13));
            Fonts.draw(g, sheet.label(), box.getX() + 5, box.getY() + 15);
        }
    }

    /** In black or white, whichever stands out more from the pixel. */
    private void number(Graphics2D g, Spot spot, Color under, Rectangle2D square) {
        String text = written(spot, 2);
        double size = Math.min(18, square.getWidth() * (kind == PaneKind.STENCIL ? 0.5 : 0.37));
        g.setColor(Palette.faded(Theme.LIGHT.muted(), 0.2));
        g.draw(square);
        Color dark = under.equals(Color.WHITE) ? Theme.LIGHT.muted() : Color.BLACK;
        g.setColor(under.getGreen() < 118 ? Color.WHITE : dark);
        g.setFont(Fonts.regular(size));
        g.drawString(text, (float) (square.getCenterX() - Fonts.width(text, size) / 2), (float)
                (square.getCenterY() + 0.36 * size));
    }

    private Rectangle2D box(Sheet sheet, double width, double height) {
        int columns = 1 + sheets.stream().mapToInt(it -> it.place().x()).max().orElseThrow();
        int rows = 1 + sheets.stream().mapToInt(it -> it.place().y()).max().orElseThrow();
        double cell = Math.min(
                (width - 2 * MARGIN) / columns / sheet.width(), (height - 1.5 * MARGIN) / rows / sheet.height());
        double across = cell * sheet.width();
        double down = cell * sheet.height();
        return new Rectangle2D.Double(
                (width - columns * across) / 2 + sheet.place().x() * across,
                (height - rows * down - MARGIN / 2) / 2 + sheet.place().y() * down,
                across,
                down);
    }

    private static Rectangle2D square(Rectangle2D box, Spot spot, double grown) {
        double cell = box.getWidth() / spot.sheet().width();
        return new Rectangle2D.Double(
                box.getX() + spot.pixel().x() * cell - grown,
                box.getY() + spot.pixel().y() * cell - grown,
                cell + 2 * grown,
                cell + 2 * grown);
    }
}
