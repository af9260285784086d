package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shadowlab.Samples;
import shadowlab.ui.view.StillPicture;

/** Looks straight down from 10 up, where 20 pixels are one unit on the floor, and reads pixels at known places. */
class StillPictureTest extends WindowDriver {
    private static final String FROM_ABOVE = "camera: {position: [0, 10, 0], target: [0, 0, 0], fov: 90}, ";

    private static BufferedImage render(String changes, boolean mask) {
        needs3d();
        return onFx(() -> StillPicture.of(Samples.scene("{" + FROM_ABOVE + changes + "}"), 400, 400, mask));
    }

    private static int at(BufferedImage picture, double x, double z) {
        return picture.getRGB((int) (200 + 20 * x), (int) (200 + 20 * z)) & 0xffffff;
    }

    @Test
    void theShadowEndsAtTheEdgeOfTheFloor() {
        BufferedImage mask = render("objects: [{model: cube}], light: {elevation: 5, azimuth: 270}", true);
        assertThat(Stream.of(new Point2D.Double(1, 0), new Point2D.Double(4.9, 0.4))
                        .map(p -> at(mask, p.x, p.y)))
                .containsOnly(0xffffff);
        assertThat(Stream.of(
                                new Point2D.Double(5.1, 0),
                                new Point2D.Double(3, 0.6),
                                new Point2D.Double(0, 0),
                                new Point2D.Double(-1, 0))
                        .map(p -> at(mask, p.x, p.y)))
                .containsOnly(0);
    }

    @Test
    void overlappingShadowsHaveOneTone() {
        BufferedImage picture = render(
                "objects: [{model: cube, position: [0, 0, 0.5]}, {model: cube, position: [1.5, 0, 0.5]}], light: {elevation: 20, azimuth: 270}",
                false);
        assertThat(at(picture, 2.5, 0.5))
                .as("under both")
                .isEqualTo(at(picture, 4.5, 0.5))
                .isNotEqualTo(at(picture, -2.5, 0.5));
    }

    @Test
    void aProjectedPictureIsUprightAndUnmirrored() {
        BufferedImage picture = render(
                "technique: projector, objects: [], light.elevation: 90, projector: {position: [0, 4, 0], target: [0, 0, 0], fov: 90}",
                false);
        java.awt.Color sun = new java.awt.Color(at(picture, 2.3, -2.3));
        java.awt.Color sky = new java.awt.Color(at(picture, -2.5, -2.5));
        assertThat(sun.getRed() - sun.getBlue()).isGreaterThan(100);
        assertThat(sky.getBlue() - sky.getRed()).isGreaterThan(30);
    }
}
