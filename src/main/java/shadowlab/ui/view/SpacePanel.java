package shadowlab.ui.view;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.evaluate.Catalog;
import shadowlab.figure.Compass;
import shadowlab.figure.FigurePainter;
import shadowlab.figure.Mark;
import shadowlab.figure.Palette;
import shadowlab.figure.Viewport;
import shadowlab.geometry.Frustum;
import shadowlab.scene.Camera;
import shadowlab.scene.Keyword;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.Card;
import shadowlab.ui.Lab;
import shadowlab.ui.Layouts;
import shadowlab.ui.Moment;
import shadowlab.ui.PaintedImage;
import shadowlab.ui.figure.FigurePanel;
import shadowlab.ui.figure.FigurePointer;

/** A 3D view: the renderer's picture, with labels and handles painted over it. */
public final class SpacePanel implements FigurePanel {
    private final Lab lab;
    private final PaneKind kind;
    private final PaintedImage overlay = new PaintedImage(this::paint);
    private final SoftwareView software = new SoftwareView();
    private final Label badge = Layouts.styled(new Label(), "badge");
    private final StackPane area;
    private final Button fromLight = new Button(Text.of("view.light"));
    private final HBox viewButtons = Layouts.styled(new HBox(), "tools");
    private final Card card;
    private final FigurePointer pointer;
    private @Nullable SubSceneRenderer subScene;
    private @Nullable Moment moment;

    public SpacePanel(Lab lab, PaneKind kind) {
        this.lab = lab;
        this.kind = kind;
        badge.setMouseTransparent(true);
        StackPane.setAlignment(badge, Pos.BOTTOM_RIGHT);
        area = new StackPane(software.node(), overlay, badge);
        card = new Card(kind, area);
        card.setStyle("-fx-background-color: linear-gradient(" + Layouts.css(Palette.SKY_TOP) + ", "
                + Layouts.css(Palette.SKY_BOTTOM) + ")");
        pointer = new FigurePointer(lab, overlay, false);
        overlay.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        overlay.setAccessibleText(Text.of("pane." + Keyword.of(kind)));
        if (kind == PaneKind.VIEW) {
            Orbit.install(lab, area);
            addViewButtons();
        }
    }

    @Override
    public Card card() {
        return card;
    }

    @Override
    public Node canvas() {
        return overlay;
    }

    @Override
    public FigurePointer pointer() {
        return pointer;
    }

    @Override
    public void show(Moment now) {
        if (kind == PaneKind.LIGHT_VIEW) {
            card.setTitle(Text.of(
                    now.scene().technique().needsProjector() ? "pane.light-view.projector" : "pane.light-view"));
        }
        Set<String> layers = now.presentation().layers();
        Layouts.setShown(fromLight, layers.contains("light") || layers.contains("projector"));
        Layouts.setShown(viewButtons, now.presentation().freedom().allowsOrbit());
        if (!now.equals(moment)) {
            moment = now;
            overlay.repaint();
        }
    }

    private void addViewButtons() {
        card.addTool(viewButtons);
        addViewButton("side", new Button(Text.of("view.side")), Vantages::side);
        addViewButton("top", new Button(Text.of("view.top")), (scene, home) -> Vantages.top(home));
        addViewButton("light", fromLight, Vantages::fromLight);
        addViewButton("home", new Button("", new FontIcon(Feather.HOME)), (scene, home) -> home);
    }

    private void addViewButton(String name, Button button, BiFunction<Scene, Camera, Camera> vantage) {
        button.setId("view-" + name);
        button.setTooltip(new Tooltip(Text.of("view." + name + ".tip")));
        button.setAccessibleText(Text.of("view." + name + ".tip"));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> lab.glideTo(lab.scene()
                .withCamera(vantage.apply(
                        lab.scene(), lab.presentation().landmarks().get(0).camera()))));
        viewButtons.getChildren().add(button);
    }

    /** The overlay calls this whenever it is resized too, so the renderer always keeps in step with it. */
    private void paint(Graphics2D g) {
        if (moment == null) {
            return;
        }
        double aspect = overlay.getWidth() / overlay.getHeight();
        Frustum frustum = kind == PaneKind.VIEW
                ? Vantages.ofCamera(moment.scene(), aspect)
                : Vantages.ofSource(moment.scene(), aspect);
        Viewport viewport = new Viewport(frustum, overlay.getWidth(), overlay.getHeight());
        List<Mark> marks = moment.figure(kind);
        boolean coarse =
                kind == PaneKind.VIEW && moment.scene().settings().screen().coarse();
        render(moment, viewport, marks, coarse);
        FigurePainter painter =
                new FigurePainter(g, viewport, moment.presentation().freedom(), moment.pointed());
        if (kind == PaneKind.VIEW && !coarse) {
            painter.keepLabelsOff(Compass.paint(g, viewport));
        }
        pointer.painted(viewport, painter.paint(marks, !coarse));
    }

    /** JavaFX's 3D draws whatever it can draw truly, and the software renderer the rest. */
    private void render(Moment now, Viewport viewport, List<Mark> marks, boolean coarse) {
        Scene scene = now.scene();
        boolean showsProjectors =
                marks.stream().anyMatch(mark -> mark instanceof Mark.Dot dot && dot.symbol() == Mark.Symbol.PROJECTOR);
        List<SceneObject> props = showsProjectors
                ? scene.projectors().stream()
                        .map(projector -> ProjectorBodies.of(projector))
                        .toList()
                : List.of();
        boolean inHardware = !now.forcesSoftware() && Catalog.fitsSubScene(scene) && SubSceneRenderer.isSupported();
        if (inHardware) {
            subScene().draw(now.snapshot(), viewport, marks, props);
            software.rest();
        } else if (coarse) {
            software.drawCoarse(scene, viewport);
        } else {
            software.draw(scene, viewport, marks, props);
        }
        if (subScene != null) {
            subScene.node().setVisible(inHardware);
        }
        software.node().setVisible(!inHardware);
        badge.setText(Text.of(
                inHardware ? "badge.subscene" : SubSceneRenderer.isSupported() ? "badge.software" : "badge.no3d"));
    }

    private SubSceneRenderer subScene() {
        if (subScene == null) {
            subScene = new SubSceneRenderer(false);
            area.getChildren().add(0, subScene.node());
        }
        return subScene;
    }
}
