package shadowlab.ui.formula;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import shadowlab.evaluate.Presentation;
import shadowlab.evaluate.Snapshot;
import shadowlab.evaluate.ValueWriter;
import shadowlab.figure.Tag;
import shadowlab.figure.formula.FormulaLine;
import shadowlab.figure.formula.FormulaSheet;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Reading;
import shadowlab.text.Text;
import shadowlab.ui.Card;
import shadowlab.ui.Lab;
import shadowlab.ui.Layouts;
import shadowlab.ui.Moment;
import shadowlab.ui.PaintedImage;
import shadowlab.ui.Panel;

/** The typeset formula with its live numbers. A derivation unfolds line by line. */
public final class FormulaPanel implements Panel {
    private static final double SIDE_MARGIN = 18;
    private static final double FOOT_MARGIN = 14;
    private static final double HEADER = 36;

    /** The width of the pane in the smallest window that it is designed for. A wider one has larger type. */
    private static final double USUAL_WIDTH = 1010;

    private static final double LARGEST_SIZE = 44;

    private final PaintedImage image = new PaintedImage(this::paint);
    private final Card card = new Card(PaneKind.FORMULA, image);
    private final Label reason = Layouts.styled(new Label(), "undefined");
    private final Button nextLine = Layouts.styled(new Button(), "accent");
    private final Button allLines = new Button(Text.of("formula.all"));
    private @Nullable Presentation presentation;
    private ValueWriter values = new ValueWriter();
    private FormulaSheet sheet = new FormulaSheet(List.of());
    private FormulaSheet firstSheet = sheet;
    private Tag pointed = Tag.NONE;
    private int shown;
    private boolean arriving;

    public FormulaPanel(Lab lab) {
        nextLine.setId("next-line");
        nextLine.setOnAction(event -> unfold(shown + 1));
        allLines.setId("all-lines");
        allLines.setOnAction(event -> unfold(sheet.rows().size()));
        Stream.of(reason, nextLine, allLines).forEach(card::addTool);
        image.setOnMouseMoved(event ->
                lab.pointAt(sheet.tagAt(new Point2D.Double(event.getX(), event.getY()), box(), size(), shown)));
        image.setOnMouseExited(event -> lab.pointAt(Tag.NONE));
        image.setId("formula-text");
        image.setAccessibleRole(AccessibleRole.TEXT);
    }

    @Override
    public Card card() {
        return card;
    }

    /** From the sheet as the step began, so that the panes do not shift while numbers change. */
    @Override
    public double heightAt(double width) {
        double size = firstSheet.sizeToFit(
                width - 2 * SIDE_MARGIN,
                Double.MAX_VALUE,
                FormulaSheet.FULL_SIZE * Math.max(1, Math.min(1.3, width / USUAL_WIDTH)));
        return HEADER + firstSheet.height(size) + FOOT_MARGIN + 6;
    }

    @Override
    public double naturalWidth() {
        return firstSheet.width(0.92 * FormulaSheet.FULL_SIZE) + 2 * SIDE_MARGIN;
    }

    @Override
    public void show(Moment moment) {
        List<FormulaLine> lines = moment.presentation().formula();
        List<String> names = lines.stream()
                .flatMap(line -> line.values().stream())
                .distinct()
                .toList();
        if (!moment.presentation().equals(presentation)) {
            begin(moment.presentation(), names);
        }
        // The scenes that a glide passes on its way to a step must not leave room reserved in the step's formula.
        arriving &= !moment.settled();
        ValueWriter writer = arriving ? values.copy() : values;
        FormulaSheet now = FormulaSheet.of(
                lines, name -> writer.tex(name, moment.snapshot().read(name)));
        if (!now.equals(sheet) || !moment.pointed().equals(pointed)) {
            sheet = now;
            pointed = moment.pointed();
            image.repaint();
        }
        image.setAccessibleText(names.stream()
                .map(name -> name + " = " + ValueWriter.plain(moment.snapshot().read(name)))
                .collect(Collectors.joining("; ")));
        reason.setText(names.stream()
                .flatMap(name -> moment.snapshot().read(name) instanceof Reading.Undefined undefined
                        ? Stream.of(Text.of(undefined.reason()))
                        : Stream.empty())
                .findFirst()
                .orElse(""));
        Layouts.setShown(reason, !reason.getText().isEmpty());
    }

    private void begin(Presentation next, List<String> names) {
        presentation = next;
        arriving = true;
        values = new ValueWriter();
        next.reachable()
                .map(Snapshot::new)
                .forEach(snapshot -> names.forEach(name -> values.tex(name, snapshot.read(name))));
        Snapshot start = new Snapshot(next.landmarks().get(0));
        firstSheet = FormulaSheet.of(next.formula(), name -> values.tex(name, start.read(name)));
        sheet = firstSheet;
        unfold(next.unfolds() ? 1 : next.formula().size());
    }

    private void unfold(int lines) {
        shown = lines;
        nextLine.setText(Text.of("formula.next", shown + 1, sheet.rows().size()));
        Stream.of(nextLine, allLines)
                .forEach(button -> Layouts.setShown(button, shown < sheet.rows().size()));
        image.repaint();
    }

    private Rectangle2D box() {
        return new Rectangle2D.Double(
                SIDE_MARGIN, 2, image.getWidth() - 2 * SIDE_MARGIN, image.getHeight() - FOOT_MARGIN);
    }

    private double size() {
        double largest = card.enlargedProperty().get()
                ? LARGEST_SIZE
                : FormulaSheet.FULL_SIZE * Math.max(1, Math.min(1.3, card.getWidth() / USUAL_WIDTH));
        return Math.min(
                firstSheet.sizeToFit(box().getWidth(), box().getHeight(), largest),
                sheet.sizeToFit(image.getWidth() - 6, image.getHeight() - 4, largest));
    }

    private void paint(Graphics2D g) {
        if (!sheet.rows().isEmpty()) {
            sheet.paint(g, box(), size(), shown, pointed);
        }
    }
}
