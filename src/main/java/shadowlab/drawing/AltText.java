package shadowlab.drawing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.analysis.Plot;
import shadowlab.figure.HitTarget;
import shadowlab.figure.Mark;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Comparison;
import shadowlab.registry.Layers;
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
public final class AltText {
    private static final int MOST_NAMED = 8;

    private AltText() {}

    public static String title(PaneKind pane, ViewState state) {
        Plot plot = state.presentation().plot();
        if (pane == PaneKind.CHART && plot != null) {
            return Text.of("chart.title", nameOf(plot.y()), plot.x().label());
        }
        if (pane == PaneKind.SECTION && !state.presentation().layers().contains("L0")) {
            return Text.of("pane.section.noRay");
        }
        if (pane == PaneKind.DIAGRAM) {
            return Layers.named(state.presentation().layers())
                    .map(layer -> Text.orElse("diagram." + layer.name(), ""))
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse(Text.of("pane.diagram"));
        }
        boolean ofProjector =
                pane == PaneKind.LIGHT_VIEW && state.scene().technique().needsProjector();
        return Text.of("pane." + Keyword.of(pane) + (ofProjector ? ".projector" : ""));
    }

    public static String nameOf(Readout readout) {
        return Text.orElse("readout." + readout.name(), readout.name());
    }

    /** The name of a mark's layer, or else of what it moves. */
    public static String nameOf(HitTarget target) {
        return Text.orElse("layer." + target.tag().name(), target.tag().name());
    }

    public static String valueOf(Parameter<?> parameter, Scene scene) {
        Object value = parameter.get(scene);
        return parameter instanceof NumberParameter number
                ? number.range().unit().format(number.get(scene))
                : Text.orElse("word." + value, ChoiceParameter.optionLabel(value.toString()));
    }

    public static String of(PaneKind pane, ViewState state) {
        Stream<String> sentences =
                switch (pane) {
                    case CHART -> chart(state);
                    case FORMULA -> Stream.of(values(state));
                    default -> pane.isFigure() ? figure(pane, state) : Stream.empty();
                };
        return Stream.concat(Stream.of(Text.of("alt.sentence", title(pane, state))), sentences)
                .collect(Collectors.joining(Text.of("join.sentences")));
    }

    /** Those in the formula. */
    public static String values(ViewState state) {
        return FormulaDrawing.valueNames(state.presentation()).stream()
                .map(name -> name + " = " + ValueFormatter.plain(FormulaDrawing.reading(name, state)))
                .collect(Collectors.joining(Text.of("join.remarks")));
    }

    private static Stream<String> figure(PaneKind pane, ViewState state) {
        Scene scene = pane == PaneKind.RIVAL ? Comparison.rivalOf(state.scene()) : state.scene();
        List<Mark> marks = state.figure(pane == PaneKind.RIVAL ? PaneKind.VIEW : pane);
        Stream<String> points = marks.stream()
                .flatMap(mark -> mark instanceof Mark.Dot dot && !dot.label().isEmpty() && !dot.isLight()
                        ? Stream.of(Text.of(
                                "describe.at",
                                Text.orElse(
                                        "layer." + dot.tag().name(), dot.tag().name()),
                                ValueFormatter.plain(placeOf(dot, pane))))
                        : Stream.empty());
        String others = marks.stream()
                .filter(mark -> !(mark instanceof Mark.Dot))
                .map(mark -> Text.orElse("layer." + mark.tag().name(), ""))
                .filter(name -> !name.isEmpty())
                .distinct()
                .collect(Collectors.joining(Text.of("join.remarks")));
        return Stream.of(
                        Stream.of(setting(scene)),
                        points.limit(state.display().hidesResults() ? 0 : MOST_NAMED),
                        Stream.of(others)
                                .filter(names -> !names.isEmpty())
                                .map(names -> Text.of("describe.also", names)),
                        state.evaluation().notice().stream())
                .flatMap(part -> part);
    }

    private static Reading placeOf(Mark.Dot dot, PaneKind pane) {
        return pane == PaneKind.TEXTURE || pane == PaneKind.DIAGRAM
                ? Reading.tuple(List.of(dot.at().x(), dot.at().y()))
                : Reading.of(dot.at());
    }

    private static String setting(Scene scene) {
        String objects = scene.objects().stream()
                .map(object -> ChoiceParameter.optionLabel(object.model().name()))
                .distinct()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(Text.of("join.list")));
        String light = scene.light().isSun()
                ? Text.of(
                        "describe.sun",
                        valueOf(LightParameters.ELEVATION, scene),
                        valueOf(LightParameters.AZIMUTH, scene))
                : Text.of(
                        "describe.lamp",
                        ValueFormatter.plain(Reading.of(scene.light().lamp())));
        String technique = valueOf(Parameters.TECHNIQUE, scene);
        return Text.sentences(
                objects.isEmpty() ? Text.of("alt.sentence", technique) : Text.of("alt.objects", technique, objects),
                scene.technique().needsProjector() ? "" : light);
    }

    private static Stream<String> chart(ViewState state) {
        return Stream.ofNullable(state.presentation().plot())
                .filter(plot ->
                        plot.x().existsIn(state.scene()) && !state.display().has(DisplayOptions.Option.RESULTS_HIDDEN))
                .flatMap(plot -> Stream.of(
                                plot.x().get(state.scene()),
                                plot.x().range().min(),
                                plot.x().range().max())
                        .map(x -> Text.of(
                                "describe.point",
                                plot.x().range().unit().format(x),
                                ValueFormatter.plain(plot.y().read(plot.x().set(state.scene(), x))))));
    }
}
