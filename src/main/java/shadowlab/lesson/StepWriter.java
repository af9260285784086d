package shadowlab.lesson;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.analysis.Plot;
import shadowlab.io.scene.SceneWriter;
import shadowlab.presentation.Presentation;
import shadowlab.registry.Layers;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Parameter;
import shadowlab.technique.PaneKind;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** Writes what is on screen as a step, to paste into any lesson. */
public final class StepWriter {
    private static final Set<PaneKind> NEED_CONTENT =
            Set.of(PaneKind.FORMULA, PaneKind.CODE, PaneKind.CONTROLS, PaneKind.CHART);

    private StepWriter() {}

    /** The folder is the lesson's, if that is known. */
    public static String write(Scene scene, Presentation shown, Optional<File> folder) {
        List<String> lines = new ArrayList<>(List.of("## " + Text.of("step.title"), "", "```step", "scene:"));
        SceneWriter.lines(scene, folder).forEach(line -> lines.add("  " + line));
        lines.add(list(
                "panes",
                shown.panes().stream()
                        .sorted()
                        .filter(pane -> !NEED_CONTENT.contains(pane)
                                && !(pane.needsProjector() && scene.projectors().isEmpty()))
                        .map(Keyword::of)));
        lines.add(list("show", Layers.names().stream().filter(shown.layers()::contains)));
        lines.add(list("controls", shown.controls().stream().map(Parameter::name)));
        Plot plot = shown.plot();
        if (plot != null && shown.panes().contains(PaneKind.CHART) && plot.x().existsIn(scene)) {
            lines.add("chart: {x: " + plot.x().name() + ", y: " + plot.y().name() + "}");
        }
        if (shown.sprays()) {
            lines.add("spray: true");
        }
        lines.addAll(List.of("```", "", Text.of("step.text"), ""));
        return String.join("\n", lines);
    }

    private static String list(String key, Stream<String> items) {
        return items.collect(Collectors.joining(", ", key + ": [", "]"));
    }
}
