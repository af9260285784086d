package shadowlab.drawing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.analysis.Plot;
import shadowlab.figure.Mark;
import shadowlab.figure.Spot;
import shadowlab.presentation.Display;
import shadowlab.presentation.Moment;
import shadowlab.presentation.ValueWriter;
import shadowlab.registry.Comparison;
import shadowlab.registry.Parameters;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** Panes in words, for screen readers and for the files that stand in for them. */
public final class Descriptions {
    private static final int MOST_NAMED = 8;

    private Descriptions() {}

    public static String title(PaneKind pane, Moment moment) {
        Plot plot = moment.presentation().plot();
        if (pane == PaneKind.CHART && plot != null) {
            return Text.of("chart.title", nameOf(plot.y()), plot.x().label());
        }
        boolean ofProjector =
                pane == PaneKind.LIGHT_VIEW && moment.scene().technique().needsProjector();
        return Text.of("pane." + Keyword.of(pane) + (ofProjector ? ".projector" : ""));
    }

    public static String nameOf(Readout readout) {
        return Text.orElse("readout." + readout.name(), readout.name());
    }

    /** The name of a mark's layer, or else of what it moves. */
    public static String nameOf(Spot spot) {
        return Text.orElse("layer." + spot.tag().name(), spot.tag().name());
    }

    public static String valueOf(Parameter<?> parameter, Scene scene) {
        Object value = parameter.get(scene);
        return parameter instanceof NumberParameter number
                ? number.range().unit().format(number.get(scene))
                : Text.orElse("word." + value, ChoiceParameter.optionLabel(value.toString()));
    }

    public static String of(PaneKind pane, Moment moment) {
        Stream<String> sentences = pane.isFigure()
                ? figure(pane, moment)
                : pane == PaneKind.CHART
                        ? chart(moment)
                        : pane == PaneKind.FORMULA ? Stream.of(values(moment)) : Stream.empty();
        return Stream.concat(Stream.of(title(pane, moment) + "."), sentences).collect(Collectors.joining(" "));
    }

    /** Those in the formula. */
    public static String values(Moment moment) {
        return FormulaDrawing.valueNames(moment.presentation()).stream()
                .map(name -> name + " = " + ValueWriter.plain(FormulaDrawing.reading(name, moment)))
                .collect(Collectors.joining("; "));
    }

    private static Stream<String> figure(PaneKind pane, Moment moment) {
        Scene scene = pane == PaneKind.RIVAL ? Comparison.rivalOf(moment.scene()) : moment.scene();
        List<Mark> marks = moment.figure(pane == PaneKind.RIVAL ? PaneKind.VIEW : pane);
        Stream<String> points = marks.stream()
                .flatMap(mark -> mark instanceof Mark.Dot dot && !dot.label().isEmpty() && !dot.isLight()
                        ? Stream.of(Text.of(
                                "describe.at",
                                Text.orElse(
                                        "layer." + dot.tag().name(), dot.tag().name()),
                                ValueWriter.plain(placeOf(dot, pane))))
                        : Stream.empty());
        String others = marks.stream()
                .filter(mark -> !(mark instanceof Mark.Dot))
                .map(mark -> Text.orElse("layer." + mark.tag().name(), ""))
                .filter(name -> !name.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        return Stream.of(
                        Stream.of(setting(scene)),
                        points.limit(MOST_NAMED),
                        Stream.of(others)
                                .filter(names -> !names.isEmpty())
                                .map(names -> Text.of("describe.also", names)),
                        moment.snapshot().notice().stream())
                .flatMap(part -> part);
    }

    private static Reading placeOf(Mark.Dot dot, PaneKind pane) {
        return pane == PaneKind.TEXTURE
                ? Reading.tuple(List.of(dot.at().x(), dot.at().y()))
                : Reading.of(dot.at());
    }

    private static String setting(Scene scene) {
        String objects = scene.objects().stream()
                .map(object -> ChoiceParameter.optionLabel(object.model().name()))
                .distinct()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(", "));
        String light = scene.light().isSun()
                ? Text.of(
                        "describe.sun",
                        valueOf(LightParameters.ELEVATION, scene),
                        valueOf(LightParameters.AZIMUTH, scene))
                : Text.of(
                        "describe.lamp",
                        ValueWriter.plain(Reading.of(scene.light().lamp())));
        return valueOf(Parameters.TECHNIQUE, scene) + (objects.isEmpty() ? "" : ": " + objects) + "."
                + (scene.technique().needsProjector() ? "" : " " + light);
    }

    private static Stream<String> chart(Moment moment) {
        return Stream.ofNullable(moment.presentation().plot())
                .filter(plot ->
                        plot.x().existsIn(moment.scene()) && !moment.display().has(Display.Option.RESULTS_HIDDEN))
                .flatMap(plot -> Stream.of(
                                plot.x().get(moment.scene()),
                                plot.x().range().min(),
                                plot.x().range().max())
                        .map(x -> Text.of(
                                "describe.point",
                                plot.x().range().unit().format(x),
                                ValueWriter.plain(plot.y().read(plot.x().set(moment.scene(), x))))));
    }
}
