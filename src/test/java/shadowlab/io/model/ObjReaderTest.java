package shadowlab.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.asset.Model;
import shadowlab.error.BadInput;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.io.ReadLog;
import shadowlab.io.SampleFiles;

class ObjReaderTest {
    private static final String SQUARE = "# café\nv 0 0 0\nv 2 0 0\nv 2 1.5 0\nv 0 1.5 0\nf 1 2 3 4\n";

    @TempDir
    Path folder;

    private Mesh read(String text) {
        return model(text).parts().get(0).shape();
    }

    private Model model(String text) {
        return ObjReader.read(Samples.file(folder, "model.obj", text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SQUARE,
                "v 0 0 0\nv 2 0 0\nv 2 1,5 0\nv 0 1,5 0\nf -4 -3 -2 -1",
                "\tv 0 0 0 1\n  v\t2 0 0 1 0 0\nv 2 1.5 0 # corner\nv 0 15e-1 0\nv 9 9 9\nvn 0 0 1\nusemtl x\nl 1 2\nf 1/1/1 2//1 \\\n 3/2 4\n"
            })
    void readsTheWaysThatFacesAreWritten(String text) {
        Mesh mesh = read(text);
        assertThat(mesh.area()).isEqualTo(3);
        assertThat(mesh.bounds().max()).isEqualTo(new Vec3(2, 1.5, 0));
    }

    @Test
    void howAFileWasSavedMakesNoDifference() {
        for (byte[] bytes : Samples.asPeopleSaveIt(SQUARE)) {
            assertThat(ObjReader.read(Samples.file(folder, "saved.obj", bytes))
                            .parts()
                            .get(0)
                            .shape()
                            .positions())
                    .isEqualTo(read(SQUARE).positions());
        }
    }

    @Test
    void aConcaveFaceKeepsItsBayOpenAndItsFront() {
        Mesh u = read("v 0 0 0\nv 3 0 0\nv 3 3 0\nv 2 3 0\nv 2 1 0\nv 1 1 0\nv 1 3 0\nv 0 3 0\nf 1 2 3 4 5 6 7 8");
        assertThat(u.area()).isEqualTo(7);
        assertThat(IntStream.range(0, u.triangleCount()).mapToObj(u::faceNormal))
                .allMatch(normal -> normal.z() > 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            f 1 2 9     | uses vertex 9
            f 0 1 2     | uses vertex 0
            f 1 2 -5    | uses vertex -5
            f 1 2 x     | 'x' is not a vertex number
            v 1 2       | needs three numbers
            v 1 2 three | 'three' is not a number
            v 1 2 1e30   | must be between
            """)
    void aFaultIsNamedWithItsFileAndLine(String line, String cause) {
        assertThatThrownBy(() -> read(SQUARE + line))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("model.obj:7: ")
                .hasMessageContaining(cause);
    }

    @Test
    void whatIsNotAModelIsSaidToBeSo() {
        assertThatThrownBy(() -> read("v 0 0 0\n")).hasMessageContaining("no surfaces");
        assertThatThrownBy(() -> read("BLENDER\0\0\1 v")).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> ModelReader.read(Samples.file(folder, "hero.fbx", "x")))
                .hasMessageContainingAll("FBX", "export it as glTF");
    }

    @Test
    void aTextureIsFoundUnderAWindowsPathInTheWrongCase() throws IOException {
        Samples.file(Files.createDirectory(folder.resolve("My Maps")), "Wood.png", SampleFiles.picture("png"));
        Samples.file(
                folder,
                "old chair.mtl",
                "newmtl seat\r\n\tKd 1 1 1\r\n\tmap_Kd -s 1 1 1 C:\\art\\my maps\\WOOD.PNG\r\n");
        ReadLog log = new ReadLog();
        Model chair = log.during(
                () -> model("mtllib Old Chair.MTL\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl seat\nf 1/1 2/1 3/1"));
        assertThat(log.warnings()).isEmpty();
        assertThat(chair.parts().get(0).texture().picture().name()).isEqualTo("Wood.png");
    }

    @Test
    void eachMaterialIsAPartOfItsOwnColour() {
        Samples.file(folder, "m.mtl", "newmtl a\nKd 1 0 0\nnewmtl b\nKd 0 0 1,0\n");
        assertThat(model("mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3\nusemtl b\nf 3 2 1")
                        .parts())
                .extracting(Model.Part::rgb)
                .containsExactly(0xff0000, 0x0000ff);
    }

    @Test
    void whatIsMissingIsAWarningAndTheShapeLoads() {
        Samples.file(folder, "m.mtl", "newmtl a\nmap_Kd gone.png\n");
        ReadLog log = new ReadLog();
        Model model = log.during(
                () -> model("mtllib m.mtl\nmtllib lost.mtl\nusemtl a\nvt 0 0\n" + SQUARE.replace("f 1", "f 1/1")));
        assertThat(model.triangleCount()).isEqualTo(2);
        assertThat(String.join("\n", log.warnings())).contains("gone.png", "lost.mtl");
    }

    @Test
    void vertexColoursAreKept() {
        assertThat(model("v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 1 0 1 0 0\nf 1 2 3")
                        .parts()
                        .get(0)
                        .surface()
                        .colours())
                .containsExactly(1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1);
    }
}
