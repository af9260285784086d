package shadowlab.ui.view;

import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import shadowlab.text.Text;

/** Says that a better picture is on its way, once the wait for it has become long. */
final class WaitBadge extends Label {
    private final PauseTransition patience = new PauseTransition(Duration.seconds(2));
    private final BooleanBinding busy;

    WaitBadge(BooleanBinding busy) {
        super(Text.of("badge.drawing"));
        this.busy = busy;
        getStyleClass().add("badge");
        setMouseTransparent(true);
        setVisible(false);
        StackPane.setAlignment(this, Pos.BOTTOM_CENTER);
        patience.setOnFinished(event -> setVisible(true));
        busy.addListener((property, was, now) -> restart());
    }

    /** The wait begins again with each change. */
    void restart() {
        setVisible(false);
        patience.stop();
        if (busy.get()) {
            patience.play();
        }
    }
}
