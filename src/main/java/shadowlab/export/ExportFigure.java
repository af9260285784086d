package shadowlab.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import shadowlab.drawing.Drawing;
import shadowlab.figure.Fonts;
import shadowlab.figure.Theme;

/**
 * A drawing with its size and its words, ready for a file. The size is in the units of the screen's layout.
 *
 * @param background may be transparent
 */
public record ExportFigure(
        Drawing drawing, double width, double height, Color background, String title, String description) {
    public static final Color CLEAR = new Color(0, true);

    /** An SVG's 3D views have this many pixels to a unit, so that they print well. */
    private static final int SVG_SCALE = 2;

    /** A 3D view by itself, against the sky. */
    public static ExportFigure small(Drawing drawing, double width, double height) {
        return new ExportFigure(drawing, width, height, Theme.LIGHT.skyTop(), "", "");
    }

    /** A shape that differs from its own gives the drawing more room one way, and does not stretch it. */
    public ExportFigure shapedLike(int across, int down) {
        double scale = Math.min(across / width, down / height);
        return new ExportFigure(drawing, across / scale, down / scale, background, title, description);
    }

    /** With so many pixels across. */
    public BufferedImage picture(int across) {
        BufferedImage picture = new BufferedImage(
                across, (int) Math.max(1, Math.round(across * height / width)), BufferedImage.TYPE_INT_ARGB);
        paint(picture.createGraphics(), across / width);
        return picture;
    }

    /** A whole file, which is shown at so many pixels across. */
    public String svg(int across) {
        SvgDefs outlines = new SvgDefs();
        String content = content(new SvgCanvas(outlines));
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + opening("xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\""
                        + across + "\" height=\"" + Markup.number(across * height / width) + "\"")
                + "<title>" + Markup.escape(title) + "</title>\n<desc>" + Markup.escape(description) + "</desc>\n"
                + outlines.definitions() + "\n" + content + "</svg>\n";
    }

    /** For a page that holds the outlines elsewhere. On paper its pixels are too small to need smoothing. */
    String inline(SvgDefs outlines, String style) {
        SvgCanvas canvas = new SvgCanvas(outlines);
        canvas.setRenderingHint(RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_SPEED);
        return opening("aria-label=\"" + Markup.escape(description) + "\" style=\"" + style + "\"") + content(canvas)
                + "</svg>";
    }

    public static byte[] png(BufferedImage picture) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, "png", out);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }

    private String opening(String attributes) {
        return "<svg " + attributes + " role=\"img\" viewBox=\"0 0 " + Markup.number(SVG_SCALE * width) + " "
                + Markup.number(SVG_SCALE * height) + "\">";
    }

    private String content(SvgCanvas canvas) {
        paint(canvas, SVG_SCALE);
        return canvas.content();
    }

    private void paint(Graphics2D g, double scale) {
        Fonts.smooth(g);
        g.scale(scale, scale);
        if (background.getAlpha() > 0) {
            g.setColor(background);
            g.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
        }
        drawing.paint(g, width, height);
        g.dispose();
    }
}
