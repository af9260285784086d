package shadowlab.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadowlab.Samples;
import shadowlab.io.SampleFiles;

class StlReaderTest {
    @TempDir
    Path folder;

    private double area(byte[] bytes) {
        return ModelReader.read(Samples.file(folder, "PART.STL", bytes))
                .parts()
                .get(0)
                .shape()
                .area();
    }

    @Test
    void aBinaryFileMayBeginAsATextOneDoesOrLeaveItsCountAtZero() {
        assertThat(area(SampleFiles.binaryStl("solid part", 1))).isEqualTo(6);
        assertThat(area(SampleFiles.binaryStl("", 0))).isEqualTo(6);
    }

    @Test
    void aTextFileMayHoldSeveralSolidsHoweverItWasSaved() {
        String two = SampleFiles.TEXT_STL
                + SampleFiles.TEXT_STL.toUpperCase(Locale.ROOT).replace("0 4 0", "0 4,5 0");
        assertThat(Samples.asPeopleSaveIt(two))
                .allSatisfy(bytes -> assertThat(area(bytes)).isEqualTo(6 + 6.75));
    }

    @Test
    void aFileThatIsCutShortSaysSo() {
        assertThatThrownBy(() -> area(SampleFiles.binaryStl("", 9)))
                .hasMessageContaining("declares 9 triangles, and holds 1");
    }
}
