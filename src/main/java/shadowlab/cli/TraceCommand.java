package shadowlab.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.error.BadInput;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.translate.Observer;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.Pixel;
import shadowlab.render.RenderRequest;
import shadowlab.text.Keyword;
import shadowlab.text.Language;
import shadowlab.text.Text;

@Command(name = "trace")
final class TraceCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE|EFFECT", descriptionKey = "cli.sceneOrEffect")
    private String file;

    @Option(names = "--pixel", required = true, paramLabel = "X,Y", descriptionKey = "cli.trace.pixel")
    private String pixel;

    @Option(names = "--size", paramLabel = "WxH", descriptionKey = "cli.trace.size")
    private String size = "960x640";

    @Override
    public void run() {
        PictureSize view = PictureSize.parse(size, spec);
        Matcher place =
                Pattern.compile("\\s*(\\d{1,9})\\s*[,，]\\s*(\\d{1,9})\\s*").matcher(pixel);
        if (!place.matches()
                || Integer.parseInt(place.group(1)) >= view.width()
                || Integer.parseInt(place.group(2)) >= view.height()) {
            throw new ParameterException(
                    spec.commandLine(), Text.of("cli.trace.badPixel", view.width() - 1, view.height() - 1));
        }
        RenderRequest request = view.request(SceneReader.read(Source.onDisk(file)), false);
        // A coarse scene has fewer pixels than its picture.
        double scale = request.viewport().height() / view.height();
        Pixel at = new Pixel(
                (int) ((Integer.parseInt(place.group(1)) + 0.5)
                        * request.viewport().width()
                        / view.width()),
                (int) ((view.height() - Integer.parseInt(place.group(2)) - 0.5) * scale));
        fragmentsAt(at, request).forEach(fragment -> JsonLines.print(json(fragment), spec));
    }

    /** The draws' names go into the JSON, so they are English. A complaint is for people, so a failure is repeated for its words. */
    private static List<FragmentRecord> fragmentsAt(Pixel at, RenderRequest request) {
        Supplier<List<FragmentRecord>> tracing = () -> request.trace(at).trace().fragments();
        try {
            return Language.ENGLISH.during(tracing);
        } catch (BadInput bad) {
            if (Language.current().equals(Language.ENGLISH)) {
                throw bad;
            }
            return tracing.get();
        }
    }

    private JsonObject json(FragmentRecord fragment) {
        JsonObject line = new JsonObject();
        line.addProperty("pass", fragment.source().run().pass());
        line.addProperty("fate", Keyword.of(fragment.fate()));
        line.add("values", json(fragment.trace().of(Observer.Kind.ASSIGNMENT)));
        line.add("varyings", json(fragment.trace().of(Observer.Kind.INPUT)));
        line.addProperty("draw", fragment.draw());
        line.addProperty("depth", fragment.depth());
        if (fragment.trace().isCutShort()) {
            ReadLog.warn(Source.onDisk(file), Text.of("cli.trace.cutShort", ShaderTrace.MOST_STEPS));
        }
        return line;
    }

    private static JsonArray json(List<ShaderTrace.Step> steps) {
        JsonArray all = new JsonArray();
        for (ShaderTrace.Step step : steps) {
            JsonArray numbers = new JsonArray();
            IntStream.range(0, step.value().size())
                    .forEach(i ->
                            numbers.add(json(step.value().get(i), step.type().scalarAt(i))));
            JsonObject value = new JsonObject();
            value.addProperty("line", step.line());
            value.addProperty("name", step.name());
            value.add("value", numbers.size() == 1 ? numbers.get(0) : numbers);
            all.add(value);
        }
        return all;
    }

    /** JSON has no NaN or infinity, so those are words. A float has only the digits that tell it from the next. */
    private static JsonPrimitive json(double value, Type.Scalar type) {
        if (type == Type.Scalar.BOOL) {
            return new JsonPrimitive(value != 0);
        }
        if (!Double.isFinite(value)) {
            return new JsonPrimitive(String.valueOf(value));
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? new JsonPrimitive((long) value)
                : new JsonPrimitive((float) value);
    }
}
