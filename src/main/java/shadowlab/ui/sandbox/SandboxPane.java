package shadowlab.ui.sandbox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import shadowlab.evaluate.Catalog;
import shadowlab.evaluate.Plot;
import shadowlab.evaluate.Presentation;
import shadowlab.scene.Keyword;
import shadowlab.scene.Scene;
import shadowlab.scene.Technique;
import shadowlab.scene.parameter.CameraParameters;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.ObjectParameters;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Parameters;
import shadowlab.scene.parameter.PixelParameters;
import shadowlab.scene.parameter.PlaneParameters;
import shadowlab.scene.parameter.ProjectorParameters;
import shadowlab.scene.parameter.ShadowParameters;
import shadowlab.scene.parameter.SketchParameters;
import shadowlab.text.Text;
import shadowlab.ui.Lab;
import shadowlab.ui.Layouts;
import shadowlab.ui.Live;
import shadowlab.ui.Moment;
import shadowlab.ui.controls.ControlRow;

/** Every parameter, pane and mark, grouped by subject. */
public final class SandboxPane extends VBox implements Live {
    @FXML
    private VBox sections;

    private final Lab lab;
    private final ControlRow technique;

    /** What decides which sections there are. */
    private record Outline(Technique technique, int objects, int projectors) {}

    private @Nullable Outline outline;
    private @Nullable Moment previous;

    public SandboxPane(Lab lab) {
        this.lab = lab;
        Layouts.load("sandbox", this);
        ChoiceParameter all = Parameters.TECHNIQUE;
        List<String> drawable = Arrays.stream(Technique.values())
                .filter(it -> it == Technique.NONE || Catalog.method(it).isPresent())
                .map(Keyword::of)
                .toList();
        technique = new ControlRow(lab, new ChoiceParameter(all.name(), all.concept(), all.access(), drawable));
    }

    @Override
    public void show(Moment moment) {
        Scene scene = moment.scene();
        Outline now = new Outline(
                Presentation.showcased(scene),
                scene.objects().size(),
                scene.projectors().size());
        if (!now.equals(outline)) {
            outline = now;
            build(now);
        }
        keepPanesUseful(moment);
        previous = moment;
        sections.getChildren().forEach(section -> ((Live) section).show(moment));
    }

    /** Another technique needs other panes, and a chart against the sun is of no use under a lamp. */
    private void keepPanesUseful(Moment moment) {
        if (previous == null || !previous.presentation().equals(moment.presentation())) {
            return;
        }
        Plot plot = moment.presentation().plot();
        Plot usual = plot != null
                        && plot.x().mattersIn(previous.scene())
                        && !plot.x().mattersIn(moment.scene())
                ? Presentation.showcase(moment.scene()).plot()
                : null;
        if (Presentation.showcased(previous.scene()) != Presentation.showcased(moment.scene())) {
            lab.present(Presentation.showcase(moment.scene()));
        } else if (usual != null) {
            lab.present(moment.presentation().withPlot(usual));
        }
    }

    private void build(Outline now) {
        List<Node> all = new ArrayList<>(List.of(technique, new ControlRow(lab, Parameters.TIME)));
        if (now.technique() == Technique.TRIANGLES) {
            all.add(section(Text.of("sandbox.triangles"), true, PixelParameters.TRIANGLES));
        }
        for (int i = 0; i < now.projectors() && now.technique().needsProjector(); i++) {
            all.add(section(
                    numbered("sandbox.projector", i, now.projectors()), i == 0, new ProjectorParameters(i).all()));
        }
        all.add(section(Text.of("sandbox.light"), now.technique() == Technique.PLANAR, LightParameters.ALL));
        if (now.technique() == Technique.PLANAR) {
            all.add(section(Text.of("sandbox.shadow"), false, ShadowParameters.ALL));
        }
        for (int i = 0; i < now.objects(); i++) {
            all.add(section(numbered("sandbox.object", i, now.objects()), false, new ObjectParameters(i).all()));
        }
        DisplayRows display = new DisplayRows(lab);
        all.addAll(List.of(
                section(Text.of("sandbox.plane"), false, PlaneParameters.ALL),
                section(Text.of("sandbox.probe"), false, List.of(Parameters.PROBE)),
                section(Text.of("sandbox.camera"), false, CameraParameters.ALL),
                section(Text.of("sandbox.screen"), false, PixelParameters.SCREEN),
                section(Text.of("sandbox.sketch"), false, SketchParameters.ALL),
                new Section(lab, Text.of("sandbox.panes"), false, display::panes),
                new Section(lab, Text.of("sandbox.marks"), false, display::marks),
                new Section(lab, Text.of("sandbox.chart"), false, display::chart)));
        sections.getChildren().setAll(all);
    }

    private Section section(String title, boolean open, List<Parameter<?>> parameters) {
        return new Section(
                lab,
                title,
                open,
                () -> parameters.stream()
                        .flatMap(parameter -> parameter.controls().stream())
                        .<Node>map(control -> new ControlRow(lab, control))
                        .toList());
    }

    private static String numbered(String key, int index, int count) {
        return Text.of(key) + (count > 1 ? " " + (index + 1) : "");
    }
}
