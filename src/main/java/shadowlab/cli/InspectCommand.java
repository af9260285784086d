package shadowlab.cli;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.asset.MergedMesh;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.io.Limits;
import shadowlab.io.Source;
import shadowlab.io.image.PictureReader;
import shadowlab.io.model.ModelReader;
import shadowlab.technique.Reading;
import shadowlab.text.Text;

@Command(name = "inspect")
final class InspectCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", descriptionKey = "cli.inspect.input")
    private List<String> files;

    @Option(names = "--time", paramLabel = "T", descriptionKey = "cli.inspect.time")
    private @Nullable Double time;

    @Override
    public Integer call() {
        if (time != null && !Double.isFinite(time)) {
            throw new ParameterException(spec.commandLine(), Text.of("cli.inspect.badTime"));
        }
        return JsonLines.printEach(files, spec, file -> PictureReader.isPicture(file) ? picture(file) : model(file));
    }

    private static JsonObject picture(Source file) {
        BufferedImage image = PictureReader.decode(file.bytes(Limits.MEGABYTES), file.name());
        JsonObject answer = new JsonObject();
        answer.addProperty("width", image.getWidth());
        answer.addProperty("height", image.getHeight());
        answer.addProperty(
                "transparent",
                Arrays.stream(Picture.argbOf(image))
                        .filter(argb -> argb >>> 24 == 0)
                        .count());
        return answer;
    }

    private JsonObject model(Source file) {
        Model read = ModelReader.read(file);

        MergedMesh merged = (time == null ? read : read.at(time)).merged();
        JsonObject answer = new JsonObject();
        answer.addProperty("triangles", merged.shape().triangleCount());
        answer.add("area", JsonLines.of(Reading.of(merged.shape().area())));
        answer.add("min", JsonLines.of(Reading.of(merged.bounds().min().plus(read.offset()))));
        answer.add("max", JsonLines.of(Reading.of(merged.bounds().max().plus(read.offset()))));
        return answer;
    }
}
