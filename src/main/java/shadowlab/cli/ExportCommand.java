package shadowlab.cli;

import java.io.File;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.error.BadInput;
import shadowlab.export.gpu.GpuExport;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.scene.Scene;
import shadowlab.text.Keyword;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

@Command(name = "export")
final class ExportCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE|EFFECT", descriptionKey = "cli.sceneOrEffect")
    private String file;

    @Option(names = "--to", required = true, paramLabel = "web|glsl|unity-urp", descriptionKey = "cli.export.to")
    private String to;

    @Option(names = "--out", required = true, paramLabel = "PATH", descriptionKey = "cli.export.out")
    private File out;

    @Override
    public void run() {
        Map<String, GpuExport> kinds = Keyword.all(GpuExport.class);
        GpuExport kind = Spelling.resolve(to, kinds.keySet())
                .map(kinds::get)
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(), Spelling.unknown("kind-of-export", to, kinds.keySet())));
        Scene scene = SceneReader.read(Source.onDisk(file));
        if (!kind.suits(scene)) {
            throw new BadInput(
                    file, Text.of("cli.export.notForUnity", scene.technique().name()));
        }
        if (kind == GpuExport.UNITY_URP && !scene.equals(scene.faultless())) {
            ReadLog.warn(Source.onDisk(file), Text.of("cli.export.noFaults"));
        }
        ReadLog.current().requireUnread(out);
        kind.write(scene, out);
    }
}
