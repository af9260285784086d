package shadowlab.ui.trace;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.drawing.TraceReport;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.Rgba;
import shadowlab.scene.Scene;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;

/** One fragment of the trace: a button with its draw and its fate, which opens its details. */
final class FragmentView extends VBox {
    private static final PseudoClass DROPPED = PseudoClass.getPseudoClass("dropped");

    /** In less, the outcome goes under the name. */
    private static final double ONE_LINE_WIDTH = 350;

    private final FontIcon chevron = new FontIcon();
    private final Label name = Layouts.styled(new Label(), "draw");
    private final Label outcome = Layouts.styled(new Label(), "outcome");
    private final Button header;
    private final GridPane stages = Layouts.styled(new GridPane(), "stages");

    FragmentView(Runnable onPress) {
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        HBox top = new HBox(chevron, name, gap, outcome);
        VBox words = new VBox(top);
        outcome.setMinWidth(USE_PREF_SIZE);
        widthProperty().map(width -> width.doubleValue() < ONE_LINE_WIDTH).addListener((property, was, narrow) -> {
            Pane row = narrow ? words : top;
            if (!row.getChildren().contains(outcome)) {
                row.getChildren().add(outcome);
            }
        });
        header = new Button("", words);
        header.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        header.setMaxWidth(Double.MAX_VALUE);
        header.setOnAction(event -> onPress.run());
        Layouts.styled(this, "fragment").getChildren().addAll(header, stages);
    }

    void show(int number, FragmentRecord fragment, boolean open, Scene scene) {
        TraceReport report = TraceReport.of(fragment, scene);
        name.setText(number + ". " + (fragment.front() ? fragment.draw() : Text.of("trace.backFace", fragment.draw())));
        outcome.setText(report.outcome());
        header.setAccessibleText(Text.of("phrase.named", name.getText(), report.outcome()));
        chevron.setIconCode(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
        pseudoClassStateChanged(DROPPED, !fragment.isKept());
        Layouts.setShown(stages, open);
        stages.getChildren().clear();
        for (int i = 0; open && i < report.rows().size(); i++) {
            TraceReport.Row row = report.rows().get(i);
            Label stage = Layouts.coloured(Layouts.label(row.name(), "stage"), row.concept());
            Label value = new Label(row.value(), row.colour() == null ? null : swatch(row.colour()));
            stage.setMinWidth(USE_PREF_SIZE);
            value.setWrapText(true);
            value.setMinHeight(USE_PREF_SIZE);
            stages.addRow(i, stage, value);
        }
    }

    private static Node swatch(Rgba colour) {
        Color fill = new Color(
                Rgba.saturate(colour.red()),
                Rgba.saturate(colour.green()),
                Rgba.saturate(colour.blue()),
                Rgba.saturate(colour.alpha()));
        return Layouts.styled(new Rectangle(12, 12, fill), "swatch");
    }
}
