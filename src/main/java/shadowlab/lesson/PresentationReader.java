package shadowlab.lesson;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.analysis.Plot;
import shadowlab.analysis.Readouts;
import shadowlab.collections.Lists;
import shadowlab.error.ErrorCollector;
import shadowlab.figure.Mark;
import shadowlab.figure.formula.FormulaLine;
import shadowlab.io.scene.SettingsReader;
import shadowlab.io.yaml.Yaml;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.Presentation;
import shadowlab.registry.Comparison;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.SceneParameters;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Readout;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** Reads a {@code step} block: which panes, marks and controls there are, and what the learner may change. */
final class PresentationReader {
    private final Yaml block;
    private final StepNameResolver names;
    private final Scene scene;
    private final Map<String, Range> ranges = new HashMap<>();

    PresentationReader(Yaml block, StepNameResolver names) {
        this.block = block;
        this.names = names;
        this.scene = names.scene();
        for (Yaml entry : block.find("ranges").map(Yaml::entries).orElse(List.of())) {
            NumberParameter parameter = SettingsReader.numberParameter(entry.key(), scene, entry.place());
            Range range = range(entry, parameter.range());
            Optional<String> complaint = parameter
                    .constraint()
                    .complaint(range.min())
                    .or(() -> parameter.constraint().complaint(range.max()));
            if (complaint.isPresent()) {
                throw entry.wrong(complaint.get());
            }
            ranges.put(parameter.name(), range);
        }
    }

    /** Tries every name in the block by itself, so that one fault hides no other. */
    void checkNames(ErrorCollector problems) {
        problems.check(() -> ErrorCollector.each(block.itemsOf("show"), item -> names.mark(item.text(), item.place())));
        problems.check(() -> ErrorCollector.each(block.itemsOf("panes"), PresentationReader::pane));
        Stream.of("controls", "drag").forEach(key -> problems.check(() -> parameters(key)));
        problems.check(() -> block.find("chart").ifPresent(this::plot));
    }

    /** The step's text must have been read and its names checked, since those add marks and numbers to drag. */
    Presentation read(List<FormulaLine> formula, boolean unfolds, String code, List<Scene> solved) {
        List<Parameter<?>> controls = parameters("controls").stream()
                .<Parameter<?>>map(this::narrowed)
                .toList();
        block.find("options").map(Yaml::entries).orElse(List.of()).forEach(entry -> requireList(entry, controls));
        Plot plot = block.find("chart").map(this::plot).orElse(null);
        Set<String> free = Stream.of(
                        controls,
                        parameters("drag"),
                        names.scrubbed(),
                        plot == null ? List.<Parameter<?>>of() : List.of(plot.x()))
                .<Parameter<?>>flatMap(List::stream)
                .map(Parameter::name)
                .collect(Collectors.toCollection(HashSet::new));
        free.add(Comparison.WIPER.name());
        if (block.find("orbit").map(Yaml::truth).orElse(true)) {
            free.add(EditableParameters.ORBIT);
        }
        boolean sprays = block.find("spray").map(Yaml::truth).orElse(false);
        Map<PaneKind, Boolean> filled = Map.of(
                PaneKind.FORMULA,
                !formula.isEmpty(),
                PaneKind.CODE,
                !code.isEmpty()
                        || block.itemsOf("panes").stream()
                                .anyMatch(pane -> pane.text().equalsIgnoreCase("code")),
                PaneKind.CONTROLS,
                !controls.isEmpty(),
                PaneKind.CHART,
                plot != null);
        Set<PaneKind> panes = panes(filled);
        if (sprays) {
            free.add(SceneParameters.PROJECTOR_COUNT.name());
        } else if (panes.contains(PaneKind.TRACE)) {
            // A click moves the probe.
            SceneParameters.PROBE.controls().forEach(control -> free.add(control.name()));
            free.add("screen.tracesHit");
        }
        List<Scene> landmarks = Lists.concat(List.of(scene), solved);
        EditableParameters editable = new EditableParameters(free::contains, Map.copyOf(ranges));
        Presentation presentation =
                new Presentation(panes, layers(), controls, editable, formula, unfolds, plot, code, sprays, landmarks);
        block.itemsOf("drag").forEach(item -> requireHandle(item, presentation));
        return presentation;
    }

    private List<Parameter<?>> parameters(String key) {
        return ErrorCollector.each(
                        block.itemsOf(key), item -> SettingsReader.parameter(item.text(), scene, item.place()))
                .stream()
                .<Parameter<?>>flatMap(parameter -> parameter.controls().stream())
                .toList();
    }

    private Parameter<?> narrowed(Parameter<?> control) {
        Optional<Yaml> listed = block.find("options").flatMap(options -> options.find(control.name()));
        return control instanceof ChoiceParameter choice && listed.isPresent()
                ? new ChoiceParameter(
                        choice.name(),
                        choice.concept(),
                        choice.access(),
                        listed.get().items().stream()
                                .map(item -> item.oneOf("option", choice.options()))
                                .toList())
                : control;
    }

    private static void requireList(Yaml entry, List<Parameter<?>> controls) {
        if (controls.stream()
                .noneMatch(control -> control instanceof ChoiceParameter && entry.hasKey(control.name()))) {
            throw entry.wrong(Text.of("stepBlock.noOptions"));
        }
    }

    /** A pane that has something to show need not be listed; one that is listed must have something. */
    private Set<PaneKind> panes(Map<PaneKind, Boolean> filled) {
        Set<PaneKind> panes = EnumSet.noneOf(PaneKind.class);
        for (Yaml item : block.itemsOf("panes")) {
            PaneKind pane = pane(item);
            if (!filled.getOrDefault(pane, true)
                    || (pane.needsProjector() && scene.projectors().isEmpty())) {
                throw item.error(Text.of("stepBlock.emptyPane", item.text()));
            }
            panes.add(pane);
        }
        if (panes.stream().noneMatch(PaneKind::isFigure)) {
            panes.add(PaneKind.VIEW);
        }
        filled.keySet().stream()
                .filter(pane -> filled.getOrDefault(pane, false))
                .forEach(panes::add);
        return panes;
    }

    private static PaneKind pane(Yaml item) {
        Map<String, PaneKind> known = Keyword.all(PaneKind.class);
        known.values().removeIf(pane -> !pane.isChosen());
        return known.getOrDefault(item.oneOf("pane", known.keySet()), PaneKind.VIEW);
    }

    private Set<String> layers() {
        Set<String> layers = new HashSet<>(names.shown());
        layers.addAll(
                block.find("show").isPresent()
                        ? Set.of("plane")
                        : Presentation.showcase(scene).layers());
        return layers;
    }

    private Plot plot(Yaml chart) {
        chart.withKeys("x", "y", "range", "rivals");
        NumberParameter x = SettingsReader.numberParameter(
                chart.get("x").text(), scene, chart.get("x").place());
        Readout y = names.readout(chart.get("y").text(), chart.get("y").place());
        if (y.size() != 1) {
            throw chart.get("y").error(Text.of("scene.notOneNumber", y.name()));
        }
        if (Readouts.isMeasured(y.name())) {
            throw chart.get("y").error(Text.of("stepBlock.slowChart", y.name()));
        }
        Range limits = chart.find("range")
                .map(pair -> range(pair, new Range(0, 1, 1, Unit.LENGTH)))
                .orElse(null);
        List<Plot.Variant> rivals = chart.find("rivals").map(Yaml::entries).orElse(List.of()).stream()
                .map(rival ->
                        new Plot.Variant(names.words().name(rival), rival.key(), SettingsReader.readAll(rival, scene)))
                .toList();
        return new Plot(x.withRange(ranges.getOrDefault(x.name(), x.range())), y, limits, rivals);
    }

    static Range range(Yaml pair, Range usual) {
        List<Double> ends = pair.numbers(2);
        if (ends.get(0) >= ends.get(1)) {
            throw pair.wrong(Text.of("stepBlock.backwardRange"));
        }
        return usual.from(ends.get(0), ends.get(1));
    }

    private void requireHandle(Yaml item, Presentation presentation) {
        Evaluation evaluation = new Evaluation(scene);
        Set<String> draggable = presentation.panes().stream()
                .flatMap(pane -> evaluation.figure(pane, presentation.layers()).stream())
                .flatMap(mark ->
                        mark instanceof Mark.Dot dot ? dot.handle(presentation.editable()).stream() : Stream.empty())
                .flatMap(handle -> handle.parameters().stream())
                .map(Parameter::name)
                .collect(Collectors.toSet());
        Parameter<?> parameter = SettingsReader.parameter(item.text(), scene, item.place());
        if (!parameter.controls().stream().allMatch(control -> draggable.contains(control.name()))) {
            throw item.error(Text.of("stepBlock.noHandle", item.text()));
        }
    }
}
