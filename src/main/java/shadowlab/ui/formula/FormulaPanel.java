package shadowlab.ui.formula;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import shadowlab.drawing.AltText;
import shadowlab.drawing.FormulaDrawing;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Theme;
import shadowlab.figure.formula.FormulaLayout;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.Presentation;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Reading;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaintedImage;
import shadowlab.ui.PaneCard;
import shadowlab.ui.Panel;
import shadowlab.ui.state.Lab;

/** The typeset formula with its live numbers. A derivation unfolds line by line. */
public final class FormulaPanel implements Panel {
    private static final double SIDE_MARGIN = 18;
    private static final double FOOT_MARGIN = 14;

    /** The width of the pane in the smallest window that it is designed for. A wider one has larger type. */
    private static final double USUAL_WIDTH = 1010;

    private static final double LARGEST_SIZE = 44;

    private final PaintedImage image = new PaintedImage(this::paint);
    private final PaneCard card = new PaneCard(PaneKind.FORMULA, image);
    private final Label reason = Layouts.styled(new Label(), "undefined");
    private final Button nextLine = Layouts.styled(new Button(), "accent");
    private final Button allLines = new Button(Text.of("formula.all"));
    private @Nullable Presentation presentation;
    private ValueFormatter values = new ValueFormatter();
    private FormulaLayout layout = new FormulaLayout(List.of());
    private FormulaLayout firstLayout = layout;
    private ConceptTag pointed = ConceptTag.NONE;
    private Theme theme = Theme.LIGHT;
    private int shown;
    private boolean arriving;

    public FormulaPanel(Lab lab) {
        nextLine.setId("next-line");
        nextLine.setOnAction(event -> unfold(shown + 1));
        allLines.setId("all-lines");
        allLines.setOnAction(event -> unfold(layout.rows().size()));
        Stream.of(reason, nextLine, allLines).forEach(card::addTool);
        image.setOnMouseMoved(event -> lab.highlight()
                .pointAt(layout.tagAt(new Point2D.Double(event.getX(), event.getY()), box(), size(), shown)));
        image.setOnMouseExited(event -> lab.highlight().pointAt(ConceptTag.NONE));
        image.setId("formula-text");
        image.setAccessibleRole(AccessibleRole.TEXT);
    }

    @Override
    public PaneCard card() {
        return card;
    }

    /** From the layout as the step began, so that the panes do not shift while numbers change. */
    @Override
    public double heightAt(double width) {
        double size = firstLayout.sizeToFit(
                width - 2 * SIDE_MARGIN,
                Double.MAX_VALUE,
                FormulaLayout.FULL_SIZE * Math.max(1, Math.min(1.3, width / USUAL_WIDTH)));
        return card.headerHeight() + firstLayout.height(size) + FOOT_MARGIN + 6;
    }

    @Override
    public double naturalWidth() {
        return firstLayout.width(0.92 * FormulaLayout.FULL_SIZE) + 2 * SIDE_MARGIN;
    }

    @Override
    public void show(ViewState state) {
        List<String> names = FormulaDrawing.valueNames(state.presentation());
        if (!state.presentation().equals(presentation)) {
            begin(state.presentation());
        }
        // The scenes that a glide passes on its way to a step must not leave room reserved in the step's formula.
        arriving &= !state.settled();
        ValueFormatter writer = arriving ? values.copy() : values;
        FormulaLayout now = FormulaDrawing.layout(state, writer);
        if (!now.equals(layout)
                || !state.pointed().equals(pointed)
                || state.display().theme() != theme) {
            layout = now;
            pointed = state.pointed();
            theme = state.display().theme();
            image.repaint();
        }
        image.setAccessibleText(AltText.values(state));
        reason.setText(names.stream()
                .flatMap(name -> FormulaDrawing.reading(name, state) instanceof Reading.Undefined undefined
                        ? Stream.of(Text.of(undefined.reason()))
                        : Stream.empty())
                .findFirst()
                .orElse(""));
        Layouts.setShown(reason, !reason.getText().isEmpty());
    }

    private void begin(Presentation next) {
        // An answer that brings out more panes must not fold the derivation up again.
        boolean sameStep = presentation != null
                && presentation.editable().equals(next.editable())
                && presentation.formula().equals(next.formula());
        presentation = next;
        arriving = true;
        values = FormulaDrawing.steadyWriter(next);
        Evaluation start = new Evaluation(next.landmarks().get(0));
        firstLayout = FormulaLayout.of(next.formula(), name -> values.tex(name, start.read(name)));
        layout = firstLayout;
        unfold(next.unfolds() ? (sameStep ? shown : 1) : next.formula().size());
    }

    public int linesShown() {
        return shown;
    }

    public boolean hasMoreLines() {
        return shown < layout.rows().size();
    }

    public void unfold(int lines) {
        shown = lines;
        nextLine.setText(Text.of("formula.next", shown + 1, layout.rows().size()));
        Stream.of(nextLine, allLines)
                .forEach(
                        button -> Layouts.setShown(button, shown < layout.rows().size()));
        image.repaint();
    }

    private Rectangle2D box() {
        return new Rectangle2D.Double(
                SIDE_MARGIN,
                card.headerHeight() < FOOT_MARGIN ? FOOT_MARGIN / 2 : 2,
                image.getWidth() - 2 * SIDE_MARGIN,
                image.getHeight() - FOOT_MARGIN);
    }

    private double size() {
        double largest = card.enlargedProperty().get()
                ? LARGEST_SIZE
                : FormulaLayout.FULL_SIZE * Math.max(1, Math.min(1.3, card.getWidth() / USUAL_WIDTH));
        return Math.min(
                firstLayout.sizeToFit(box().getWidth(), box().getHeight(), largest),
                layout.sizeToFit(image.getWidth() - 6, image.getHeight() - 4, largest));
    }

    private void paint(Graphics2D g) {
        if (!layout.rows().isEmpty()) {
            layout.paint(g, box(), size(), shown, pointed, theme);
        }
    }

    @Override
    public boolean needsHeader() {
        return !reason.getText().isEmpty();
    }
}
