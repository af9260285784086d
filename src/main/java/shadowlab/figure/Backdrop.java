package shadowlab.figure;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Sets a rendered picture in its place, or before the sky or a mask's black. */
public final class Backdrop {
    private Backdrop() {}

    /** Before black for a mask, and otherwise before the light theme's sky. */
    public static BufferedImage behind(BufferedImage picture, int width, int height, boolean mask) {
        return mask
                ? behind(picture, width, height, Color.BLACK, Color.BLACK)
                : behind(picture, width, height, Theme.LIGHT.skyTop(), Theme.LIGHT.skyBottom());
    }

    /** The result is opaque and of the given size. A smaller picture is blown up into hard squares. */
    public static BufferedImage behind(BufferedImage picture, int width, int height, Color top, Color bottom) {
        BufferedImage result = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = result.createGraphics();
        g.setPaint(new GradientPaint(0, 0, top, 0, height, bottom));
        g.fillRect(0, 0, width, height);
        g.drawImage(picture, 0, 0, width, height, null);
        g.dispose();
        return result;
    }

    /** Draws a picture into a box, with hard squares if its pixels are large enough to be meant as such. */
    public static void drawPixels(Graphics2D canvas, BufferedImage picture, Rectangle2D box) {
        Graphics2D g = (Graphics2D) canvas.create();
        double across = box.getWidth() / picture.getWidth();
        if (across > 2) {
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        }
        g.drawImage(
                picture,
                new AffineTransform(across, 0, 0, box.getHeight() / picture.getHeight(), box.getX(), box.getY()),
                null);
        g.dispose();
    }
}
