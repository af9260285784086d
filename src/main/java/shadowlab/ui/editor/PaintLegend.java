package shadowlab.ui.editor;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import shadowlab.debugger.StepText;
import shadowlab.drawing.PaneCameras;
import shadowlab.effect.Edit;
import shadowlab.glsl.FragmentOutput;
import shadowlab.presentation.ViewState;
import shadowlab.render.RenderRequest;
import shadowlab.render.WatchedValues;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.ViewStateListener;
import shadowlab.ui.view.RenderLoop;

/** Says which variable is painted over the picture, what its colours mean, and how far its values reach. */
final class PaintLegend extends VBox implements ViewStateListener {

    private static final String[] PARTS = {"", ".x", ".y", ".z", ".w"};

    private final Workshop workshop;
    private final Label words = Layouts.wrapped("");
    private final ToggleButton fit = new ToggleButton(Text.of("paint.fit"));
    private final List<ToggleButton> parts =
            Stream.of(PARTS).map(this::partButton).toList();
    private final RenderLoop<Runnable> measuring = new RenderLoop<>(Runnable::run);
    private @Nullable RenderRequest requested;
    private DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    PaintLegend(Workshop workshop) {
        super(4);
        this.workshop = workshop;
        fit.setId("paint-fit");
        fit.setOnAction(event -> change(it -> fit.isSelected() && range.getMin() < range.getMax()
                ? new Edit.Paint(it.watch(), range.getMin(), range.getMax())
                : new Edit.Paint(it.watch(), 0, 1)));
        Button stop = Layouts.button(Text.of("paint.stop"), () -> workshop.paint(Optional.empty()));
        stop.setId("paint-stop");
        HBox buttons = DebuggerPanel.row(stop, fit);
        buttons.getChildren().addAll(parts);
        Layouts.styled(this, "legend").getChildren().addAll(words, buttons);
    }

    @Override
    public void show(ViewState state) {
        Optional<Edit.Paint> paint = Edit.in(state.scene()).flatMap(Edit::paint);
        Layouts.setShown(this, paint.isPresent());
        RenderRequest request =
                RenderRequest.seenIn(state.scene(), PaneCameras.ofView(state.scene(), state.viewSize()));
        paint.filter(it -> !request.equals(requested)).ifPresent(it -> {
            requested = request;
            fit.setSelected(it.low() != 0 || it.high() != 1);
            int size = Edit.in(state.scene())
                    .orElseThrow()
                    .effect()
                    .get()
                    .sizeOf(it.watch().variable());
            for (int i = 0; i < PARTS.length; i++) {
                parts.get(i).setSelected(it.watch().name().equals(it.watch().variable() + PARTS[i]));
                Layouts.setShown(parts.get(i), size > 1 && i <= size);
            }
            measuring.whenStill(abandoned -> describe(
                    it,
                    WatchedValues.of(request, it.watch(), 1, abandoned),
                    it.watch().name().equals(it.watch().variable()) ? size : 1));
        });
    }

    private Runnable describe(Edit.Paint paint, WatchedValues values, int size) {
        DoubleSummaryStatistics found = values.range();
        String reach = found.getCount() == 0
                ? Text.of("paint.noValue", paint.watch().name())
                : Text.of(
                        "paint.range",
                        paint.watch().name(),
                        StepText.number(found.getMin(), 3),
                        StepText.number(found.getMax(), 3));
        String key = Text.of(
                switch (size) {
                    case 0, 1 -> "paint.number";
                    case 2 -> "paint.vec2";
                    default -> "paint.vector";
                },
                StepText.number(paint.low(), 3),
                StepText.number(paint.high(), 3));
        String all = Text.sentences(reach, key, values.hasNaN() ? Text.of("paint.nan") : "");
        return () -> {
            range = found;
            words.setText(all);
        };
    }

    private ToggleButton partButton(String part) {
        ToggleButton button = new ToggleButton(part.isEmpty() ? Text.of("paint.all") : part.substring(1));
        button.setOnAction(event -> {
            button.setSelected(true);
            change(it -> new Edit.Paint(
                    new FragmentOutput.Watch(
                            it.watch().variable() + part, it.watch().line()),
                    0,
                    1));
        });
        return button;
    }

    private void change(UnaryOperator<Edit.Paint> how) {
        workshop.paint(workshop.edit().flatMap(Edit::paint).map(how));
    }
}
