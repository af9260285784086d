package shadowlab.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import shadowlab.figure.Palette;
import shadowlab.scene.Concept;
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
        node.setStyle("-concept: " + css(Palette.mark(concept)) + "; -concept-text: " + css(Palette.text(concept))
                + "; -concept-glow: " + css(Palette.glow(concept)));
        return node;
    }

    /** A hidden node takes no room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static Color fx(java.awt.Color colour) {
        return Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue(), colour.getAlpha() / 255.0);
    }

    public static String css(java.awt.Color colour) {
        return String.format(Locale.ROOT, "#%06x%02x", colour.getRGB() & 0xffffff, colour.getAlpha());
    }
}
