package shadowlab.presentation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import shadowlab.analysis.Readouts;
import shadowlab.lesson.Fault;
import shadowlab.lesson.Faults;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Step;
import shadowlab.registry.Parameters;
import shadowlab.registry.Techniques;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.SwitchParameter;

/** Compiles what the Copy button gives, with glslangValidator. */
class ShaderTest {
    private static final Path UNITY = Path.of("src/test/resources/unity/UnityCG.cginc");
    private static final Pattern BLOCK = Pattern.compile("CG(PROGRAM|INCLUDE)\n(.*?)ENDCG", Pattern.DOTALL);

    @TempDir
    Path folder;

    static Stream<String> faultIds() {
        return Faults.ALL.stream().map(Fault::id);
    }

    @ParameterizedTest
    @EnumSource(CodeListing.Language.class)
    @Tag("tour")
    void everyShaderCompilesWithEachSwitchEachWay(CodeListing.Language language) throws Exception {
        assumeTrue(hasCompiler(), "glslangValidator is not installed");
        Set<String> shaders = scenes().map(
                        scene -> ShaderFile.listing(scene, language).whole())
                .collect(Collectors.toSet());
        Set<List<String>> jobs = shaders.stream()
                .flatMap(language == CodeListing.Language.GLSL ? ShaderTest::glslStages : ShaderTest::hlslStages)
                .collect(Collectors.toSet());

        assertThat(shaders).hasSizeGreaterThan(Faults.ALL.size());
        for (List<String> job : jobs) {
            String complaints = complaints(job);
            assertThat(complaints)
                    .withFailMessage(() -> complaints + job.get(1))
                    .isEmpty();
        }
    }

    @Test
    void theCompilerWouldNoticeAFault() throws Exception {
        assumeTrue(hasCompiler(), "glslangValidator is not installed");
        for (CodeListing.Language language : CodeListing.Language.values()) {
            String broken = ShaderFile.listing(Techniques.standardScene(), language)
                    .whole()
                    .replace("dot(L, N)", "dot(L, Q)");
            List<String> job = (language == CodeListing.Language.GLSL ? glslStages(broken) : hlslStages(broken))
                    .findFirst()
                    .orElseThrow();
            assertThat(complaints(job)).contains("'Q'");
        }
    }

    @ParameterizedTest
    @MethodSource("faultIds")
    void aFaultMarksALineThatItsTwinDoesNot(String id) {
        Fault fault = Faults.ALL.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        for (CodeListing.Language language : CodeListing.Language.values()) {
            List<CodeListing.Line> right =
                    ShaderFile.listing(fault.right(), language).shown();

            assertThat(right).noneMatch(CodeListing.Line::isAtFault);
            assertThat(ShaderFile.listing(fault.broken(), language).shown())
                    .anyMatch(line -> line.status() != CodeListing.Status.SOUND && !right.contains(line));
        }
    }

    @Test
    void everyNameInTheNotesIsKnown() {
        Set<String> names = scenes().flatMap(scene -> Stream.of(CodeListing.Language.values())
                        .flatMap(language -> ShaderFile.listing(scene, language).lines().stream()))
                .flatMap(line -> line.names().stream())
                .collect(Collectors.toSet());

        assertThat(names).isNotEmpty().allMatch(name -> Readouts.find(name).isPresent());
    }

    /** Each technique under either light, each fault on and off, and each switch and option changed by itself. */
    private static Stream<Scene> scenes() {
        Stream<Scene> plain = Techniques.IDS.values().stream()
                .map(Techniques.standardScene()::withTechnique)
                .flatMap(scene -> Stream.of(scene, scene.withLight(scene.light().withKind(Light.Kind.LAMP))));
        return Stream.concat(
                plain.flatMap(ShaderTest::withEachSwitch),
                Stream.concat(
                        Faults.ALL.stream().flatMap(fault -> Stream.of(fault.right(), fault.broken())),
                        OpenedFile.builtIn("13").steps().stream().map(Step::start)));
    }

    private static Stream<Scene> withEachSwitch(Scene scene) {
        return Parameters.all().stream()
                .filter(parameter ->
                        parameter.existsIn(scene) && !parameter.name().startsWith("object"))
                .flatMap(parameter -> parameter instanceof ChoiceParameter choice
                        ? choice.options().stream().map(option -> choice.set(scene, option))
                        : parameter instanceof SwitchParameter toggle
                                ? Stream.of(toggle.set(scene, !toggle.get(scene)))
                                : Stream.empty());
    }

    /** Each is the compiler's options, and the text. */
    private static Stream<List<String>> glslStages(String text) {
        return Pattern.compile("#ifdef (\\w*VERTEX|FRAGMENT)")
                .matcher(text)
                .results()
                .map(stage -> List.of(
                        "-l -S " + (stage.group(1).equals("FRAGMENT") ? "frag" : "vert") + " -D" + stage.group(1),
                        text));
    }

    private static Stream<List<String>> hlslStages(String text) {
        List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
        String code = blocks.stream().map(block -> block.group(2)).collect(Collectors.joining());
        return Pattern.compile("#pragma (vert|frag)\\w+ (\\w+)")
                .matcher(code)
                .results()
                .map(stage -> List.of(
                        "-D -V -o out.spv -S " + stage.group(1) + " -e " + stage.group(2),
                        code.replaceAll("#pragma .*", "")));
    }

    private String complaints(List<String> job) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("shader"), job.get(1));
        Files.copy(UNITY, folder.resolve(UNITY.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        Process compiler = new ProcessBuilder(("glslangValidator " + job.get(0) + " shader").split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return compiler.waitFor() == 0 && !said.contains("WARNING") ? "" : "failed: " + said;
    }

    private boolean hasCompiler() throws InterruptedException {
        try {
            return complaints(List.of("-S vert", "#version 330 core\nvoid main() {}\n"))
                    .isEmpty();
        } catch (IOException absent) {
            return false;
        }
    }
}
