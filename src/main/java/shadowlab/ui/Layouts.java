package shadowlab.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.css.PseudoClass;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.scene.parameter.Concept;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** Loads the files in {@code fxml/}, and gives nodes the stylesheet's classes. */
public final class Layouts {
    public static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private Layouts() {}

    /** Fills a node from the layout of this name, with the node as its controller. */
    public static void load(String name, Node root) {
        FXMLLoader loader = new FXMLLoader(Layouts.class.getResource("/fxml/" + name + ".fxml"), Text.bundle());
        loader.setRoot(root);
        loader.setController(root);
        try {
            loader.load();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** Gives a node and its children the colours {@code -concept}, {@code -concept-text} and {@code -concept-glow}. */
    public static <N extends Node> N coloured(N node, Concept concept) {
        node.setStyle("-concept: -of-X; -concept-text: -of-X-text; -concept-glow: -of-X-glow"
                .replace("X", Keyword.of(concept)));
        return node;
    }

    /** A scroll pane keeps a picture of its content, which is a loss where that changes all through a drag. */
    public static void dropCache(ScrollPane scroller) {
        scroller.skinProperty()
                .addListener(made -> scroller.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
    }

    /** A hidden node takes no room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static Color fx(java.awt.Color colour) {
        return Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue(), colour.getAlpha() / 255.0);
    }

    /** Its name is its tooltip. */
    public static Button iconButton(Ikon icon, String name, Runnable action) {
        Button button = new Button("", new FontIcon(icon));
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** With an id, and with the text under a key. */
    public static Button button(String id, String key, Runnable action) {
        Button button = button(Text.of(key), action);
        button.setId(id);
        return button;
    }

    /** It takes as many lines as it needs. */
    public static Label wrapped(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label label(String text, String... classes) {
        return styled(new Label(text), classes);
    }
}
