package shadowlab.io.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Rendered;
import shadowlab.Samples;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.asset.Wrap;
import shadowlab.geometry.Vec3;
import shadowlab.io.SampleFiles;
import shadowlab.io.Source;
import shadowlab.io.image.PictureReader;
import shadowlab.io.scene.SceneReader;
import shadowlab.io.scene.SceneWriter;
import shadowlab.raster.Rgba;
import shadowlab.render.SubSceneSupport;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;

/** Materials, instancing and animations, with the values that the glTF 2.0 specification gives. */
class GltfSpecTest {
    /** An upright square from (−1, 0) to (1, 2), whose u runs from 0 to 2. Its vertices' alpha runs from 0 on the left to 1. */
    private static final String FILE = """
{"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
"meshes": [{"primitives": [{"mode": 5, "material": 0, "attributes": {"POSITION": 0, "TEXCOORD_0": 1}}]}],
"materials": [{}], "textures": [{"source": 0, "sampler": 0}], "samplers": [{}], "images": [{"uri": "t.png"}],
"accessors": [
{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
{"bufferView": 0, "byteOffset": 48, "componentType": 5126, "count": 4, "type": "VEC2"},
{"bufferView": 0, "byteOffset": 80, "componentType": 5126, "count": 4, "type": "VEC4"},
{"bufferView": 0, "byteOffset": 144, "componentType": 5126, "count": 2, "type": "SCALAR"},
{"bufferView": 0, "byteOffset": 152, "componentType": 5126, "count": 2, "type": "VEC3"}],
"bufferViews": [{"buffer": 0, "byteLength": 176}], "buffers": [{"byteLength": 176, "uri": "b.bin"}]}""";

    private static final float[] NUMBERS = {
        -1, 0, 0, 1, 0, 0, -1, 2, 0, 1, 2, 0, 0, 1, 2, 1, 0, 0, 2, 0, 1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 0, 1, 1, 1, 1, 0,
        1, 0, 0, 0, 10, 0, 0
    };
    private static final String TEXTURE = "\"baseColorTexture\": {\"index\": 0}";

    @TempDir
    Path folder;

    private String warnings = "";

    /** The texture is red on the left, and clear blue on the right. Each change is a text to find, and what replaces it. */
    private Model read(String... changes) {
        ByteBuffer numbers = ByteBuffer.allocate(4 * NUMBERS.length).order(ByteOrder.LITTLE_ENDIAN);
        numbers.asFloatBuffer().put(NUMBERS);
        Samples.file(folder, "b.bin", numbers.array());
        BufferedImage texture = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        texture.setRGB(0, 0, 2, 1, new int[] {0xffff0000, 0x000000ff}, 0, 2);
        Samples.file(folder, "t.png", SampleFiles.encoded(texture, "png"));
        String text = FILE;
        for (int i = 0; i < changes.length; i += 2) {
            text = text.replace(changes[i].replace('\'', '"'), changes[i + 1].replace('\'', '"'));
        }
        Source file = Samples.file(folder, "m.gltf", text);
        List<Model> read = new ArrayList<>();
        warnings = Samples.warningsOf(() -> read.add(GltfReader.read(file)));
        return read.get(0);
    }

    private Model withMaterial(String material, String... changes) {
        return read(
                Stream.concat(Stream.of("'materials': [{}]", "'materials': [{" + material + "}]"), Stream.of(changes))
                        .toArray(String[]::new));
    }

    private static Scene seen(Model model, String changes) {
        return Samples.scene("{light: {direction: [0, -1, -1]}, " + changes + "}")
                .withObjects(List.of(SceneObject.of(model)));
    }

    /** Whether each quarter of the square, from the left, casts a shadow. All three techniques must agree. */
    private static List<Boolean> shadow(Model model) {
        List<List<Boolean>> answers = Stream.of("planar", "shadow-map", "ray-cast")
                .map(technique -> Rendered.of(
                        seen(model, "technique: " + technique + ", camera: {position: [0, 9, -2], target: [0, 0, -1]}"),
                        true))
                .map(mask -> Stream.of(-0.75, -0.25, 0.25, 0.75)
                        .map(x -> mask.isWhiteAt(x, 0, -1.2))
                        .toList())
                .distinct()
                .toList();
        assertThat(answers).hasSize(1);
        return answers.get(0);
    }

    private static Rgba colour(Model model, double x, int cameraZ) {
        return Rendered.of(
                        seen(
                                model,
                                "technique: none, camera: {position: [0, 0.5, " + cameraZ + "], target: [0, 1, 0]}"),
                        false)
                .colourAt(x, 1, 0);
    }

    @Test
    void alphaIsTheProductOfFactorTextureAndVertices() {
        String[] coloured = {"'TEXCOORD_0': 1", "'TEXCOORD_0': 1, 'COLOR_0': 2"};
        String factor = "'pbrMetallicRoughness': {'baseColorFactor': [1, 1, 1, 0.7]";
        assertThat(shadow(withMaterial("'alphaMode': 'MASK'", coloured))).containsExactly(false, false, true, true);
        assertThat(shadow(withMaterial("'alphaMode': 'MASK', " + factor + "}", coloured)))
                .containsExactly(false, false, false, true);
        assertThat(shadow(withMaterial(
                        "'alphaMode': 'MASK', 'alphaCutoff': 0.3, " + factor + ", " + TEXTURE + "}", coloured)))
                .containsExactly(false, false, true, false);
        assertThat(shadow(withMaterial(factor + ", " + TEXTURE + "}", coloured)))
                .containsOnly(true);
    }

    @Test
    void glassIsSolidWithAWarningAndWhatIsWhollyClearIsNotThere() {
        String blend = "'alphaMode': 'BLEND', 'pbrMetallicRoughness': {'baseColorFactor': [1, 1, 1, %s]}";
        assertThat(shadow(withMaterial(blend.formatted("0.2")))).containsOnly(true);
        assertThat(warnings).contains("materials[0] is see-through");
        assertThat(shadow(withMaterial(blend.formatted("0")))).containsOnly(false);
    }

    @ParameterizedTest
    @CsvSource({"10497, true, false", "33071, false, false", "33648, false, true"})
    void eachAxisWrapsInItsOwnWay(int wrap, boolean third, boolean fourth) {
        Model model = withMaterial(
                "'alphaMode': 'MASK', 'pbrMetallicRoughness': {" + TEXTURE + "}",
                "'samplers': [{}]",
                "'samplers': [{'wrapS': " + wrap + ", 'wrapT': 33071}]");
        assertThat(shadow(model)).containsExactly(true, false, third, fourth);
        assertThat(model.parts().get(0).texture().wrapV()).isEqualTo(Wrap.CLAMP);
    }

    @Test
    void anEmissiveTextureWithNearestShowsItsTexelsUnlitAndUnblended() {
        Model model = withMaterial(
                "'pbrMetallicRoughness': {'baseColorFactor': [0, 0, 0, 1]}, 'emissiveFactor': [1, 1, 1], 'emissiveTexture': {'index': 0}",
                "'samplers': [{}]",
                "'samplers': [{'magFilter': 9728}]");
        assertThat(List.of(colour(model, -0.55, 8), colour(model, -0.45, 8)))
                .containsExactly(Rgba.opaque(0xff0000), Rgba.opaque(0x0000ff));
        assertThat(SubSceneSupport.canDraw(seen(model, ""))).isFalse();
    }

    @Test
    void aSingleSidedFaceIsUnseenFromBehind() {
        String green = "'emissiveFactor': [0, 1, 0]";
        assertThat(colour(withMaterial(green), 0, 8).green()).isEqualTo(1);
        assertThat(colour(withMaterial(green), 0, -8).green()).isZero();
        assertThat(colour(withMaterial(green + ", 'doubleSided': true"), 0, -8).green())
                .isEqualTo(1);
    }

    @Test
    void instancesAreCopiedAndAFarNodeKeepsItsShape() {
        Model model = read(
                "{'mesh': 0}",
                "{'mesh': 0, 'translation': [5000000.125, 0, 0], 'scale': [0.1, 0.1, 0.1], 'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'TRANSLATION': 4}}}}");
        assertThat(model.merged().shape().area()).isCloseTo(0.08, within(1e-6));
        Samples.assertNear(model.bounds().max().plus(model.offset()), new Vec3(5000001.225, 0.2, 0), 1e-6);
    }

    @Test
    void anEmptyDefaultSceneGivesWayToTheNext() {
        assertThat(read(
                                "[{'nodes': [0]}]",
                                "[{}, {'nodes': [0]}]",
                                "[{'mesh': 0}]",
                                "[{'mesh': 0}, {'mesh': 0}], 'cameras': [{}]")
                        .triangleCount())
                .isEqualTo(2);
        assertThat(warnings).contains("scenes[1] is shown", "cameras");
    }

    @Test
    void clipsOfDifferentNodesPlayTogetherAndTheOthersCanBePickedAndSaved() {
        String clip =
                "{'name': '%s', 'samplers': [{'input': 3, 'output': 4}], 'channels': [{'sampler': 0, 'target': {'node': %d, 'path': '%s'}}]}";
        Model model = read(
                "[{'mesh': 0}]",
                "[{'children': [1]}, {'mesh': 0}], 'animations': ["
                        + String.join(
                                ", ",
                                clip.formatted("Slide", 1, "translation"),
                                clip.formatted("Grow", 1, "scale"),
                                clip.formatted("Carry", 0, "translation"))
                        + "]");
        assertThat(model.clips()).extracting(Model.Animation::name).containsExactly("Slide", "Grow");
        assertThat(model.at(0.5).merged().bounds().max().x()).isEqualTo(5 + 5 + 1);

        Source file = Samples.file(folder, "s.yaml", "format: 1\nobjects: [{model: m.gltf, clip: 2}]\ntime: 0.5");
        Scene picked = SceneReader.read(file);
        assertThat(picked.posedObjects().get(0).model().merged().bounds().max().x())
                .isEqualTo(5 + 5);
        SceneWriter.save(picked, file.file().orElseThrow());
        assertThat(SceneReader.read(file)).isEqualTo(picked);
        assertThatThrownBy(() -> SceneReader.read(
                        Samples.file(folder, "s.yaml", "format: 1\nobjects: [{model: m.gltf, clip: 3}]")))
                .hasMessageContaining("s.yaml:2: an object's clip must be from 1 to 2");
    }

    @Test
    void aLargeOpaqueTextureKeepsTheColourOfItsClearTexels() {
        BufferedImage wide = new BufferedImage(4096, 2, BufferedImage.TYPE_INT_ARGB);
        Arrays.fill(Picture.argbOf(wide), 0x00336699);
        assertThat(PictureReader.asStored(SampleFiles.encoded(wide, "png"), "t", true)
                        .argb())
                .containsOnly(0xff336699);
    }

    @Test
    void aColourProfileIsIgnored() {
        BufferedImage grey = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(Picture.argbOf(grey), 0x404040);
        byte[] plain = SampleFiles.encoded(grey, "jpeg");
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        byte[] tagged = ByteBuffer.allocate(plain.length + profile.length + 18)
                .put(plain, 0, 20)
                .putShort((short) 0xFFE2)
                .putShort((short) (profile.length + 16))
                .put("ICC_PROFILE\0\1\1".getBytes(StandardCharsets.US_ASCII))
                .put(profile)
                .put(plain, 20, plain.length - 20)
                .array();
        assertThat(PictureReader.decode(tagged, "t").getRGB(0, 0)).isNotEqualTo(0xff404040);
        assertThat(PictureReader.asStored(tagged, "t", true).argb()).containsOnly(0xff404040);
    }
}
