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
import shadowlab.effect.BuiltInScenes;
import shadowlab.registry.Techniques;

/** Compiles what the Copy button gives for Unity, with glslangValidator. */
class UnityShaderTest {
    private static final Path UNITY = Path.of("src/test/resources/unity/UnityCG.cginc");
    private static final Pattern BLOCK = Pattern.compile("CG(PROGRAM|INCLUDE)\n(.*?)ENDCG", Pattern.DOTALL);

    @TempDir
    Path folder;

    @Test
    @Tag("tour")
    void everyShaderCompilesWithEachOption() throws Exception {
        assumeTrue(hasCompiler(), "glslangValidator is not installed");
        Set<String> shaders = BuiltInScenes.all()
                .flatMap(scene -> CodeListing.hlsl(scene).stream())
                .map(CodeListing::whole)
                .collect(Collectors.toSet());

        assertThat(shaders)
                .hasSizeGreaterThan(10)
                .noneMatch(text -> Pattern.compile("#if !?[A-Z]").matcher(text).find());
        for (List<String> job :
                shaders.stream().flatMap(UnityShaderTest::hlslStages).toList()) {
            String complaints = complaints(job);
            assertThat(complaints)
                    .withFailMessage(() -> complaints + job.get(1))
                    .isEmpty();
        }
    }

    @Test
    void theCompilerWouldNoticeAFault() throws Exception {
        assumeTrue(hasCompiler(), "glslangValidator is not installed");
        String broken = CodeListing.hlsl(Techniques.standardScene())
                .orElseThrow()
                .whole()
                .replace("dot(L, N)", "dot(L, Q)");

        assertThat(complaints(hlslStages(broken).findFirst().orElseThrow())).contains("'Q'");
    }

    /** Each is the compiler's options, and the text. */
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
