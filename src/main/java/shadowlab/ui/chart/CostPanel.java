package shadowlab.ui.chart;

import java.awt.Graphics2D;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import shadowlab.analysis.RenderCost;
import shadowlab.drawing.CostDrawing;
import shadowlab.figure.Theme;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaintedImage;
import shadowlab.ui.PaneCard;
import shadowlab.ui.Panel;
import shadowlab.ui.view.RenderLoop;

/** Bars of draws, triangles and time for each technique on show, measured once the scene is still. */
public final class CostPanel implements Panel {
    private final PaintedImage image = new PaintedImage(this::paint);
    private final PaneCard card = new PaneCard(PaneKind.COSTS, image);
    private final RenderLoop<List<RenderCost>> loop = new RenderLoop<>(this::show);
    private final Label status = Layouts.styled(new Label(), "reading");
    private @Nullable Scene requested;
    private CostDrawing drawing = new CostDrawing(List.of(), Theme.LIGHT);

    public CostPanel() {
        card.addTool(status);
        image.setId("cost-bars");
        image.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    }

    @Override
    public PaneCard card() {
        return card;
    }

    @Override
    public double heightAt(double width) {
        return 42 + 4 * CostDrawing.ROW;
    }

    @Override
    public void show(ViewState state) {
        if (state.display().theme() != drawing.theme()) {
            drawing = new CostDrawing(drawing.costs(), state.display().theme());
            image.repaint();
        }
        Scene scene = state.scene();
        if (!scene.equals(requested)) {
            requested = scene;
            image.setOpacity(0.45);
            status.setText(Text.of("costs.measuring"));
            loop.whenStill(abandoned -> RenderCost.measure(scene, abandoned));
        }
    }

    private void show(List<RenderCost> measured) {
        drawing = new CostDrawing(measured, drawing.theme());
        image.setOpacity(1);
        status.setText(Text.of("costs.method", RenderCost.WIDTH, RenderCost.HEIGHT));
        image.setAccessibleText(drawing.description());
        image.repaint();
    }

    private void paint(Graphics2D g) {
        drawing.paint(g, image.getWidth(), image.getHeight());
    }
}
