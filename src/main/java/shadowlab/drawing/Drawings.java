package shadowlab.drawing;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import shadowlab.analysis.Cost;
import shadowlab.figure.Fonts;
import shadowlab.figure.Look;
import shadowlab.figure.Palette;
import shadowlab.figure.Theme;
import shadowlab.geometry.Vec2;
import shadowlab.presentation.Moment;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.technique.PaneKind;

/**
 * Any pane as a drawing, with no window. One may take seconds to paint.
 *
 * @param bodies gives the machines that stand for a scene's projectors
 */
public record Drawings(Function<Scene, List<SceneObject>> bodies) {
    public static final Drawings PLAIN = new Drawings(scene -> List.of());

    public Drawing of(PaneKind pane, Moment moment) {
        Look look = moment.display().look();
        return switch (pane) {
            case VIEW, RIVAL, LIGHT_VIEW ->
                (g, width, height) -> new SpaceDrawing(pane, moment, width, height).paintWhole(g, bodies);
            case SECTION, SIDE_XY, SIDE_ZY, PROJECTOR_SIDE, TEXTURE ->
                (g, width, height) -> {
                    DiagramDrawing diagram = DiagramDrawing.of(pane, moment.presentation());
                    diagram.paint(g, diagram.viewport(moment.scene(), width, height), moment);
                };
            case DEPTH, STENCIL, SHADOW_MAP ->
                (g, width, height) -> BufferDrawing.Request.of(pane, moment, width, height)
                        .render()
                        .paint(g, width, height, look.theme());
            case COSTS -> new CostDrawing(Cost.measure(moment.scene(), () -> false), look.theme());
            case TRACE -> TextDrawing.ofTrace(moment);
            case CODE -> TextDrawing.ofCode(moment);
            case FORMULA -> FormulaDrawing.of(moment);
            case CONTROLS -> new ControlsDrawing(moment);
            case CHART -> (g, width, height) -> chartIn(moment).paint(g, width, height, moment);
        };
    }

    /** A pane that is exported by itself. A chart then needs its title and the names of its axes. */
    public Drawing alone(PaneKind pane, Moment moment) {
        return pane == PaneKind.CHART
                ? (g, width, height) -> chartIn(moment).paintAlone(g, width, height, moment)
                : of(pane, moment);
    }

    /** The size of {@link #alone}, given that of the pane on the screen. */
    public static Vec2 sizeAlone(PaneKind pane, Vec2 onScreen) {
        return pane == PaneKind.CHART
                ? new Vec2(
                        onScreen.x() + ChartDrawing.NAME_ROOM,
                        onScreen.y() + ChartDrawing.TITLE_ROOM + ChartDrawing.NAME_ROOM)
                : onScreen;
    }

    private static ChartDrawing chartIn(Moment moment) {
        return ChartDrawing.of(Objects.requireNonNull(moment.presentation().plot()), moment.scene());
    }

    /** The 3D view with no labels, for a small picture. */
    public Drawing bare(Moment moment) {
        return (g, width, height) ->
                new SpaceDrawing(PaneKind.VIEW, moment, width, height).paintScene(g, moment.scene(), 0, width, bodies);
    }

    /** Several panes in their frames, each at its share of the width and the height. */
    public Drawing of(Map<PaneKind, Rectangle2D> places, Moment moment) {
        return (g, width, height) -> places.forEach((pane, share) -> {
            Graphics2D inner = (Graphics2D) g.create();
            inner.translate(share.getX() * width + 1, share.getY() * height + 1);
            framed(pane, moment, inner, share.getWidth() * width - 2, share.getHeight() * height - 2);
            inner.dispose();
        });
    }

    private void framed(PaneKind pane, Moment moment, Graphics2D g, double width, double height) {
        Theme theme = moment.display().theme();
        Shape frame = new RoundRectangle2D.Double(0, 0, width, height, 16, 16);
        g.setColor(pane.isSpace() ? theme.skyTop() : theme.paper());
        g.fill(frame);
        g.setColor(Palette.faded(theme.muted(), 0.3));
        g.draw(frame);
        g.setColor(theme.muted());
        g.setFont(Fonts.regular(12));
        Fonts.draw(g, Descriptions.title(pane, moment), 12, 22);
        g.translate(0, 32);
        g.clip(new Rectangle2D.Double(1, 0, width - 2, height - 34));
        of(pane, moment).paint(g, width, height - 32);
    }
}
