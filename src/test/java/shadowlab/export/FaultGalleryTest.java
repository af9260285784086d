package shadowlab.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import shadowlab.lesson.Course;
import shadowlab.lesson.Fault;
import shadowlab.lesson.Faults;
import shadowlab.lesson.Question;

class FaultGalleryTest {
    private static final Path DOCS = Path.of("docs", "gallery");

    /** Of 255, in one channel. */
    private static final int PLAIN_DIFFERENCE = 20;

    @Test
    void everyFaultVisiblyDiffersFromItsTwinAndTheDocsShowTheSame() throws IOException {
        for (Fault fault : Faults.all()) {
            BufferedImage broken = FaultGallery.picture(fault, false, 0);
            BufferedImage published =
                    ImageIO.read(DOCS.resolve(FaultGallery.fileOf(fault)).toFile());

            assertThat(percentDiffering(broken, FaultGallery.picture(fault, true, 0)))
                    .as(fault.id())
                    .isGreaterThan(0.5);
            assertThat(percentDiffering(broken, published))
                    .as("%s in the docs", fault.id())
                    .isLessThan(0.1);
        }
        assertThat(DOCS.resolve(FaultGallery.PAGE))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(FaultGallery.page());
    }

    @Test
    void theHuntsCoverEveryTechniqueThatHasFaults() {
        assertThat(Course.names().stream()
                        .flatMap(name -> Course.lesson(name).steps().stream())
                        .filter(step -> step.questions().stream().anyMatch(Question::isHunt))
                        .map(step -> step.start().technique()))
                .containsAll(Faults.techniques());
    }

    @Test
    void aFaultThatShowsOnlyInMotionHasAMovingPicture() throws IOException {
        assertThat(Faults.all())
                .filteredOn(fault -> fault.moves().isPresent())
                .extracting(Fault::id)
                .containsExactly("shimmer", "shimmer-on-turning");
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(DOCS.resolve("shimmer.gif").toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(Fault.FRAMES);
        }
    }

    private static double percentDiffering(BufferedImage one, BufferedImage other) {
        int width = one.getWidth();
        return 100
                * IntStream.range(0, width * one.getHeight())
                        .map(i -> {
                            int a = one.getRGB(i % width, i / width);
                            int b = other.getRGB(i % width, i / width);
                            return IntStream.of(0, 8, 16)
                                            .anyMatch(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255))
                                                    > PLAIN_DIFFERENCE)
                                    ? 1
                                    : 0;
                        })
                        .average()
                        .orElseThrow();
    }
}
