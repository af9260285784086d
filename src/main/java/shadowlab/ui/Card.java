package shadowlab.ui;

import javafx.beans.property.BooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.scene.Keyword;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/** The frame of a pane: its title, its own buttons, and the one that enlarges it. */
public final class Card extends VBox {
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

    public Card(PaneKind kind, Node body) {
        Layouts.load("card", this);
        setId(Keyword.of(kind));
        setTitle(Text.of("pane." + Keyword.of(kind)));
        content.getChildren().add(0, body);
        enlarge.selectedProperty()
                .addListener((property, was, large) ->
                        enlargeIcon.setIconCode(large ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2));
    }

    public void setTitle(String text) {
        title.setText(text);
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
}
