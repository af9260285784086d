package shadowlab.presentation;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadowlab.analysis.Plot;
import shadowlab.analysis.Readouts;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.formula.Formula;
import shadowlab.figure.formula.FormulaLine;
import shadowlab.registry.Conflicts;
import shadowlab.registry.Parameters;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.SwitchParameter;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Technique;

/**
 * What is on screen beside the text: chosen by a lesson's step, or by the user in the sandbox.
 *
 * @param layers the names of the layers of marks that are shown
 * @param unfolds whether the formula is a derivation, to be revealed line by line
 * @param sprays whether a click in the 3D view adds a decal
 * @param landmarks the scenes that the panes are framed for: the first one, and those that the goals lead to
 */
public record Presentation(
        Set<PaneKind> panes,
        Set<String> layers,
        List<Parameter<?>> controls,
        EditableParameters editable,
        List<FormulaLine> formula,
        boolean unfolds,
        @Nullable Plot plot,
        String code,
        boolean sprays,
        List<Scene> landmarks) {

    /** Names in formulas that the program wrote itself. */
    private static final Formula.Names TRUSTED = new Formula.Names() {
        @Override
        public ConceptTag term(String name) {
            return Readouts.tag(name).orElseThrow();
        }

        @Override
        public ConceptTag value(String name) {
            return Readouts.find(name).orElseThrow().tag();
        }
    };

    /** What the sandbox first shows for a scene's technique. */
    public static Presentation showcase(Scene scene) {
        Technique.Showcase showcase = Techniques.showcased(scene).showcase();
        NumberParameter x = (NumberParameter) Parameters.find(showcase.chartX()).orElseThrow();
        return new Presentation(
                Set.copyOf(showcase.panes()),
                Set.of(showcase.layers().split(" ")),
                List.of(),
                EditableParameters.FULL,
                showcase.formula().stream()
                        .map(line -> FormulaLine.parse(line, TRUSTED))
                        .toList(),
                false,
                Plot.of(
                        x.mattersIn(scene) ? x : LightParameters.POSITION.component(1),
                        Readouts.find(showcase.chartY()).orElseThrow()),
                "",
                false,
                List.of(scene));
    }

    /** The same panes and marks with everything set free, for the sandbox, which has its own controls. */
    public Presentation freed(Scene scene) {
        Presentation usual = showcase(scene);
        Set<PaneKind> kept = panes.stream()
                .filter(pane -> pane != PaneKind.CONTROLS && pane != PaneKind.CODE)
                .collect(Collectors.toSet());
        Plot freedPlot = plot == null ? usual.plot : Plot.of(plot.x(), plot.y());
        // A step may show only the plane, but the sandbox must have something to drag.
        Set<String> marks = layers.size() > 1 ? layers : usual.layers;
        List<FormulaLine> lines = formula.isEmpty() ? usual.formula : formula;
        return new Presentation(
                kept, marks, List.of(), EditableParameters.FULL, lines, false, freedPlot, "", sprays, List.of(scene));
    }

    /** Whether there is a trace pane, and so a click in the 3D view picks a pixel, unless it sprays. */
    public boolean traces() {
        return panes.contains(PaneKind.TRACE);
    }

    public Presentation tracing(boolean on) {
        return withPanes(Stream.concat(panes.stream(), Stream.of(PaneKind.TRACE))
                        .filter(pane -> on || pane != PaneKind.TRACE)
                        .collect(Collectors.toSet()))
                .withSprays(sprays && !on);
    }

    /** With the trace and the costs, if the other shows them, since they serve any technique. */
    public Presentation keepingToolsOf(Presentation other) {
        return withPanes(Stream.concat(
                        panes.stream(),
                        Stream.of(PaneKind.TRACE, PaneKind.COSTS).filter(other.panes::contains))
                .collect(Collectors.toSet()));
    }

    /** Each decal's own marks would soon bury the scene, so spraying begins without them. */
    public Presentation spraying(boolean on) {
        Set<String> kept = new HashSet<>(layers);
        kept.removeAll(on ? Set.of("projector", "aim", "box", "frustum", "decal") : Set.of());
        return withLayers(kept).withSprays(on);
    }

    /** The parameters and readouts that are the step's own: its controls, and the values in its formula. */
    public Set<String> subjects() {
        return Stream.concat(
                        controls.stream().map(Parameter::name),
                        formula.stream().flatMap(line -> line.values().stream()))
                .flatMap(name -> Stream.of(name, name.replaceFirst("\\.[xyzw]$", "")))
                .collect(Collectors.toSet());
    }

    /** The layers to draw. A traced pixel is always marked. */
    public Set<String> marks() {
        return traces() && !layers.contains("L0")
                ? Stream.concat(layers.stream(), Stream.of("pixel")).collect(Collectors.toSet())
                : layers;
    }

    /** Without the panes from which any readout could be read off. */
    public Presentation withoutMeasurements() {
        return withPanes(panes.stream()
                .filter(pane -> pane.isFigure() || pane == PaneKind.FORMULA || pane == PaneKind.CONTROLS)
                .collect(Collectors.toSet()));
    }

    public Presentation withSprays(boolean to) {
        return new Presentation(panes, layers, controls, editable, formula, unfolds, plot, code, to, landmarks);
    }

    public Presentation withPanes(Set<PaneKind> to) {
        return new Presentation(to, layers, controls, editable, formula, unfolds, plot, code, sprays, landmarks);
    }

    public Presentation withControls(List<Parameter<?>> to) {
        return new Presentation(panes, layers, to, editable, formula, unfolds, plot, code, sprays, landmarks);
    }

    public Presentation withLayers(Set<String> to) {
        return new Presentation(panes, to, controls, editable, formula, unfolds, plot, code, sprays, landmarks);
    }

    public Presentation withPlot(Plot to) {
        return new Presentation(panes, layers, controls, editable, formula, unfolds, to, code, sprays, landmarks);
    }

    /** The scenes that one control can lead to from the landmarks, for a formula to leave room for their numbers. */
    public Stream<Scene> reachable() {
        Scene start = landmarks.get(0);
        Stream<Scene> swept = Parameters.in(start)
                .flatMap(parameter -> parameter.controls().stream())
                .filter(editable::allows)
                // Where all is free, room for every sign would tear the formula apart. Only the light gets it.
                .filter(parameter -> !editable.equals(EditableParameters.FULL) || parameter.concept() == Concept.LIGHT)
                .flatMap(parameter -> sweep(parameter, start));
        return Stream.concat(landmarks.stream(), swept)
                .filter(scene -> Conflicts.in(scene).isEmpty());
    }

    private Stream<Scene> sweep(Parameter<?> parameter, Scene start) {
        if (parameter instanceof NumberParameter number && !number.name().startsWith("object")) {
            return DoubleStream.of(0, 0.1, 0.37, 0.63, 1)
                    .mapToObj(t ->
                            number.set(start, editable.ranged(number).range().at(t)));
        }
        return parameter instanceof SwitchParameter toggle
                ? Stream.of(toggle.set(start, !toggle.get(start)))
                : Stream.empty();
    }

    /** The numbers that can be swept, with their ranges here: the controls first, then the chart's, then the rest. */
    public List<NumberParameter> sliders(Scene scene) {
        Stream<Parameter<?>> named =
                Stream.concat(controls.stream(), Stream.ofNullable(plot).map(Plot::x));
        Map<String, NumberParameter> byName = new LinkedHashMap<>();
        Stream.concat(named.filter(NumberParameter.class::isInstance), Parameters.in(scene))
                .flatMap(Parameter::numbers)
                .filter(number -> editable.allows(number) && number.mattersIn(scene))
                .forEach(number -> byName.putIfAbsent(number.name(), editable.ranged(number)));
        return List.copyOf(byName.values());
    }
}
