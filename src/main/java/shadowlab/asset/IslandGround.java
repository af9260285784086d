package shadowlab.asset;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Vec3;

/** The picture on the game's floor: grass, a path, and a pond with stepping stones. It is drawn in the world's x and z. */
final class IslandGround {
    /** The floor's side that the picture is made for. */
    static final double SIDE = 12;

    static final Vec3 WEST_BANK = new Vec3(-4.3, 0, 1.7);
    static final Vec3 EAST_BANK = new Vec3(4.3, 0, 1.7);
    static final Vec3 RED_STONE = new Vec3(-1.5, 0, 3.1);
    static final Vec3 YELLOW_STONE = new Vec3(0.9, 0, 1.1);
    static final Vec3 WHITE_STONE = new Vec3(1.3, 0, 3.3);

    private static final int TEXELS = 1024;

    private final Graphics2D g;

    private IslandGround(Graphics2D g) {
        this.g = g;
    }

    static BufferedImage paint() {
        BufferedImage image = new BufferedImage(TEXELS, TEXELS, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.scale(TEXELS / SIDE, TEXELS / SIDE);
        g.translate(SIDE / 2, SIDE / 2);
        IslandGround ground = new IslandGround(g);
        ground.grass();
        ground.path();
        ground.pond();
        g.dispose();
        return image;
    }

    /** The path round the back of the pond, from the east bank at 0 to the west bank at 1. */
    static Vec3 onPath(double share) {
        return new Vec3(EAST_BANK.x() * Degrees.cos(180 * share), 0, EAST_BANK.z() - 3.2 * Degrees.sin(180 * share));
    }

    private void grass() {
        g.setColor(new Color(0x93d168));
        g.fill(new Rectangle2D.Double(-SIDE, -SIDE, 2 * SIDE, 2 * SIDE));
        Random random = new Random(7);
        for (int i = 0; i < 150; i++) {
            Vec3 at = new Vec3(SIDE * (random.nextDouble() - 0.5), 0, SIDE * (random.nextDouble() - 0.5));
            if (i < 30) {
                oval(i % 2 == 0 ? 0x9dd870 : 0x8aca62, at, 0.6 + random.nextDouble(), 0.5 + random.nextDouble());
            } else {
                oval(List.of(0xffffff, 0xffe680, 0x74b955, 0xffb3c1).get(i % 4), at, 0.055, 0.055);
            }
        }
    }

    private void path() {
        Path2D path = new Path2D.Double();
        path.moveTo(EAST_BANK.x(), EAST_BANK.z());
        for (int i = 1; i <= 32; i++) {
            path.lineTo(onPath(i / 32.0).x(), onPath(i / 32.0).z());
        }
        path.append(new Line2D.Double(-2.4, -1, -3.2, -3), false);
        path.append(new Line2D.Double(2.4, -1, 3.2, -3.2), false);
        g.setColor(new Color(0xf3dfae));
        g.setStroke(new BasicStroke(1.05f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(path);
    }

    private void pond() {
        Vec3 centre = new Vec3(0, 0, 2.3);
        oval(0xf3dfae, centre, 3.7, 2.75);
        oval(0xa5e6ee, centre, 3.45, 2.5);
        oval(0x7fd3ec, centre, 3.15, 2.2);
        stone(0xf0705a, RED_STONE);
        stone(0xffd24d, YELLOW_STONE);
        stone(0xffffff, WHITE_STONE);
    }

    private void stone(int rgb, Vec3 centre) {
        oval(0xc4f0f6, centre, 0.9, 0.9);
        oval(0x8f95a8, centre, 0.76, 0.76);
        oval(rgb, centre, 0.68, 0.68);
    }

    private void oval(int rgb, Vec3 centre, double alongX, double alongZ) {
        g.setColor(new Color(rgb));
        g.fill(new Ellipse2D.Double(centre.x() - alongX, centre.z() - alongZ, 2 * alongX, 2 * alongZ));
    }
}
