package shadowlab.ui.window;

import java.awt.geom.Rectangle2D;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import shadowlab.drawing.AltText;
import shadowlab.drawing.PaneDrawings;
import shadowlab.export.Export;
import shadowlab.export.Sweep;
import shadowlab.geometry.Vec2;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Parameters;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.PaneKind;
import shadowlab.text.Keyword;
import shadowlab.text.Numbers;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.controls.ChoiceBoxes;
import shadowlab.ui.view.ProjectorBodies;

/** Asks which pane to export, as what and how large, and then sends it to a file or the clipboard. */
final class ExportForm extends VBox {
    private static final String ALL = "all";
    private static final int LEAST_SIDE = 16;
    private static final int LARGEST_SIDE = 4096;

    private final MainWindow window;
    private final ChoiceBox<String> pane;
    private final ChoiceBox<String> format = choice("format", List.of());
    private final ChoiceBox<String> background = choice(
            "background", Stream.of(Export.Background.values()).map(Keyword::of).toList());
    private final ChoiceBox<String> slider = ChoiceBoxes.of(
            List.of(), name -> Parameters.find(name).orElseThrow().label(), Text.of("export.slider"));
    private final TextField width = side("width");
    private final TextField height = side("height");
    private final TextField from = side("from");
    private final TextField to = side("to");
    private final TextField seconds = side("seconds");
    private final ExportPreview preview = new ExportPreview();
    private final Label complaint = Layouts.styled(Layouts.wrapped(""), "complaint");
    private final Button copy = Layouts.button(Text.of("export.copy"), () -> whenValid(this::copy));
    private Export export;

    private ExportForm(MainWindow window, Optional<PaneKind> first) {
        this.window = window;
        ViewState state = window.lab().state();
        Map<String, String> titles = new LinkedHashMap<>(Map.of(ALL, Text.of("export.all")));
        window.workspace().visibleKinds().forEach(kind -> titles.put(kind.name(), AltText.title(kind, state)));
        pane = ChoiceBoxes.of(
                List.copyOf(titles.keySet()), name -> titles.getOrDefault(name, name), Text.of("export.pane"));
        pane.setValue(first.map(PaneKind::name).orElse(ALL));
        export = chosenExport();
        Button save = Layouts.styled(Layouts.button(Text.of("export.save"), () -> whenValid(this::save)), "accent");
        copy.setId("export-copy");
        Layouts.styled(this, "form", "export")
                .getChildren()
                .addAll(
                        preview,
                        row("pane", pane),
                        row("format", format),
                        row("slider", slider),
                        row(
                                "range",
                                from,
                                new Label(Text.of("export.until")),
                                to,
                                new Label(Text.of("export.during")),
                                seconds,
                                new Label(Text.of("export.inSeconds"))),
                        row("size", width, new Label("×"), height, new Label(Text.of("export.pixels"))),
                        row("background", background),
                        complaint,
                        Layouts.styled(new HBox(copy, save), "answers"));
        background.getSelectionModel().selectFirst();
        pane.valueProperty().addListener(changed -> followPane());
        format.valueProperty().addListener(changed -> followFormat());
        width.textProperty()
                .addListener(changed -> pixels(width)
                        .ifPresent(across -> height.setText(String.valueOf(Math.round(
                                across * export.size().y() / export.size().x())))));
        slider.valueProperty().addListener(changed -> followSlider());
        seconds.setText(Numbers.brief(Sweep.USUAL_SECONDS));
        Stream.of(
                        format.valueProperty(),
                        background.valueProperty(),
                        width.textProperty(),
                        height.textProperty(),
                        from.textProperty(),
                        to.textProperty(),
                        seconds.textProperty())
                .forEach(choice -> choice.addListener(changed -> showPreview()));
        followPane();
    }

    /** With no pane, it begins with all of them. */
    static void show(MainWindow window, Optional<PaneKind> first) {
        ExportForm form = new ExportForm(window, first);
        window.overlay().show(Text.of("export.title"), form, form.format);
    }

    private static ChoiceBox<String> choice(String name, List<String> options) {
        ChoiceBox<String> box =
                ChoiceBoxes.of(options, option -> Text.of("export." + option), Text.of("export." + name));
        box.setId("export-" + name);
        return box;
    }

    private static TextField side(String name) {
        TextField field = new TextField();
        field.setId("export-" + name);
        field.setPrefColumnCount(4);
        field.setAccessibleText(Text.of("export." + name));
        return field;
    }

    private static HBox row(String name, Node... controls) {
        HBox row = new HBox(Layouts.label(Text.of("export." + name), "name"));
        row.getChildren().addAll(controls);
        return Layouts.coloured(Layouts.styled(row, "control-row"), Concept.PLAIN);
    }

    private Export chosenExport() {
        Workspace workspace = window.workspace();
        List<PaneKind> kinds =
                pane.getValue().equals(ALL) ? workspace.visibleKinds() : List.of(PaneKind.valueOf(pane.getValue()));
        Map<PaneKind, Rectangle2D> places = new EnumMap<>(PaneKind.class);
        kinds.forEach(kind -> places.put(kind, workspace.shareOf(kind)));
        Vec2 size = kinds.size() == 1
                ? PaneDrawings.sizeAlone(
                        kinds.get(0), workspace.panel(kinds.get(0)).card().contentSize())
                : new Vec2(workspace.getWidth(), workspace.getHeight());
        PaneDrawings drawings = new PaneDrawings(ProjectorBodies::allIn);
        return new Export(
                places, size, window.lab().state(), drawings, window.navigator().source());
    }

    private void followPane() {
        export = chosenExport();
        offer(slider, export.sliders().stream().map(NumberParameter::name).toList());
        offer(format, export.formats().stream().map(Keyword::of).toList());
        followFormat();
    }

    /** What was chosen stays so, if it can. */
    private static void offer(ChoiceBox<String> box, List<String> options) {
        String chosen = box.getValue();
        box.getItems().setAll(options);
        box.getSelectionModel().select(Math.max(0, chosen == null ? 0 : options.indexOf(chosen)));
    }

    private Export.Format format() {
        return export.formats().get(Math.max(0, format.getSelectionModel().getSelectedIndex()));
    }

    private void followFormat() {
        boolean moving = format() == Export.Format.GIF;
        Stream.of(slider, from).forEach(control -> Layouts.setShown(control.getParent(), moving));
        Stream.of(width, background).forEach(control -> Layouts.setShown(control.getParent(), format().isPicture()));
        Layouts.setShown(complaint, false);
        copy.setDisable(moving);
        width.setText("");
        width.setText(String.valueOf(
                Math.min(LARGEST_SIDE, Math.round(export.size().x() * (format() == Export.Format.PNG ? 2 : 1)))));
    }

    private static Optional<Integer> pixels(TextField field) {
        return Optional.of(field.getText().strip())
                .filter(text -> text.matches("\\d{1,5}"))
                .map(Integer::valueOf)
                .filter(side -> side >= LEAST_SIDE && side <= LARGEST_SIDE);
    }

    private void followSlider() {
        swept().map(Sweep::over).ifPresent(whole -> {
            from.setText(Numbers.exact(whole.from()));
            to.setText(Numbers.exact(whole.to()));
        });
    }

    private Optional<NumberParameter> swept() {
        return export.sliders().stream()
                .filter(it -> it.name().equals(slider.getValue()))
                .findFirst();
    }

    /** Nothing unless it is a GIF. */
    private Optional<Sweep> sweep() {
        return swept().filter(it -> format() == Export.Format.GIF)
                .map(it -> new Sweep(it, number(from), number(to), number(seconds)));
    }

    private static double number(TextField field) {
        return Numbers.parseAnswer(field.getText()).orElse(Double.NaN);
    }

    private Optional<Export.Page> page() {
        Export.Background behind =
                Export.Background.valueOf(background.getValue().toUpperCase(Locale.ROOT));
        return pixels(width).flatMap(across -> pixels(height).map(down -> new Export.Page(across, down, behind)));
    }

    private Optional<String> fault() {
        return page().isEmpty()
                ? Optional.of(Text.of("export.badSize", LEAST_SIDE, LARGEST_SIDE))
                : sweep().flatMap(Sweep::complaint);
    }

    private void showPreview() {
        if (fault().isEmpty()) {
            Layouts.setShown(complaint, false);
            preview.show(export, format(), page().orElseThrow(), sweep());
        }
    }

    private void whenValid(Consumer<Export.Page> action) {
        fault().ifPresentOrElse(
                        words -> {
                            complaint.setText(words);
                            Layouts.setShown(complaint, true);
                        },
                        () -> {
                            window.overlay().close();
                            action.accept(page().orElseThrow());
                        });
    }

    private void copy(Export.Page page) {
        new Exporter(window).copy(export, format(), page);
    }

    private void save(Export.Page page) {
        new Exporter(window).save(export, format(), page, sweep());
    }
}
