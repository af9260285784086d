package shadowlab.export;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.drawing.Descriptions;
import shadowlab.drawing.Drawing;
import shadowlab.drawing.Drawings;
import shadowlab.figure.Theme;
import shadowlab.geometry.Vec2;
import shadowlab.presentation.Moment;
import shadowlab.presentation.Sweep;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.PaneKind;

/**
 * Some of the panes on show, on their way out of the program.
 *
 * @param places each pane's share of the width and the height; one pane alone has no frame
 * @param size that of all the panes on the screen
 * @param source the lesson and the step
 */
public record Export(Map<PaneKind, Rectangle2D> places, Vec2 size, Moment moment, Drawings drawings, String source) {
    private static final int FRAMES = 64;
    private static final double SECONDS = 5.12;

    public enum Format {
        PNG("png"),
        SVG("svg"),
        GIF("gif"),
        LATEX("tex"),
        CSV("csv");

        private final String extension;

        Format(String extension) {
            this.extension = extension;
        }

        public String extension() {
            return extension;
        }

        public boolean isPicture() {
            return this == PNG || this == SVG || this == GIF;
        }
    }

    /** The first two are painted in the light theme, whatever the screen's. */
    public enum Background {
        WHITE,
        TRANSPARENT,
        THEME
    }

    /** The size is in pixels. */
    public record Page(int width, int height, Background background) {}

    public List<Format> formats() {
        return Stream.of(Format.values())
                .filter(format -> switch (format) {
                    case PNG, SVG -> true;
                    case GIF -> !sliders().isEmpty();
                    case LATEX -> places.containsKey(PaneKind.FORMULA);
                    case CSV ->
                        places.containsKey(PaneKind.CHART)
                                && moment.presentation().plot() != null;
                })
                .toList();
    }

    public List<NumberParameter> sliders() {
        return moment.presentation().sliders(moment.scene());
    }

    public BufferedImage picture(Page page) {
        return picture(page, moment.scene());
    }

    /** For any format but PNG and GIF. */
    public String text(Format format, Page page) {
        return switch (format) {
            case LATEX -> Latex.of(moment);
            case CSV -> Csv.of(Objects.requireNonNull(moment.presentation().plot()), moment.scene(), source);
            default -> plate(page, moment.scene()).svg(page.width());
        };
    }

    /** There and back, from where the slider stands. A GIF has no half-transparent pixels, so it is never transparent. */
    public void sweep(NumberParameter slider, Page page, OutputStream out) throws IOException {
        Page opaque = page.background() == Background.TRANSPARENT
                ? new Page(page.width(), page.height(), Background.WHITE)
                : page;
        Sweep sweep = new Sweep(slider);
        double start = sweep.secondsAt(moment.scene());
        Gif.write(
                FRAMES,
                SECONDS,
                i -> picture(opaque, sweep.at(start + Sweep.SECONDS * i / FRAMES, moment.scene())),
                out);
    }

    private BufferedImage picture(Page page, Scene scene) {
        return plate(page, scene).picture(page.width());
    }

    private Plate plate(Page page, Scene scene) {
        Theme theme = page.background() == Background.THEME ? moment.display().theme() : Theme.LIGHT;
        Moment shown = moment.showing(scene, moment.display().withTheme(theme));
        Drawing drawing = places.size() == 1
                ? drawings.alone(places.keySet().iterator().next(), shown)
                : drawings.of(places, shown);
        String description = places.keySet().stream()
                .map(pane -> Descriptions.of(pane, shown))
                .collect(Collectors.joining(" "));
        return new Plate(
                        drawing,
                        size.x(),
                        size.y(),
                        page.background() == Background.TRANSPARENT ? Plate.CLEAR : theme.paper(),
                        source,
                        description)
                .shapedLike(page.width(), page.height());
    }
}
