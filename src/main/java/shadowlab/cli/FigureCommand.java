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
import shadowlab.text.Text;

@Command(name = "figure")
final class FigureCommand implements Runnable {
    /** In the units of the screen's layout, so that labels have the size that they have in a pane. */
    private static final Vec2 LAYOUT = new Vec2(600, 400);

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LESSON|SCENE", descriptionKey = "cli.figure.input")
    private String what;

    @Option(names = "--step", paramLabel = "N", descriptionKey = "cli.figure.step")
    private int step = 1;

    @Option(names = "--pane", paramLabel = "PANE", descriptionKey = "cli.figure.pane")
    private String pane = "";

    @Option(names = "--out", required = true, paramLabel = "F.png|F.svg|F.gif", descriptionKey = "cli.out")
    private File out;

    @Option(names = "--size", paramLabel = "WxH", descriptionKey = "cli.figure.size")
    private @Nullable String size;

    @Option(names = "--background", paramLabel = "white|transparent", descriptionKey = "cli.figure.background")
    private Export.Background background = Export.Background.WHITE;

    @Option(names = "--slider", paramLabel = "PARAMETER", descriptionKey = "cli.figure.slider")
    private @Nullable String slider;

    @Option(names = "--from", paramLabel = "A", descriptionKey = "cli.figure.from")
    private @Nullable Double from;

    @Option(names = "--to", paramLabel = "B", descriptionKey = "cli.figure.to")
    private @Nullable Double to;

    @Option(names = "--seconds", paramLabel = "S", descriptionKey = "cli.figure.seconds")
    private double seconds = Sweep.USUAL_SECONDS;

    @Override
    public void run() {
        Export.Format format = Stream.of(Export.Format.values())
                .filter(it -> it.isPicture() && it.extension().equals(new Source.OnDisk(out).extension()))
                .findFirst()
                .orElseThrow(() -> wrongCall(Text.of("cli.figure.badOut")));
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
            throw new BadInput(what, Text.of("cli.figure.badInput"));
        }
        if (step < 1 || step > steps.size()) {
            throw wrongCall(Text.of("cli.figure.badStep", steps.size()));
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
                .orElseThrow(() -> wrongCall(Text.of("cli.figure.badSlider")));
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
