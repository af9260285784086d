package shadowlab.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Step;
import shadowlab.presentation.CodeListing;
import shadowlab.presentation.Evaluation;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;

/** The compiler is a second process, which takes most of a second to start. */
class CompilerStartTest {
    /** Does what the window does before its first frame with JavaFX's 3D, and then draws in software. */
    public static void main(String[] arguments) {
        List<Step> steps = IntStream.rangeClosed(1, 3)
                .mapToObj(number -> OpenedFile.builtIn(String.valueOf(number)))
                .flatMap(lesson -> lesson.steps().stream())
                .toList();
        Scene first = steps.get(0).start();
        new Evaluation(first).overlays();
        CodeListing.glsl(first);
        RenderRequest.dryRun(first);
        System.out.print(ProcessHandle.current().children().count());
        RenderRequest.of(first, 4, 4, false).render();
        System.out.print(ProcessHandle.current().children().count());
    }

    @Test
    void nothingButASoftwareFrameStartsIt() throws IOException {
        Process fresh = new ProcessBuilder(
                        new File(System.getProperty("java.home"), "bin/java").getPath(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();

        assertThat(new String(fresh.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("01");
    }
}
