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

@Command(
        name = "export",
        description =
                "Writes a scene's effect as a web page, as OpenGL sources, or for Unity's Universal Render Pipeline.")
final class ExportCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE|EFFECT", description = "A scene file; or an effect file, for a default scene.")
    private String file;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "web|glsl|unity-urp",
            description = "One HTML file that uses WebGL 2; or a folder of sources.")
    private String to;

    @Option(names = "--out", required = true, paramLabel = "PATH", description = "The file or the folder to write.")
    private File out;

    @Override
    public void run() {
        Map<String, GpuExport> kinds = Keyword.all(GpuExport.class);
        GpuExport kind = Spelling.resolve(to, kinds.keySet())
                .map(kinds::get)
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(), Spelling.unknown("kind of export", to, kinds.keySet())));
        Scene scene = SceneReader.read(Source.onDisk(file));
        if (!kind.suits(scene)) {
            throw new BadInput(
                    file,
                    "for Unity there are the techniques planar, projector and box-decal, but not "
                            + scene.technique().name() + "; docs/engines.md has the engines' own shadow settings");
        }
        if (kind == GpuExport.UNITY_URP && !scene.equals(scene.faultless())) {
            ReadLog.warn(Source.onDisk(file), "the Unity shader has none of this scene's faults");
        }
        ReadLog.current().requireUnread(out);
        kind.write(scene, out);
    }
}
