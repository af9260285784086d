package shadowlab.cli;

import java.awt.geom.Rectangle2D;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.drawing.PaneDrawings;
import shadowlab.error.BadInput;
import shadowlab.export.Export;
import shadowlab.export.Sweep;
import shadowlab.geometry.Vec2;
import shadowlab.io.AtomicFile;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Step;
import shadowlab.presentation.ViewState;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.PaneKind;
import shadowlab.text.Keyword;
import shadowlab.text.Spelling;

@Command(
        name = "figure",
        description = "Writes one pane of a step, or of a scene, as a PNG, an SVG or an animated GIF.")
final class FigureCommand implements Runnable {
    /** In the units of the screen's layout, so that labels have the size that they have in a pane. */
    private static final Vec2 LAYOUT = new Vec2(600, 400);

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LESSON|SCENE", description = "A file, a playlist, or a built-in lesson's number or name.")
    private String what;

    @Option(names = "--step", paramLabel = "N", description = "The step, from 1.")
    private int step = 1;

    @Option(
            names = "--pane",
            paramLabel = "PANE",
            description = "One of the step's panes, such as section or chart. By default, its first.")
    private String pane = "";

    @Option(names = "--out", required = true, paramLabel = "F.png|F.svg|F.gif", description = "The file to write.")
    private File out;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "In pixels. By default 1200x800, and 600x400 for a GIF.")
    private @Nullable String size;

    @Option(names = "--background", paramLabel = "white|transparent", description = "White by default.")
    private Export.Background background = Export.Background.WHITE;

    @Option(
            names = "--slider",
            paramLabel = "PARAMETER",
            description = "What a GIF sweeps. By default, the step's first slider.")
    private @Nullable String slider;

    @Option(
            names = "--from",
            paramLabel = "A",
            description = "Where a GIF begins. By default, at the slider's lower end.")
    private @Nullable Double from;

    @Option(
            names = "--to",
            paramLabel = "B",
            description = "Where it turns back. By default, at the slider's upper end.")
    private @Nullable Double to;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "How long it takes to go there and back; 5 by default.")
    private double seconds = Sweep.USUAL_SECONDS;

    @Override
    public void run() {
        Export.Format format = Stream.of(Export.Format.values())
                .filter(it -> it.isPicture() && it.extension().equals(new Source.OnDisk(out).extension()))
                .findFirst()
                .orElseThrow(() -> wrongCall("--out must end in .png, .svg or .gif"));
        PictureSize pixels = PictureSize.parse(
                Objects.requireNonNullElse(size, format == Export.Format.GIF ? "600x400" : "1200x800"), spec);
        Step chosen = step();
        ViewState state = ViewState.of(chosen.start(), chosen.presentation());
        Export export = new Export(
                Map.of(paneOf(state), new Rectangle2D.Double(0, 0, 1, 1)),
                LAYOUT,
                state,
                PaneDrawings.PLAIN,
                chosen.title());
        Optional<Sweep> sweep = format == Export.Format.GIF ? Optional.of(sweepOf(export)) : Optional.empty();
        ReadLog.current().requireUnread(out);
        AtomicFile.write(
                out,
                stream -> export.write(
                        format, new Export.Page(pixels.width(), pixels.height(), background), sweep, stream));
    }

    private Step step() {
        OpenedFile opened = OpenedFile.named(what);
        List<Step> steps;
        if (opened instanceof OpenedFile.OfLessons given) {
            steps = given.lessons().get(0).steps();
        } else if (opened instanceof OpenedFile.OfScene scene) {
            steps = List.of(Step.of("", new File(what).getName(), scene.scene()));
        } else {
            throw new BadInput(what, "this is not a lesson or a scene");
        }
        if (step < 1 || step > steps.size()) {
            throw wrongCall("--step must be from 1 to " + steps.size() + " here");
        }
        return steps.get(step - 1);
    }

    private PaneKind paneOf(ViewState state) {
        List<String> names = state.panes().stream().map(Keyword::of).toList();
        String name = pane.isEmpty()
                ? names.get(0)
                : Spelling.resolve(pane, names).orElseThrow(() -> wrongCall(Spelling.unknown("pane", pane, names)));
        return state.panes().get(names.indexOf(name));
    }

    /** Any number of the scene can be swept, even one that the step has no slider for. */
    private Sweep sweepOf(Export export) {
        Stream<NumberParameter> all = Stream.concat(
                export.sliders().stream(),
                Stream.ofNullable(slider)
                        .flatMap(name -> shadowlab.registry.Parameters.in(
                                        export.state().scene())
                                .flatMap(it -> it.numbers())));
        NumberParameter number = all.filter(it -> slider == null || it.name().equalsIgnoreCase(slider))
                .findFirst()
                .orElseThrow(() -> wrongCall("--slider must name a number of the scene, such as light.elevation"));
        Sweep sweep = new Sweep(
                number,
                Objects.requireNonNullElse(from, number.range().min()),
                Objects.requireNonNullElse(to, number.range().max()),
                seconds);
        sweep.complaint().ifPresent(cause -> {
            throw wrongCall(cause);
        });
        return sweep;
    }

    private ParameterException wrongCall(String cause) {
        return new ParameterException(spec.commandLine(), cause);
    }
}
