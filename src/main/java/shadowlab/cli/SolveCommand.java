package shadowlab.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.presentation.Evaluation;
import shadowlab.technique.Reading;
import shadowlab.text.Text;

@Command(name = "solve", description = "Prints where each scene's probe lands, as one line of JSON a scene.")
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE", arity = "1..*", description = "A scene file, in YAML or JSON.")
    private List<String> files;

    @Override
    public Integer call() {
        return JsonObject.printEach(files, spec, SolveCommand::solve);
    }

    /** The numbers are the readouts that the window shows. */
    private static JsonObject solve(Source file) {
        Evaluation evaluation = new Evaluation(SceneReader.read(file));
        if (evaluation.read("case") instanceof Reading.Undefined flaw) {
            throw SceneReader.placeOf("light", file).error(Text.of(flaw.reason()));
        }
        JsonObject answer = new JsonObject()
                .with("case", evaluation.read("case"))
                .with("d", evaluation.read("d"))
                .with("hit", evaluation.read("P"));
        if (evaluation.scene().projector().isPresent()) {
            answer.with(
                    "projector",
                    new JsonObject()
                            .with("clip", evaluation.read("clip"))
                            .with("uv", evaluation.read("uv"))
                            .with("inside", evaluation.read("inside")));
        }
        if (evaluation.scene().technique().name().equals("mesh-decal")) {
            answer.with("decal", new JsonObject().with("area", evaluation.read("decalArea")));
        }
        return answer;
    }
}
