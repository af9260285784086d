package shadowlab.drawing;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import shadowlab.analysis.ErrorReadouts;
import shadowlab.analysis.ShadowErrorMap;
import shadowlab.effect.Edit;
import shadowlab.figure.AxisGizmo;
import shadowlab.figure.Backdrop;
import shadowlab.figure.FigurePainter;
import shadowlab.figure.FigureStyle;
import shadowlab.figure.Fonts;
import shadowlab.figure.HitTarget;
import shadowlab.figure.Mark;
import shadowlab.figure.Palette;
import shadowlab.figure.Theme;
import shadowlab.figure.Viewport;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Comparison;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Floor;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;

/** What a 3D pane of some size shows: the scene from its viewpoint, and the marks over it. */
public record ViewDrawing(PaneKind kind, ViewState state, double width, double height) {
    /** Smoothing takes fewer samples where more would make a frame larger than this. */
    private static final double MOST_SAMPLES = 5e6;

    public Comparison comparison() {
        return Comparison.in(scene());
    }

    public Scene scene() {
        return switch (kind) {
            case RIVAL -> Comparison.rivalOf(state.scene());
            case LIGHT_VIEW -> Comparison.switchedOff(state.scene());
            default -> state.scene();
        };
    }

    public Viewport viewport() {
        return new Viewport(
                kind == PaneKind.LIGHT_VIEW
                        ? PaneCameras.ofSource(state.scene(), width / height)
                        : PaneCameras.ofCamera(state.scene(), width / height),
                width,
                height);
    }

    public List<Mark> marks() {
        return state.figure(kind == PaneKind.RIVAL ? PaneKind.VIEW : kind);
    }

    public boolean isCoarse() {
        return kind != PaneKind.LIGHT_VIEW && state.scene().screen().coarse();
    }

    public boolean showsProjectors(Scene scene) {
        return Techniques.of(scene).showsProjectorBodies()
                && marks().stream()
                        .anyMatch(mark -> mark instanceof Mark.Dot dot && dot.symbol() == Mark.Symbol.PROJECTOR);
    }

    /** Paints what lies over the renderer's picture, with no label in the area that is taken. */
    public List<HitTarget> paintMarks(Graphics2D g, Rectangle2D taken) {
        FigureStyle style = state.display().style();
        FigurePainter painter =
                new FigurePainter(g, viewport(), state.presentation().editable(), state.pointed(), style);
        painter.keepLabelsOff(taken);
        if (kind != PaneKind.LIGHT_VIEW && !isCoarse() && scene().get(Floor.GRID)) {
            painter.keepLabelsOff(AxisGizmo.paint(g, viewport(), style.theme()));
        }
        return painter.paint(marks(), !isCoarse());
    }

    /** Along each side of a pixel, for a smooth picture at this many pixels to a unit. */
    public static int samplesFor(Viewport viewport, double density) {
        return (int) Math.max(
                1, Math.min(3, Math.sqrt(MOST_SAMPLES / (viewport.width() * viewport.height())) / density));
    }

    /** With the errors marked, if the scene asks for that. */
    public static BufferedImage picture(RenderRequest request, int mostSamples, BooleanSupplier abandoned) {
        int samples = request.samplesUpTo(mostSamples);
        BufferedImage picture = Edit.in(request.scene())
                .flatMap(Edit::paint)
                .map(paint -> request.render(samples, paint, abandoned))
                .orElseGet(() -> request.render(samples, abandoned))
                .colour(samples);
        if (Comparison.in(request.scene()).errors()) {
            Graphics2D g = picture.createGraphics();
            g.drawImage(ShadowErrorMap.of(request, abandoned).overlay(), 0, 0, null);
            g.dispose();
        }
        return picture;
    }

    /** Where a request's picture lies in a view. A coarse screen does not fill it. */
    public static Rectangle2D boxOf(RenderRequest request, Viewport viewport) {
        Point2D topLeft = viewport.toScreen(request.viewport().frustum().at(-1, 1, 1));
        return new Rectangle2D.Double(
                topLeft.getX(),
                topLeft.getY(),
                viewport.width() - 2 * topLeft.getX(),
                viewport.height() - 2 * topLeft.getY());
    }

    /** The technique's name; or that with its share of errors, and then the shares of false and of missing shadow. */
    public static List<String> caption(Scene scene) {
        String name = ChoiceParameter.optionLabel(scene.technique().name());
        if (!Comparison.in(scene).errors()) {
            return List.of(name);
        }
        ShadowErrorMap errorMap = ErrorReadouts.in(scene);
        return List.of(
                Text.of("compare.wrong", name, Unit.SMALL_PERCENT.format(errorMap.percentWrong())),
                Text.of(
                        "compare.false",
                        Unit.SMALL_PERCENT.format(errorMap.percent(ShadowErrorMap.Outcome.FALSE_SHADOW))),
                Text.of(
                        "compare.missing",
                        Unit.SMALL_PERCENT.format(errorMap.percent(ShadowErrorMap.Outcome.MISSING_SHADOW))));
    }

    void paintWhole(Graphics2D g, Function<Scene, List<SceneObject>> bodies) {
        boolean wipes = comparison().layout() == Comparison.Layout.WIPER;
        double bar = wipes ? Math.rint(comparison().wiper() * width) : width;
        paintScene(g, scene(), 0, bar, bodies);
        if (wipes) {
            paintScene(g, Comparison.rivalOf(scene()), bar, width, bodies);
            g.setColor(Theme.LIGHT.ink());
            g.fill(new Rectangle2D.Double(bar - 1, 0, 2, height));
        }
        paintMarks(g, new Rectangle2D.Double());
        if (comparison().layout() != Comparison.Layout.OFF || comparison().errors()) {
            paintCaption(g, caption(scene()), 0);
        }
        if (wipes) {
            paintCaption(g, caption(Comparison.rivalOf(scene())), 1);
        }
    }

    void paintScene(
            Graphics2D canvas, Scene scene, double left, double right, Function<Scene, List<SceneObject>> bodies) {
        double density = canvas.getTransform().getScaleX();
        List<SceneObject> props = showsProjectors(scene) ? bodies.apply(scene) : List.of();
        RenderRequest request = isCoarse()
                ? RenderRequest.onScreen(scene, 0)
                : new RenderRequest(scene, viewport(), density, marks(), props, false);
        boolean hurries =
                RenderingHints.VALUE_RENDER_SPEED.equals(canvas.getRenderingHint(RenderingHints.KEY_RENDERING));
        int samples = isCoarse() || hurries ? 1 : Math.min(2, samplesFor(viewport(), density));
        Graphics2D g = (Graphics2D) canvas.create();
        g.clip(new Rectangle2D.Double(left, 0, right - left, height));
        Backdrop.drawPixels(
                g,
                picture(request.with(state.display().theme()), samples, Thread.currentThread()::isInterrupted),
                boxOf(request, viewport()));
        g.dispose();
    }

    /** The side is 0 for the left, and 1 for the right. */
    private void paintCaption(Graphics2D g, List<String> lines, int side) {
        double wide = 30
                + lines.stream()
                        .mapToDouble(line -> Fonts.width(line, 13))
                        .max()
                        .orElse(0);
        double left = 8 + side * (width - 16 - wide);
        g.setColor(Palette.faded(state.display().theme().paper(), 0.9));
        g.fill(new RoundRectangle2D.Double(left, 4, wide, 8 + 18 * lines.size(), 10, 10));
        g.setFont(Fonts.regular(13));
        for (int i = 0; i < lines.size(); i++) {
            g.setColor(state.display().theme().ink());
            Fonts.draw(g, lines.get(i), left + (i == 0 ? 8 : 22), 22 + 18 * i);
            if (i > 0) {
                g.setColor(i == 1 ? Palette.FALSE_SHADOW : Palette.MISSING_SHADOW);
                g.fill(new Rectangle2D.Double(left + 8, 12 + 18 * i, 10, 10));
            }
        }
    }
}
