package shadowlab.ui.editor;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import shadowlab.debugger.Inspection;
import shadowlab.debugger.StepText;
import shadowlab.figure.Backdrop;
import shadowlab.figure.Theme;
import shadowlab.scene.parameter.Concept;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaintedImage;

/** The texture that a lookup read, with its texel marked; and the texels around that, enlarged. */
final class TexelView extends HBox {

    private static final int SIDE = 92;
    private static final int REACH = 4;

    private final PaintedImage whole = square(this::paintWhole);
    private final PaintedImage near = square(this::paintNear);
    private final Label words = Layouts.wrapped("");
    private Optional<Inspection> shown = Optional.empty();

    TexelView(Runnable back) {
        super(8);
        Button button = Layouts.button(Text.of("debug.back"), back);
        button.setId("debug-back");
        getChildren().addAll(whole, near, new VBox(4, words, DebuggerPanel.row(button)));
    }

    void show(Optional<Inspection> texture) {
        shown = texture;
        Layouts.setShown(this, texture.isPresent());
        texture.ifPresent(it -> words.setText(it.pixel()
                        .map(at -> Text.of(
                                it.entries().stream()
                                                .anyMatch(entry ->
                                                        entry.fragment().isPresent())
                                        ? "debug.texel"
                                        : "debug.texel.unwritten",
                                at.x(),
                                it.picture().getHeight() - 1 - at.y(),
                                it.texture()))
                        .orElseGet(() -> Text.of("debug.texel.border", it.texture()))
                + it.lookup()
                        .map(lookup -> Text.of("join.sentences") + Text.of("debug.texel.gave", StepText.result(lookup)))
                        .orElse("")));
        whole.repaint();
        near.repaint();
    }

    private static PaintedImage square(Consumer<Graphics2D> painter) {
        PaintedImage image = new PaintedImage(painter);
        image.setMinSize(SIDE, SIDE);
        image.setMaxSize(SIDE, SIDE);
        return image;
    }

    private void paintWhole(Graphics2D g) {
        shown.ifPresent(it -> {
            BufferedImage picture = it.picture();
            Backdrop.drawPixels(g, picture, new Rectangle2D.Double(0, 0, SIDE, SIDE));
            it.pixel()
                    .ifPresent(at -> mark(
                            g,
                            (at.x() + 0.5) * SIDE / picture.getWidth(),
                            (at.y() + 0.5) * SIDE / picture.getHeight(),
                            7));
            frame(g);
        });
    }

    private void paintNear(Graphics2D g) {
        double cell = (double) SIDE / (2 * REACH + 1);
        shown.ifPresent(it -> it.pixel().ifPresent(at -> {
            Backdrop.drawPixels(
                    g,
                    it.picture(),
                    new Rectangle2D.Double(
                            (REACH - at.x()) * cell,
                            (REACH - at.y()) * cell,
                            it.picture().getWidth() * cell,
                            it.picture().getHeight() * cell));
            mark(g, SIDE / 2.0, SIDE / 2.0, cell + 2);
            frame(g);
        }));
    }

    private static void mark(Graphics2D g, double x, double y, double side) {
        g.setColor(Theme.LIGHT.mark(Concept.PROBE));
        g.setStroke(new BasicStroke(2));
        g.draw(new Rectangle2D.Double(x - side / 2, y - side / 2, side, side));
    }

    private static void frame(Graphics2D g) {
        g.setColor(Theme.LIGHT.muted());
        g.setStroke(new BasicStroke(1));
        g.draw(new Rectangle2D.Double(0.5, 0.5, SIDE - 1, SIDE - 1));
    }
}
