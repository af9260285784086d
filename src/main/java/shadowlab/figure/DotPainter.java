package shadowlab.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.Mark.Dot;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Vec3;
import shadowlab.scene.handle.Handle;
import shadowlab.scene.parameter.EditableParameters;

/** Paints points and lights. One that is out of view becomes an arrowhead at the edge, and can still be dragged. */
record DotPainter(
        Graphics2D g,
        Viewport viewport,
        EditableParameters editable,
        ConceptTag pointed,
        LabelLayout labels,
        FigureStyle style) {
    private static final double GRAB_RADIUS = 18;

    /** Returns where the pointer can find it. Specks are too many for that. */
    Optional<HitTarget> paint(Dot dot) {
        if (dot.symbol() == Symbol.SPECK) {
            if (viewport.inside(0).contains(dot.at())) {
                symbol(dot, viewport.toScreen(dot.at()));
            }
            return Optional.empty();
        }
        Handle handle = dot.handle(editable).orElse(null);
        return (dot.symbol() == Symbol.GRIP || dot.symbol() == Symbol.KNOB) && handle == null
                ? Optional.empty()
                : placeOf(dot).map(shown -> paint(dot, shown, handle));
    }

    private HitTarget paint(Dot dot, Vec3 shown, @Nullable Handle handle) {
        Point2D at = viewport.toScreen(shown);
        Color colour = style.theme().mark(dot.tag().concept());
        double radius = size(dot) * Math.max(SymbolPainter.radius(dot.symbol()), handle == null ? 0 : 13);
        if (handle != null || dot.tag().isLitBy(pointed)) {
            halo(dot, at, radius);
        }
        // The sun has no place of its own, so wherever it is drawn along its line is true.
        if (shown.equals(dot.at()) || dot.symbol() == Symbol.SUN) {
            symbol(dot, at);
        } else {
            double away = SymbolPainter.direction(viewport.toScreen(shown.towards(origin(dot), 0.01)), at);
            Shape arrowhead = SymbolPainter.arrowhead(SymbolPainter.step(at, away, 12), away, 20);
            SymbolPainter.outlined(g, arrowhead, colour, style.theme().paper(), 1.5);
        }
        labels.keepOff(SymbolPainter.disc(at, radius - 1).getBounds2D());
        labels.add(dot.tag(), dot.label(), List.of(at), radius + 1, LabelLayout.UP_AND_RIGHT);
        return new HitTarget(
                dot.tag(),
                point -> point.distance(at) <= Math.max(GRAB_RADIUS, radius),
                handle,
                shown,
                Optional.empty());
    }

    /** A light is large enough as it is. */
    private double size(Dot dot) {
        return dot.isLight() ? 1 : style.weight();
    }

    private void symbol(Dot dot, Point2D at) {
        Graphics2D placed = (Graphics2D) g.create();
        placed.translate(at.getX(), at.getY());
        placed.scale(size(dot), size(dot));
        SymbolPainter.paint(placed, dot.symbol(), dot.tag().concept(), style.theme());
        placed.dispose();
    }

    private void halo(Dot dot, Point2D at, double radius) {
        double lit = dot.tag().isLitBy(pointed) ? 0.14 : 0;
        g.setColor(
                dot.isLight()
                        ? Palette.faded(Palette.SUNSHINE, 0.26 + lit)
                        : Palette.faded(style.theme().mark(dot.tag().concept()), 0.18 + lit));
        g.fill(SymbolPainter.disc(at, dot.isLight() ? radius + 4 : Math.max(14, radius)));
    }

    /** The dot's own place, or else where the way to it leaves the view. */
    Optional<Vec3> placeOf(Dot dot) {
        double margin = dot.symbol() == Symbol.SUN ? 28 : 18;
        if (viewport.inside(dot.symbol() == Symbol.SUN ? margin : 6).contains(dot.at())) {
            return Optional.of(dot.at());
        }
        boolean isTheViewer = dot.at().distanceTo(viewport.frustum().viewpoint().eye()) < 1e-6;
        return isTheViewer
                ? Optional.empty()
                : viewport.inside(margin).clipSegment(origin(dot), dot.at()).stream()
                        .skip(1)
                        .findFirst();
    }

    /** A point in view from which to look for a dot that is not. */
    private Vec3 origin(Dot dot) {
        Vec3 tether = dot.tether();
        if (tether != null && viewport.inside(30).contains(tether)) {
            return tether;
        }
        Frustum frustum = viewport.frustum();
        return frustum.at(
                0, 0, Math.max(1, dot.at().distanceTo(frustum.viewpoint().eye())));
    }
}
