package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultSearchTest {
    @ParameterizedTest
    @CsvSource({
        "my shadow is cut off, small-frustum",
        "Peter Panning, too-much-bias",
        "MOIRE, acne",
        "shadows flicker when the camera moves, shimmer",
        "light bleeding, light-bleeding",
        "Carmack’s reverse, z-pass-inside",
        "thin outline around objects in a decal, box-mip-lines",
        "point light seams, cube-seams",
        "plane casts no shadow, back-faces-only",
        "z-fighting, no-offset",
        "jagged terminator, terminator"
    })
    void aSymptomFindsItsFaultAmongTheFirstTwo(String typed, String fault) {
        assertThat(FaultSearch.among(Faults.all(), typed).stream().limit(2).map(Fault::id))
                .contains(fault);
    }

    @Test
    void noWordsFindAllAndUnknownWordsFindNone() {
        assertThat(FaultSearch.among(Faults.all(), "  the shadow? ")).isEqualTo(Faults.all());
        assertThat(FaultSearch.among(Faults.all(), "xyzzy (")).isEmpty();
    }
}
