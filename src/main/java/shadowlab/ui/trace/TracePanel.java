package shadowlab.ui.trace;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import shadowlab.drawing.TraceReport;
import shadowlab.figure.Theme;
import shadowlab.geometry.Vec2;
import shadowlab.presentation.ViewState;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pixel;
import shadowlab.render.Frame;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.PaneKind;
import shadowlab.text.Numbers;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaintedImage;
import shadowlab.ui.PaneCard;
import shadowlab.ui.Panel;
import shadowlab.ui.view.RenderLoop;

/** The trace of one pixel: each fragment that landed there, with its values and the test that decided it. */
public final class TracePanel implements Panel {
    /** The pixels that the magnifier shows to each side of the traced one. */
    private static final int REACH = 3;

    private final PaintedImage magnifier = Layouts.styled(new PaintedImage(this::magnify), "magnifier");
    private final Label heading = Layouts.styled(new Label(), "heading");
    private final Label summary = Layouts.styled(new Label(), "summary");
    private final VBox fragments = Layouts.styled(new VBox(), "fragments");
    private final PaneCard card;
    private final RenderLoop<Runnable> loop = new RenderLoop<>(Runnable::run);

    /** These tell one step from the next. */
    private List<Scene> landmarks = List.of();

    private @Nullable RenderRequest requested;
    private @Nullable Frame frame;

    private final BitSet opened = new BitSet();

    /** Whether the user chose which fragments are open. That holds while the same draws keep landing in the pixel. */
    private boolean chosen;

    private List<String> draws = List.of();

    public TracePanel() {
        magnifier.setMinSize(49, 49);
        magnifier.setMaxSize(49, 49);
        ScrollPane scroller = new ScrollPane(fragments);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        heading.setWrapText(true);
        summary.setWrapText(true);
        HBox top = Layouts.styled(new HBox(magnifier, Layouts.styled(new VBox(heading, summary), "words")), "top");
        top.setMinHeight(Region.USE_PREF_SIZE);
        card = new PaneCard(PaneKind.TRACE, Layouts.styled(new VBox(top, scroller), "trace"));
    }

    @Override
    public PaneCard card() {
        return card;
    }

    @Override
    public void show(ViewState state) {
        List<Scene> step = state.presentation().landmarks();
        if (!step.equals(landmarks)) {
            landmarks = step;
            clear();
        }
        RenderRequest request = TraceReport.request(state);
        if (!request.equals(requested)) {
            requested = request;
            loop.request(abandoned -> {
                Frame traced = TraceReport.frame(request);
                return () -> {
                    if (step.equals(landmarks)) {
                        show(traced);
                    }
                };
            });
        }
    }

    /** A new step's first frame can take a second, and the last step's numbers would pass for its own. */
    private void clear() {
        requested = null;
        frame = null;
        magnifier.repaint();
        heading.setText(Text.of("trace.waiting"));
        summary.setText("");
        fragments.getChildren().clear();
    }

    private void show(Frame now) {
        frame = now;
        magnifier.repaint();
        Pixel pixel = now.trace().pixel();
        List<FragmentRecord> all = now.trace().fragments();
        boolean inView = now.buffers().has(pixel.x(), pixel.y());
        heading.setText(inView ? place(pixel, now.buffers()) : Text.of("trace.outOfView"));
        String some = all.size() == 1 ? "trace.count.one" : "trace.count.many";
        summary.setText(Text.of(all.isEmpty() ? "trace.count.none" : some, all.size()));
        List<String> names = all.stream().map(FragmentRecord::draw).toList();
        chosen &= names.equals(draws);
        draws = names;
        if (!chosen) {
            opened.clear();
            opened.set(Math.max(0, TraceReport.mostTelling(all)));
        }
        list(all);
    }

    private static String place(Pixel pixel, Framebuffer screen) {
        Vec2 at = screen.placeOf(pixel);
        int row = screen.height() - 1 - pixel.y();
        return Text.of("trace.pixel", pixel.x(), row, Numbers.fixed(at.x(), 3), Numbers.fixed(at.y(), 3));
    }

    /** The rows are kept, so that the one with the keyboard's focus does not lose it. */
    private void list(List<FragmentRecord> all) {
        List<Node> rows = fragments.getChildren();
        rows.subList(Math.min(rows.size(), all.size()), rows.size()).clear();
        while (rows.size() < all.size()) {
            int index = rows.size();
            rows.add(new FragmentView(() -> open(index)));
        }
        for (int i = 0; i < all.size(); i++) {
            ((FragmentView) rows.get(i))
                    .show(
                            i + 1,
                            all.get(i),
                            opened.get(i),
                            Objects.requireNonNull(requested).scene());
        }
    }

    private void open(int index) {
        opened.flip(index);
        chosen = true;
        if (frame != null) {
            list(frame.trace().fragments());
        }
    }

    private void magnify(Graphics2D g) {
        if (frame == null) {
            return;
        }
        double cell = magnifier.getWidth() / (2 * REACH + 1);
        Pixel centre = frame.trace().pixel();
        g.setColor(Theme.LIGHT.skyTop());
        g.fill(new Rectangle2D.Double(0, 0, magnifier.getWidth(), magnifier.getHeight()));
        for (int y = -REACH; y <= REACH && centre.x() >= 0; y++) {
            for (int x = -REACH; x <= REACH; x++) {
                if (frame.buffers().has(centre.x() + x, centre.y() + y)) {
                    g.setColor(new java.awt.Color(frame.buffers().colourAt(centre.x() + x, centre.y() + y), true));
                    g.fill(new Rectangle2D.Double((x + REACH) * cell, (y + REACH) * cell, cell, cell));
                }
            }
        }
        g.setColor(Theme.LIGHT.mark(Concept.PROBE));
        g.setStroke(new BasicStroke(2));
        g.draw(new Rectangle2D.Double(REACH * cell - 1, REACH * cell - 1, cell + 2, cell + 2));
    }
}
