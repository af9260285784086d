package shadowlab.figure;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/** Puts the sky, or a mask's black, behind a rendered picture. */
public final class Backdrop {
    private Backdrop() {}

    /** The result is opaque and of the given size. A smaller picture is blown up into hard squares. */
    public static BufferedImage behind(BufferedImage picture, int width, int height, boolean black) {
        BufferedImage result = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = result.createGraphics();
        g.setPaint(black ? Color.BLACK : new GradientPaint(0, 0, Palette.SKY_TOP, 0, height, Palette.SKY_BOTTOM));
        g.fillRect(0, 0, width, height);
        g.drawImage(picture, 0, 0, width, height, null);
        g.dispose();
        return result;
    }
}
