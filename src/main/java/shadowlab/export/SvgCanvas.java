package shadowlab.export;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.Palette;

/** Writes what is drawn on it as SVG elements. Letters become outlines, so they look the same with no font at hand. */
final class SvgCanvas extends DefaultGraphics2D {
    private final SvgDefs outlines;

    /** Shared with the canvases that are created from this one. */
    private final List<Element> elements;

    private record Element(String text, @Nullable Rectangle2D clip) {}

    SvgCanvas(SvgDefs outlines) {
        super(true);
        gc = new GraphicContext();
        this.outlines = outlines;
        elements = new ArrayList<>();
    }

    private SvgCanvas(SvgCanvas parent) {
        super(parent);
        outlines = parent.outlines;
        elements = parent.elements;
    }

    String content() {
        StringBuilder svg = new StringBuilder();
        Rectangle2D open = null;
        for (Element element : elements) {
            Rectangle2D clip = element.clip();
            if (!Objects.equals(clip, open)) {
                svg.append(open == null ? "" : "</g>\n").append(clip == null ? "" : clippedTo(clip));
                open = clip;
            }
            svg.append(element.text()).append('\n');
        }
        return svg + (open == null ? "" : "</g>\n");
    }

    /** A nested {@code svg} would need no name, but LibreOffice does not clip to one. */
    private String clippedTo(Rectangle2D box) {
        String name = outlines.newClipName();
        Object[] numbers = DoubleStream.of(box.getX(), box.getY(), box.getWidth(), box.getHeight())
                .mapToObj(Markup::number)
                .toArray();
        return "<clipPath id=\"" + name + "\">"
                + "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"/>".formatted(numbers)
                + "</clipPath>\n<g clip-path=\"url(#" + name + ")\">\n";
    }

    @Override
    public Graphics create() {
        return new SvgCanvas(this);
    }

    /** The inherited one prints to standard output. */
    @Override
    public void dispose() {}

    @Override
    public void fill(Shape shape) {
        boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
        use(shape, paint("fill") + (evenOdd ? " fill-rule=\"evenodd\"" : ""));
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke pen = (BasicStroke) getStroke();
        double scale = Math.sqrt(Math.abs(getTransform().getDeterminant()));
        float[] dashes = pen.getDashArray();
        use(
                shape,
                "fill=\"none\" " + paint("stroke") + " stroke-width=\"" + Markup.number(scale * pen.getLineWidth())
                        + "\""
                        + List.of("", " stroke-linecap=\"round\"", " stroke-linecap=\"square\"")
                                .get(pen.getEndCap())
                        + List.of("", " stroke-linejoin=\"round\"", " stroke-linejoin=\"bevel\"")
                                .get(pen.getLineJoin())
                        + (dashes == null
                                ? ""
                                : IntStream.range(0, dashes.length)
                                        .mapToObj(i -> Markup.number(scale * dashes[i]))
                                        .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\""))));
    }

    @Override
    public void drawString(String text, float x, float y) {
        GlyphVector glyphs = getFont().createGlyphVector(getFontRenderContext(), text);
        for (int i = 0; i < glyphs.getNumGlyphs(); i++) {
            fill(glyphs.getGlyphOutline(i, x, y));
        }
    }

    /** A line of text is measured as it is at any scale. */
    @Override
    public FontRenderContext getFontRenderContext() {
        return new FontRenderContext(null, true, true);
    }

    @Override
    public boolean drawImage(Image image, AffineTransform placing, @Nullable ImageObserver observer) {
        boolean squares = RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR.equals(
                getRenderingHint(RenderingHints.KEY_INTERPOLATION));
        AffineTransform whole = getTransform();
        whole.concatenate(placing);
        int factor = squares ? (int) Math.max(1, Math.ceil(Math.abs(whole.getScaleX()))) : 1;
        BufferedImage pixels = enlarged((BufferedImage) image, factor);
        whole.scale(1.0 / factor, 1.0 / factor);
        double[] matrix = new double[6];
        whole.getMatrix(matrix);
        add("<image width=\"" + pixels.getWidth() + "\" height=\"" + pixels.getHeight() + "\" transform=\"matrix("
                + Arrays.stream(matrix)
                        .mapToObj(value -> String.valueOf((float) value))
                        .collect(Collectors.joining(" "))
                + ")\""
                + (squares ? " image-rendering=\"optimizeSpeed\"" : "")
                + " xlink:href=\"data:image/png;base64," + Base64.getEncoder().encodeToString(ExportFigure.png(pixels))
                + "\"/>");
        return true;
    }

    /** Many viewers smooth an image whatever they are told, so hard squares must be in the image itself. */
    private static BufferedImage enlarged(BufferedImage image, int factor) {
        if (factor == 1) {
            return image;
        }
        BufferedImage large =
                new BufferedImage(factor * image.getWidth(), factor * image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = large.createGraphics();
        g.drawImage(image, 0, 0, large.getWidth(), large.getHeight(), null);
        g.dispose();
        return large;
    }

    private String paint(String attribute) {
        Color colour = getColor();
        double opacity = colour.getAlpha() / 255.0 * ((AlphaComposite) getComposite()).getAlpha();
        return attribute + "=\"" + Palette.hex(Palette.faded(colour, 1)) + "\""
                + (opacity == 1 ? "" : " " + attribute + "-opacity=\"" + Markup.number(opacity) + "\"");
    }

    private void use(Shape shape, String style) {
        outlines.use(getTransform().createTransformedShape(shape))
                .ifPresent(place -> add("<use " + place + " " + style + "/>"));
    }

    private void add(String element) {
        Shape clip = getClip();
        elements.add(new Element(
                element,
                clip == null
                        ? null
                        : getTransform().createTransformedShape(clip).getBounds2D()));
    }
}
