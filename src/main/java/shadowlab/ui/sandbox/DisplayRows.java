package shadowlab.ui.sandbox;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import shadowlab.analysis.Plot;
import shadowlab.analysis.Readouts;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Layers;
import shadowlab.registry.Parameters;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Readout;
import shadowlab.text.Keyword;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.controls.ChoiceBoxes;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** The sandbox's controls for what is shown, as opposed to what is in the scene. */
final class DisplayRows {
    private final Lab lab;

    DisplayRows(Lab lab) {
        this.lab = lab;
    }

    /** A row whose control follows the presentation. */
    private static final class Row extends HBox implements ViewStateListener {
        private final Consumer<Presentation> follower;

        Row(Consumer<Presentation> follower, Node... children) {
            super(children);
            this.follower = follower;
            Layouts.coloured(Layouts.styled(this, "control-row"), Concept.PLAIN);
        }

        @Override
        public void show(ViewState state) {
            follower.accept(state.presentation());
        }
    }

    List<Node> panes() {
        boolean hasProjector = !lab.scene().projectors().isEmpty();
        return Arrays.stream(PaneKind.values())
                .filter(pane -> pane.isChosen()
                        && pane != PaneKind.CODE
                        && pane != PaneKind.CONTROLS
                        && (hasProjector || !pane.needsProjector()))
                .map(pane -> member(
                        Text.of("sandbox.pane." + Keyword.of(pane)), pane, Presentation::panes, DisplayRows::withPanes))
                .toList();
    }

    /** The last pane cannot be taken away. */
    private static Presentation withPanes(Presentation presentation, Set<PaneKind> panes) {
        return panes.isEmpty() ? presentation : presentation.withPanes(panes);
    }

    List<Node> marks() {
        return Layers.names().stream()
                .map(name -> member(Text.of("layer." + name), name, Presentation::layers, Presentation::withLayers))
                .toList();
    }

    List<Node> chart() {
        Map<String, NumberParameter> parameters = new LinkedHashMap<>();
        Parameters.in(lab.scene())
                .filter(parameter -> !parameter.name().matches("(camera|object|compare|screen|triangles|decal)\\..*"))
                .flatMap(Parameter::numbers)
                .map(EditableParameters.FULL::ranged)
                .forEach(number -> parameters.put(number.name(), number));
        List<String> readouts = Readouts.ALL.stream()
                .flatMap(readout -> readout.size() == 1 ? Stream.of(readout) : readout.parts().stream())
                .map(Readout::name)
                .filter(name -> !Readouts.isMeasured(name))
                .toList();
        return List.of(
                axis(
                        "sandbox.chart.y",
                        readouts,
                        name -> name,
                        plot -> plot.y().name(),
                        (plot, name) -> Plot.of(plot.x(), Readouts.find(name).orElseThrow())),
                axis(
                        "sandbox.chart.x",
                        List.copyOf(parameters.keySet()),
                        name -> Parameters.find(name).orElseThrow().label(),
                        plot -> plot.x().name(),
                        (plot, name) -> Plot.of(parameters.getOrDefault(name, plot.x()), plot.y())));
    }

    private <T> Node member(
            String label,
            T item,
            Function<Presentation, Set<T>> set,
            BiFunction<Presentation, Set<T>, Presentation> with) {
        CheckBox box = new CheckBox(label);
        box.setOnAction(event -> {
            Set<T> members = new HashSet<>(set.apply(lab.presentation()));
            if (!members.remove(item)) {
                members.add(item);
            }
            lab.present(with.apply(lab.presentation(), members));
        });
        return new Row(presentation -> box.setSelected(set.apply(presentation).contains(item)), box);
    }

    private Node axis(
            String key,
            List<String> options,
            UnaryOperator<String> label,
            Function<Plot, String> chosen,
            BiFunction<Plot, String, Plot> with) {
        ChoiceBox<String> box = ChoiceBoxes.of(options, label, Text.of(key));
        box.setOnAction(event -> {
            Plot plot = lab.presentation().plot();
            if (plot != null && !chosen.apply(plot).equals(box.getValue())) {
                lab.present(lab.presentation().withPlot(with.apply(plot, box.getValue())));
            }
        });
        return new Row(
                presentation -> Optional.ofNullable(presentation.plot())
                        .map(chosen)
                        .ifPresent(name -> ChoiceBoxes.follow(box, name)),
                Layouts.label(Text.of(key), "name"),
                box);
    }
}
