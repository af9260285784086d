package shadowlab.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.analysis.Readouts;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.presentation.Evaluation;
import shadowlab.technique.Reading;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

@Command(name = "solve")
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE", arity = "1..*", descriptionKey = "cli.solve.input")
    private List<String> files;

    @Option(names = "--readout", split = ",", paramLabel = "NAME", descriptionKey = "cli.solve.readout")
    private List<String> readouts = List.of();

    @Override
    public Integer call() {
        for (String name : readouts) {
            if (Readouts.find(name).isEmpty()) {
                throw new ParameterException(spec.commandLine(), Spelling.unknown("readout", name, Readouts.names()));
            }
        }
        return JsonLines.printEach(files, spec, this::solve, (line, file) -> line.addProperty("file", file));
    }

    /** The numbers are the readouts that the window shows. */
    private JsonObject solve(Source file) {
        Evaluation evaluation = new Evaluation(SceneReader.read(file));
        if (evaluation.read("case") instanceof Reading.Undefined flaw) {
            throw SceneReader.placeOf("light", file).error(Text.of(flaw.reason()));
        }
        JsonObject answer = fields(evaluation, "case", "case", "d", "d", "hit", "P");
        if (evaluation.scene().projector().isPresent()) {
            answer.add("projector", fields(evaluation, "clip", "clip", "uv", "uv", "inside", "inside"));
        }
        if (evaluation.scene().technique().name().equals("mesh-decal")) {
            answer.add("decal", fields(evaluation, "area", "decalArea"));
        }
        if (!readouts.isEmpty()) {
            answer.add(
                    "readouts",
                    fields(
                            evaluation,
                            readouts.stream()
                                    .flatMap(name -> Stream.of(name, name))
                                    .toArray(String[]::new)));
        }
        return answer;
    }

    /** The names come in pairs: a field's, and then its readout's. */
    private static JsonObject fields(Evaluation evaluation, String... names) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < names.length; i += 2) {
            object.add(names[i], JsonLines.of(evaluation.read(names[i + 1])));
        }
        return object;
    }
}
