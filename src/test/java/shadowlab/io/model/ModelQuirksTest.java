package shadowlab.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.Samples;
import shadowlab.asset.Model;
import shadowlab.asset.Wrap;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.io.SampleFiles;
import shadowlab.io.Source;
import shadowlab.scene.SceneObject;

/** What exporters, scanners and model sites really write. */
class ModelQuirksTest {
    private static final String SQUARE = "v 0 0 0\nv 2 0 0\nv 2 1 0\nv 0 1 0\nvt 0 0\n";
    private static final String TEXTURED = "mtllib m.mtl\n" + SQUARE + "usemtl a\nf 1/1 2/1 3/1\n";

    /** Two faces that meet at 11°, and so would be smoothed. */
    private static final String ROOF = "v 0 0 0\nv 0 1 0\nv -1 0 -0.1\nv 1 0 -0.1\n";

    @TempDir
    Path folder;

    private String warnings = "";

    private Model read(String name, byte[] bytes) {
        List<Model> read = new ArrayList<>();
        warnings = Samples.warningsOf(() -> read.add(ModelReader.read(Samples.file(folder, name, bytes))));
        return read.get(0);
    }

    private Model obj(String text) {
        return read("m.obj", text.getBytes(UTF_8));
    }

    private static List<Vec3> normals(Model model) {
        Mesh surface = model.merged().surface();
        return Arrays.stream(surface.triangles()).mapToObj(surface::normal).toList();
    }

    @Test
    void anObjsOwnNormalsAreUsedOnTheSideOfTheirFaces() {
        List<Vec3> normals = normals(obj(SQUARE + "vn 0 3 4\nvn 0 0 -1\nf 1//1 2//1 3//-1"));
        Samples.assertNear(normals.get(0), new Vec3(0, 0.6, 0.8), 1e-6);
        Samples.assertNear(normals.get(2), Vec3.Z, 1e-6);
    }

    @Test
    void facesWithoutNormalsAreSmoothUnlessSmoothingIsOff() {
        Samples.assertNear(
                normals(obj(ROOF + "vn 0 0 0\nf 1//1 2//1 3//1\nf 1 4 2")).get(0), Vec3.Z, 1e-6);
        Samples.assertNear(normals(obj(ROOF + "s off\nf 1 2 3\nf 1 4 2")).get(0), new Vec3(-0.1, 0, 1).unit(), 1e-6);
    }

    @Test
    void aShapeFarFromTheOriginIsKeptAndStaysThere() {
        String corners = "@ 500000.1 5000000.1 0\n@ 500000.4 5000000.1 0\n@ 500000.1 5000000.5 0\n";
        for (Model far : List.of(
                obj(corners.replace("@", "v") + "v 0 0 0\nf 1 2 3"),
                read(
                        "m.stl",
                        ("solid\nfacet normal 0 0 1\nouter loop\n" + corners.replace("@", "vertex")
                                        + "endloop\nendfacet\n")
                                .getBytes(UTF_8)))) {
            assertThat(far.merged().shape().area()).isCloseTo(0.06, within(1e-7));
            Samples.assertNear(
                    SceneObject.of(far).withScale(2).highestVertex(), new Vec3(1000000.2, 10000001, 0), 1e-6);
            assertThat(SceneObject.of(far).withFit(true).highestVertex().y()).isCloseTo(2.5, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "-nan(ind)", "1.#QNAN0", "-1.#IND00", "inf", "1e999"})
    void brokenFacesAreLeftOutAndSaidToBe(String notANumber) {
        assertThat(obj(SQUARE + "v 1 " + notANumber + " 0\nf 1 2 3\nf 1 2 5\nf 1 2\nf 2 3\nl 1 2")
                        .merged()
                        .shape()
                        .area())
                .isEqualTo(1);
        assertThat(warnings)
                .contains(
                        "m.obj:8: this face has a corner that is not a number",
                        "m.obj:9: this face has fewer than three corners",
                        "1 more",
                        "lines");
    }

    /** The last two end in the byte of a backslash. */
    @ParameterizedTest
    @CsvSource({"Shift_JIS, 床", "GBK, 地板", "windows-1251, пол", "Shift_JIS, 表", "Big5, 成功"})
    void namesInACodePageFindTheirMaterialAndTexture(String codePage, String name) {
        Charset charset = Charset.forName(codePage);
        Samples.file(folder, "m.mtl", ("newmtl " + name + "\nmap_Kd C:\\art\\" + name + ".png\n").getBytes(charset));
        byte[] obj = TEXTURED.replace("usemtl a", "usemtl " + name).getBytes(charset);
        Model model = read(
                "m.zip",
                zip(Map.of(
                        "m.obj",
                        obj,
                        "m.mtl",
                        new Source.OnDisk(folder.resolve("m.mtl").toFile()).bytes(1),
                        name + ".png",
                        SampleFiles.picture("png"))));
        assertThat(warnings).isEmpty();
        assertThat(model.parts().get(0).texture().picture().name()).isEqualTo(name + ".png");
    }

    @Test
    void theMaterialsOfTheSameNameAreUsedWithoutBeingNamed() {
        Samples.file(folder, "m.mtl", "newmtl a\nKd 1 0 0\nKe 0 1 0\nmap_Bump b.png\n");
        Model.Part part = obj(SQUARE + "usemtl a\nf 1 2 3").parts().get(0);
        assertThat(List.of(part.rgb(), part.options().emission().orElseThrow().rgb()))
                .containsExactly(0xff0000, 0x00ff00);
        assertThat(warnings).contains("left out", "map_bump");
    }

    @Test
    void aClearMaterialIsAHoleUnlessAllAre() {
        Samples.file(folder, "t.png", SampleFiles.picture("png"));
        Samples.file(folder, "m.mtl", "newmtl a\nd 0\nnewmtl b\nmap_Kd -clamp on t.png\n");
        assertThat(obj(TEXTURED).parts().get(0).cutsOut()).isFalse();
        assertThat(warnings).contains("drawn solid");
        List<Model.Part> parts = obj(TEXTURED + "usemtl b\nf 1/1 3/1 4/1").parts();
        assertThat(parts)
                .extracting(part -> part.options().alpha() < part.options().cutoff())
                .containsExactly(true, false);
        assertThat(parts.get(1).texture().wrapV()).isEqualTo(Wrap.CLAMP);
    }

    @Test
    void trianglesPastAnStlsCountAreReadAndPaddingIsNot() {
        byte[] one = SampleFiles.binaryStl("", 1);
        byte[] two =
                ByteBuffer.allocate(one.length + 150).put(one).put(one, 84, 50).array();
        assertThat(read("m.stl", two).merged().shape().area()).isEqualTo(12);
        assertThat(warnings).contains("declares 1 triangles, but it holds 2");
    }

    @Test
    void aZipInAZipFindsItsTexturesInTheOuterOne() {
        byte[] inner =
                zip(Map.of("m.obj", TEXTURED.getBytes(UTF_8), "m.mtl", "newmtl a\nmap_Kd Wood.PNG".getBytes(UTF_8)));
        Model model = read(
                "download.zip",
                zip(Map.of(
                        "source/m.zip",
                        inner,
                        "source/m.fbx",
                        new byte[9999],
                        "__MACOSX/._m.glb",
                        new byte[9],
                        "textures/wood.png",
                        SampleFiles.picture("png"))));
        assertThat(model.parts().get(0).texture().picture().name()).isEqualTo("wood.png");
        assertThat(model.origin().file().orElseThrow()).hasName("download.zip");
        assertThat(warnings).contains("holds 2 models", "'m.obj'");
    }

    @Test
    void aZipThatCannotBeUsedSaysWhy() {
        assertThatThrownBy(() -> read("a.zip", zip(Map.of("a.fbx", new byte[1]))))
                .hasMessageContainingAll("a.zip/a.fbx", "FBX");
        assertThatThrownBy(() -> read("a.zip", zip(Map.of("a.txt", new byte[1]))))
                .hasMessageContaining("holds no glTF");
        assertThatThrownBy(() -> read("a.zip", Arrays.copyOf(zip(Map.of("a.obj", new byte[99])), 40)))
                .hasMessageContaining("cut short");
        byte[] bomb = zip(Map.of("a.obj", new byte[1]));
        ByteBuffer.wrap(bomb)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(new String(bomb, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24, 1 << 30);
        assertThatThrownBy(() -> read("a.zip", bomb)).hasMessageContaining("larger than the limit of 256 MB");
    }

    private static byte[] zip(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return bytes.toByteArray();
    }
}
