package shadowlab.ui;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import shadowlab.figure.HitTarget;
import shadowlab.technique.PaneKind;
import shadowlab.ui.figure.FigurePanel;
import shadowlab.ui.window.MainWindow;

/** Finds the labels of a window's figures that lie on each other, or reach out of their pane. */
final class LabelFaults {
    /** A label's box is this much larger than its letters, on each side. */
    private static final double PADDING = 2;

    private LabelFaults() {}

    static List<String> in(MainWindow window) {
        return window.lab().state().panes().stream()
                .filter(PaneKind::isFigure)
                .flatMap(kind -> {
                    FigurePanel panel = (FigurePanel) window.workspace().panel(kind);
                    javafx.geometry.Bounds size = panel.canvas().getLayoutBounds();
                    return among(panel.pointer().targets(), size.getWidth(), size.getHeight()).stream()
                            .map(fault -> kind + ": " + fault);
                })
                .toList();
    }

    static List<String> among(List<HitTarget> targets, double width, double height) {
        List<HitTarget> labels =
                targets.stream().filter(it -> it.label().isPresent()).toList();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            HitTarget label = labels.get(i);
            if (!new Rectangle2D.Double(0, 0, width, height).contains(letters(label))) {
                faults.add(label.tag().name() + " leaves the pane");
            }
            labels.subList(0, i).stream()
                    .filter(other -> letters(other).intersects(letters(label)))
                    .forEach(other -> faults.add(
                            label.tag().name() + " overlaps " + other.tag().name()));
        }
        return faults;
    }

    private static Rectangle2D letters(HitTarget label) {
        Rectangle2D box = label.label().orElseThrow();
        return new Rectangle2D.Double(
                box.getX() + PADDING,
                box.getY() + PADDING,
                box.getWidth() - 2 * PADDING,
                box.getHeight() - 2 * PADDING);
    }
}
