package shadowlab.ui.view;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import shadowlab.drawing.AltText;
import shadowlab.drawing.ViewDrawing;
import shadowlab.effect.Edit;
import shadowlab.geometry.Vec2;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Comparison;
import shadowlab.render.SubSceneSupport;
import shadowlab.scene.Floor;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.shading.Daylight;
import shadowlab.technique.OverlayMesh;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaintedImage;
import shadowlab.ui.PaneCard;
import shadowlab.ui.figure.FigurePanel;
import shadowlab.ui.figure.FigurePointer;
import shadowlab.ui.state.Lab;

/** A 3D view: the renderer's picture, with labels and handles painted over it. */
public final class ViewPanel implements FigurePanel {

    private final Lab lab;
    private final PaneKind kind;
    private final PaintedImage overlay = new PaintedImage(this::paint);
    private final SoftwareView software = new SoftwareView();
    private final Label badge = Layouts.styled(new Label(), "badge");
    private final SlowFrameDetector slowFrames = new SlowFrameDetector();
    private final ComparisonWiper wiper;
    private final ComparisonCaption caption = new ComparisonCaption(Pos.TOP_LEFT);
    private final ComparisonCaption rivalCaption = new ComparisonCaption(Pos.TOP_RIGHT);
    private final StackPane area;
    private final ViewButtons viewButtons;
    private final PaneCard card;
    private final FigurePointer pointer;
    private final @Nullable ClickTools clicks;
    private @Nullable SubSceneRenderer subScene;
    private @Nullable ViewState state;
    private boolean smooths = true;

    public ViewPanel(Lab lab, PaneKind kind) {
        this.lab = lab;
        viewButtons = new ViewButtons(lab);
        this.kind = kind;
        badge.setMouseTransparent(true);
        StackPane.setAlignment(badge, Pos.BOTTOM_RIGHT);
        wiper = new ComparisonWiper(lab, software);
        area = new StackPane(
                software.node(),
                wiper.rival().node(),
                overlay,
                wiper.bar(),
                caption,
                rivalCaption,
                badge,
                software.waitBadge());
        card = new PaneCard(kind, area);
        card.getStyleClass().add("sky");
        pointer = new FigurePointer(lab, overlay, kind);
        overlay.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        area.getChildren().add(pointer.keys());
        clicks = kind == PaneKind.VIEW ? new ClickTools(lab, area) : null;
        if (clicks != null) {
            area.getChildren().addAll(clicks.buttons(), clicks.marker(), clicks.crosshair());
            card.addTool(viewButtons);
            card.widthProperty().addListener(changed -> lab.refresh());
        }
        if (kind != PaneKind.LIGHT_VIEW) {
            OrbitControls.install(lab, area, overlay);
        }
    }

    @Override
    public PaneCard card() {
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
    public void show(ViewState now) {
        viewButtons.show(now, card.getWidth());
        if (clicks != null) {
            clicks.show(now);
        }
        showSky(now.scene());
        ViewDrawing drawing = drawing(now);
        Comparison comparison = drawing.comparison();
        caption.show(drawing.scene(), comparison.layout() != Comparison.Layout.OFF || comparison.errors());
        rivalCaption.show(Comparison.rivalOf(now.scene()), comparison.layout() == Comparison.Layout.WIPER);
        // Under the sandbox's buttons, and level with the other view's.
        double top = now.presentation().editable().equals(EditableParameters.FULL) ? 32 : 0;
        caption.setTranslateY(top);
        rivalCaption.setTranslateY(top);
        if (!now.equals(state) || smooths != maySmooth(now)) {
            state = now;
            smooths = maySmooth(now);
            if (now.settled()) {
                overlay.setAccessibleText(AltText.of(kind, now));
            }
            overlay.repaint();
        }
    }

    /** Smoothing draws at a finer grid. Where a fault makes two depths fight, that has other winners than the pixels being inspected. */
    private boolean maySmooth(ViewState now) {
        Scene scene = now.scene();
        boolean isInspected = Edit.in(scene).isPresent()
                ? lab.picked().isPresent()
                : now.presentation().traces();
        return !isInspected || scene.equals(scene.faultless());
    }

    /** So that the arrow keys and Enter pick a pixel. */
    public void focusCrosshair() {
        Optional.ofNullable(clicks).ifPresent(it -> it.crosshair().requestFocus());
    }

    /** Unless the scene has a sky of its own, the stylesheet gives the theme's. */
    private void showSky(Scene scene) {
        Daylight sky = Daylight.in(scene);
        card.setBackdrop(
                scene.get(Light.SKY)
                        ? Optional.of(
                                new PaneCard.Gradient(Layouts.fx(sky.topColour()), Layouts.fx(sky.bottomColour())))
                        : Optional.empty());
        Layouts.setShown(badge, scene.get(Floor.GRID));
    }

    private ViewDrawing drawing(ViewState now) {
        return new ViewDrawing(kind, now, overlay.getWidth(), overlay.getHeight());
    }

    /** The overlay calls this whenever it is resized too, so the renderer always keeps in step with it. */
    private void paint(Graphics2D g) {
        if (state == null) {
            return;
        }
        ViewDrawing drawing = drawing(state);
        render(drawing);
        Rectangle2D taken = new Rectangle2D.Double();
        if (clicks != null) {
            lab.setViewSize(new Vec2(overlay.getWidth(), overlay.getHeight()));
            Node tools = clicks.buttons();
            taken.setRect(0, 0, tools.isVisible() ? tools.prefWidth(-1) : 0, tools.prefHeight(-1));
        }
        pointer.painted(drawing.viewport(), drawing.paintMarks(g, taken));
    }

    /** JavaFX's 3D draws whatever it can draw truly, and the software renderer the rest. */
    private void render(ViewDrawing drawing) {
        ViewState now = drawing.state();
        Scene scene = drawing.scene();
        Comparison comparison = drawing.comparison();
        boolean inHardware = usesSubScene(now, scene);
        if (inHardware) {
            subScene().setSmooth(now.settled() || !slowFrames.isSlow());
            slowFrames.measure();
            List<OverlayMesh> overlays = now.evaluation().overlays(!now.settled());
            subScene().draw(overlays, now.scene(), drawing.viewport(), drawing.marks(), props(scene, drawing));
            software.rest();
        } else {
            draw(software, scene, drawing);
        }
        wiper.show(comparison, drawing.viewport());
        if (comparison.layout() == Comparison.Layout.WIPER) {
            draw(wiper.rival(), Comparison.rivalOf(scene), drawing);
        }
        if (subScene != null) {
            subScene.node().setVisible(inHardware);
        }
        software.node().setVisible(!inHardware);
        badge.setText(rendererName(inHardware));
    }

    /** A trace or a comparison tells of the software renderer's pixels, so those must be the ones on show. */
    public static boolean usesSubScene(ViewState state, Scene scene) {
        Comparison comparison = Comparison.in(scene);
        return !state.display().has(DisplayOptions.Option.SOFTWARE)
                && !state.presentation().traces()
                && comparison.layout() == Comparison.Layout.OFF
                && !comparison.errors()
                && SubSceneSupport.canDraw(scene)
                && SubSceneRenderer.isSupported()
                && SubSceneRenderer.hasRoomFor(
                        scene,
                        state.presentation().panes().stream()
                                .filter(PaneKind::is3d)
                                .count());
    }

    private void draw(SoftwareView view, Scene scene, ViewDrawing drawing) {
        if (drawing.isCoarse()) {
            view.drawCoarse(scene, drawing.viewport(), drawing.state().display().theme());
        } else {
            view.draw(
                    scene,
                    drawing.viewport(),
                    drawing.marks(),
                    props(scene, drawing),
                    drawing.state().display().theme(),
                    smooths);
        }
    }

    private static List<SceneObject> props(Scene scene, ViewDrawing drawing) {
        return drawing.showsProjectors(scene) ? ProjectorBodies.allIn(scene) : List.of();
    }

    private SubSceneRenderer subScene() {
        if (subScene == null) {
            subScene = new SubSceneRenderer(false);
            area.getChildren().add(0, subScene.node());
        }
        return subScene;
    }

    public static String rendererName(boolean inHardware) {
        if (!SubSceneRenderer.isSupported()) {
            return Text.of("badge.no3d");
        }
        return Text.of(inHardware ? "badge.subscene" : "badge.software");
    }
}
