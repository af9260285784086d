package shadowlab.ui;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.geometry.Vec2;
import shadowlab.technique.PaneKind;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** The frame of a pane: its title, its own buttons, and the one that enlarges it. */
public final class PaneCard extends VBox {
    /** In a narrower pane the title needs the room. */
    private static final double LEAST_WIDTH_FOR_EXPORT = 340;

    private static final double ROOM_BESIDE_TOOLS = 150;

    @FXML
    private HBox header;

    @FXML
    private Label title;

    @FXML
    private HBox tools;

    @FXML
    private ToggleButton enlarge;

    @FXML
    private FontIcon enlargeIcon;

    @FXML
    private StackPane content;

    @FXML
    private Label notice;

    private final Button export =
            Layouts.styled(Layouts.iconButton(Feather.DOWNLOAD, Text.of("pane.export"), () -> {}), "enlarge");
    private boolean sparse;
    private Optional<Gradient> backdrop = Optional.empty();

    public PaneCard(PaneKind kind, Node body) {
        Layouts.load("card", this);
        setId(Keyword.of(kind));

        content.getChildren().add(0, body);
        enlarge.selectedProperty()
                .addListener((property, was, large) ->
                        enlargeIcon.setIconCode(large ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2));
    }

    public void setTitle(String text) {
        title.setText(text);
    }

    public record Gradient(Color top, Color bottom) {}

    /** Behind the content. The header is then plain, so that the picture has a clear edge. */
    public void setBackdrop(Optional<Gradient> gradient) {
        if (!gradient.equals(backdrop)) {
            backdrop = gradient;
            pseudoClassStateChanged(PseudoClass.getPseudoClass("coloured"), gradient.isPresent());

            content.setBackground(gradient.map(PaneCard::filled).orElse(null));
        }
    }

    private static Background filled(Gradient gradient) {
        Paint paint = new LinearGradient(
                0, 0, 0, 1, true, CycleMethod.NO_CYCLE, new Stop(0, gradient.top()), new Stop(1, gradient.bottom()));
        return new Background(new BackgroundFill(paint, new CornerRadii(0, 0, 7, 7, false), Insets.EMPTY));
    }

    public void addTool(Node tool) {
        tools.getChildren().add(tool);
    }

    /** Shows a sentence over the foot of the pane, or none if it is empty. */
    public void setNotice(String text) {
        notice.setText(text);
        notice.setVisible(!text.isEmpty());
    }

    public BooleanProperty enlargedProperty() {
        return enlarge.selectedProperty();
    }

    /** Puts the button that exports the pane beside the one that enlarges it. */
    public void onExport(Runnable action) {
        export.setOnAction(event -> action.run());
        // Ctrl+E does the same, and spares the keyboard a stop in every pane.
        export.setFocusTraversable(false);

        header.getChildren().add(header.getChildren().indexOf(enlarge), export);
        Stream.of(this, tools).forEach(part -> part.widthProperty().addListener(changed -> fitHeader()));
        fitHeader();
    }

    public Vec2 contentSize() {
        return new Vec2(content.getWidth(), content.getHeight());
    }

    /** A class or a newcomer is spared the export button. Before a class, a pane that explains itself has no header. */
    public void setSparse(boolean on, boolean headless) {
        sparse = on;
        Layouts.setShown(header, !headless);
        fitHeader();
    }

    /** The height that is not the content's. */
    public double headerHeight() {
        return header.isVisible() ? 36 : 6;
    }

    private void fitHeader() {
        Layouts.setShown(
                export,
                !sparse && getWidth() >= Math.max(LEAST_WIDTH_FOR_EXPORT, tools.prefWidth(-1) + ROOM_BESIDE_TOOLS));
    }
}
