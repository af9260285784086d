package shadowlab.export;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.drawing.AltText;
import shadowlab.drawing.Drawing;
import shadowlab.drawing.PaneDrawings;
import shadowlab.figure.Theme;
import shadowlab.geometry.Vec2;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/**
 * Some of the panes on show, on their way out of the program.
 *
 * @param places each pane's share of the width and the height; one pane alone has no frame
 * @param size that of all the panes on the screen
 * @param source the lesson and the step
 */
public record Export(
        Map<PaneKind, Rectangle2D> places, Vec2 size, ViewState state, PaneDrawings drawings, String source) {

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
                                && state.presentation().plot() != null;
                })
                .toList();
    }

    public List<NumberParameter> sliders() {
        return state.presentation().sliders(state.scene());
    }

    public BufferedImage picture(Page page) {
        return picture(page, state.scene());
    }

    /** For any format but PNG and GIF. */
    public String text(Format format, Page page) {
        return switch (format) {
            case LATEX -> LatexWriter.of(state);
            case CSV -> CsvWriter.of(Objects.requireNonNull(state.presentation().plot()), state.scene(), source);
            default -> figure(page, state.scene()).svg(page.width());
        };
    }

    /** A GIF needs a sweep, and no other format does. */
    public void write(Format format, Page page, Optional<Sweep> sweep, OutputStream out) throws IOException {
        switch (format) {
            case PNG -> out.write(ExportFigure.png(picture(page)));
            case GIF -> animate(sweep.orElseThrow(), page, out);
            default -> out.write(text(format, page).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** A GIF's first frame, and the one at which it turns back. */
    public List<BufferedImage> ends(Sweep sweep, Page page) {
        return List.of(frame(sweep, 0, page), frame(sweep, sweep.frames() / 2, page));
    }

    private void animate(Sweep sweep, Page page, OutputStream out) throws IOException {
        GifWriter.write(sweep.frames(), Sweep.SECONDS_A_FRAME, i -> frame(sweep, i, page), out);
    }

    /** A GIF has no half-transparent pixels, so it is never transparent. */
    private BufferedImage frame(Sweep sweep, int index, Page page) {
        Page opaque = page.background() == Background.TRANSPARENT
                ? new Page(page.width(), page.height(), Background.WHITE)
                : page;
        return picture(opaque, sweep.at(index, state.scene()));
    }

    private BufferedImage picture(Page page, Scene scene) {
        return figure(page, scene).picture(page.width());
    }

    private ExportFigure figure(Page page, Scene scene) {
        Theme theme = page.background() == Background.THEME ? state.display().theme() : Theme.LIGHT;
        ViewState shown = state.showing(scene, state.display().withTheme(theme));
        Drawing drawing = places.size() == 1
                ? drawings.alone(places.keySet().iterator().next(), shown)
                : drawings.of(places, shown);
        String description = places.keySet().stream()
                .map(pane -> AltText.of(pane, shown))
                .collect(Collectors.joining(Text.of("join.sentences")));
        Color paper = page.background() == Background.TRANSPARENT ? ExportFigure.CLEAR : theme.paper();
        return new ExportFigure(drawing, size.x(), size.y(), paper, source, description)
                .shapedLike(page.width(), page.height());
    }
}
