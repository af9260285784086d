package shadowlab.evaluate;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.Tag;
import shadowlab.figure.formula.Formula;
import shadowlab.figure.formula.FormulaLine;
import shadowlab.scene.Concept;
import shadowlab.scene.Scene;
import shadowlab.scene.Technique;
import shadowlab.scene.parameter.Freedom;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Parameters;
import shadowlab.scene.parameter.SwitchParameter;
import shadowlab.technique.Method;
import shadowlab.technique.PaneKind;

/**
 * What is on screen beside the text: chosen by a lesson's step, or by the user in the sandbox.
 *
 * @param layers the names of the layers of marks that are shown
 * @param unfolds whether the formula is a derivation, to be revealed line by line
 * @param landmarks the scenes that the panes are framed for: the first one, and those that the goals lead to
 */
public record Presentation(
        Set<PaneKind> panes,
        Set<String> layers,
        List<Parameter<?>> controls,
        Freedom freedom,
        List<FormulaLine> formula,
        boolean unfolds,
        @Nullable Plot plot,
        String code,
        List<Scene> landmarks) {

    /** Names in formulas that the program wrote itself. */
    private static final Formula.Names TRUSTED = new Formula.Names() {
        @Override
        public Tag term(String name) {
            return Catalog.tag(name).orElseThrow();
        }

        @Override
        public Tag value(String name) {
            return Catalog.readout(name).orElseThrow().tag();
        }
    };

    /** The technique whose panes suit a scene: its own, or the nearest if that has no method. */
    public static Technique showcased(Scene scene) {
        return Catalog.method(scene.technique())
                .map(Method::technique)
                .orElse(scene.technique().needsProjector() ? Technique.PROJECTOR : Technique.PLANAR);
    }

    /** What the sandbox first shows for a scene's technique. */
    public static Presentation showcase(Scene scene) {
        Method.Showcase showcase =
                Catalog.method(showcased(scene)).orElseThrow().showcase();
        NumberParameter x = (NumberParameter) Parameters.find(showcase.chartX()).orElseThrow();
        return new Presentation(
                Set.copyOf(showcase.panes()),
                Set.copyOf(showcase.layers()),
                List.of(),
                Freedom.FULL,
                showcase.formula().stream()
                        .map(line -> FormulaLine.parse(line, TRUSTED))
                        .toList(),
                false,
                new Plot(
                        x.mattersIn(scene) ? x : LightParameters.POSITION.component(1),
                        Catalog.readout(showcase.chartY()).orElseThrow(),
                        null),
                "",
                List.of(scene));
    }

    /** The same panes and marks with everything set free, for the sandbox, which has its own controls. */
    public Presentation freed(Scene scene) {
        Presentation usual = showcase(scene);
        Set<PaneKind> kept = panes.stream()
                .filter(pane -> pane != PaneKind.CONTROLS && pane != PaneKind.CODE)
                .collect(Collectors.toSet());
        Plot freedPlot = plot == null ? usual.plot : new Plot(plot.x(), plot.y(), null);
        // A step may show only the plane, but the sandbox must have something to drag.
        Set<String> marks = layers.size() > 1 ? layers : usual.layers;
        return new Presentation(
                kept,
                marks,
                List.of(),
                Freedom.FULL,
                formula.isEmpty() ? usual.formula : formula,
                false,
                freedPlot,
                "",
                List.of(scene));
    }

    public Presentation withPanes(Set<PaneKind> to) {
        return new Presentation(to, layers, controls, freedom, formula, unfolds, plot, code, landmarks);
    }

    public Presentation withLayers(Set<String> to) {
        return new Presentation(panes, to, controls, freedom, formula, unfolds, plot, code, landmarks);
    }

    public Presentation withPlot(Plot to) {
        return new Presentation(panes, layers, controls, freedom, formula, unfolds, to, code, landmarks);
    }

    /** The scenes that one control can lead to from the landmarks, for a formula to leave room for their numbers. */
    public Stream<Scene> reachable() {
        Scene start = landmarks.get(0);
        Stream<Scene> swept = Parameters.all().stream()
                .filter(parameter -> parameter.existsIn(start))
                .flatMap(parameter -> parameter.controls().stream())
                .filter(freedom::allows)
                // Where everything is free, room for every sign would tear the formula apart, so only the light gets
                // it.
                .filter(parameter -> !freedom.equals(Freedom.FULL) || parameter.concept() == Concept.LIGHT)
                .flatMap(parameter -> sweep(parameter, start));
        return Stream.concat(landmarks.stream(), swept)
                .filter(scene -> scene.conflict().isEmpty());
    }

    private Stream<Scene> sweep(Parameter<?> parameter, Scene start) {
        if (parameter instanceof NumberParameter number && !number.name().startsWith("object")) {
            return DoubleStream.of(0, 0.1, 0.37, 0.63, 1)
                    .mapToObj(t ->
                            number.set(start, freedom.ranged(number).range().at(t)));
        }
        return parameter instanceof SwitchParameter toggle
                ? Stream.of(toggle.set(start, !toggle.get(start)))
                : Stream.empty();
    }
}
