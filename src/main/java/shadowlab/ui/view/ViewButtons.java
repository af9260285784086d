package shadowlab.ui.view;

import java.util.Set;
import java.util.function.BiFunction;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.drawing.PaneCameras;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Camera;
import shadowlab.scene.Scene;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;

/** The buttons that turn a 3D view: to the side, the top, the light, and home. */
final class ViewButtons extends HBox {
    /** In a narrower pane, they make way for the title. */
    private static final double ROOM_FOR_ALL = 345;

    private final Lab lab;
    private final Button fromLight = new Button(Text.of("view.light"));

    ViewButtons(Lab lab) {
        this.lab = lab;
        getStyleClass().add("tools");
        add("side", new Button(Text.of("view.side")), PaneCameras::side);
        add("top", new Button(Text.of("view.top")), (scene, home) -> PaneCameras.top(home));
        add("light", fromLight, PaneCameras::fromLight);
        add("home", new Button("", new FontIcon(Feather.HOME)), (scene, home) -> home);
    }

    void show(ViewState state, double paneWidth) {
        Set<String> layers = state.presentation().layers();
        Layouts.setShown(
                fromLight, (layers.contains("light") || layers.contains("projector")) && paneWidth >= ROOM_FOR_ALL);
        Layouts.setShown(
                this,
                state.presentation().editable().allowsOrbit()
                        && !state.display().hasFewButtons()
                        && paneWidth >= ROOM_FOR_ALL * 2 / 3);
    }

    private void add(String name, Button button, BiFunction<Scene, Camera, Camera> placement) {
        button.setId("view-" + name);
        button.setTooltip(new Tooltip(Text.of("view." + name + ".tip")));
        button.setAccessibleText(Text.of("view." + name + ".tip"));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> lab.glideTo(lab.scene()
                .withCamera(placement.apply(
                        lab.scene(), lab.presentation().landmarks().get(0).camera()))));
        getChildren().add(button);
    }
}
