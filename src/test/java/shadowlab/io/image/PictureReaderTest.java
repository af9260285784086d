package shadowlab.io.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.asset.Picture;
import shadowlab.io.SampleFiles;

class PictureReaderTest {
    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "bmp", "gif"})
    void eachFormatIsKnownByWhatItHolds(String format) {
        BufferedImage read = PictureReader.decode(SampleFiles.picture(format), "misnamed.png");
        assertThat(List.of(read.getWidth(), read.getRGB(4, 4), read.getRGB(28, 4)))
                .containsExactly(32, 0xffffffff, 0xff000000);
    }

    @Test
    void greyKeepsItsBrightness() {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x8080);
        assertThat(PictureReader.decode(SampleFiles.encoded(grey, "png"), "grey.png")
                        .getRGB(0, 0))
                .isEqualTo(0xff808080);
    }

    /** EXIF's 6 asks for a quarter turn clockwise, which takes the left side to the top. */
    @Test
    void aPhotographIsTurnedUpright() {
        byte[] jpeg = SampleFiles.picture("jpg");
        byte[] exif = HexFormat.of()
                .parseHex(
                        "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000");
        byte[] tagged = ByteBuffer.allocate(jpeg.length + exif.length)
                .put(jpeg, 0, 2)
                .put(exif)
                .put(jpeg, 2, jpeg.length - 2)
                .array();
        BufferedImage read = PictureReader.decode(tagged, "phone.jpg");
        assertThat(List.of(read.getWidth(), read.getRGB(4, 4), read.getRGB(4, 28)))
                .containsExactly(16, 0xffffffff, 0xff000000);
    }

    @Test
    void tgaAndWebpKeepTheirAlpha() {
        byte[] tga = {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 1, 0, 32, 0, 0, 0, -1, -1, 0, 0, 0, 0};
        byte[] webp = Base64.getDecoder().decode("UklGRhwAAABXRUJQVlA4TBAAAAAvAQAAEA8Q8x/zH4yM6H8A");
        for (byte[] file : List.of(tga, webp)) {
            int[] argb = Picture.argbOf(PictureReader.decode(file, "p"));
            assertThat(List.of(argb[0], argb[1] >>> 24)).containsExactly(0xffff0000, 0);
        }
    }
}
