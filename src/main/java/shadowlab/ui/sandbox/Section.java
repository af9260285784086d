package shadowlab.ui.sandbox;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import shadowlab.presentation.ViewState;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** A group of the sandbox's controls, which are made when it is first opened. */
final class Section extends TitledPane implements ViewStateListener {
    private final Supplier<List<Node>> maker;
    private final VBox rows = Layouts.styled(new VBox(), "rows");

    Section(Lab lab, String title, boolean open, Supplier<List<Node>> maker) {
        this.maker = maker;
        setText(title);
        setContent(rows);
        setAnimated(false);
        setExpanded(open);
        expandedProperty().addListener((property, was, now) -> lab.refresh());
    }

    @Override
    public void show(ViewState state) {
        if (!isExpanded()) {
            return;
        }
        if (rows.getChildren().isEmpty()) {
            rows.getChildren().setAll(maker.get());
        }
        rows.getChildren().stream()
                .filter(ViewStateListener.class::isInstance)
                .forEach(row -> ((ViewStateListener) row).show(state));
    }
}
