package shadowlab.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.figure.Mark.Angle;
import shadowlab.figure.Mark.Dot;
import shadowlab.figure.Mark.Segment;
import shadowlab.figure.Mark.Style;
import shadowlab.geometry.ConvexVolume;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Vec3;
import shadowlab.scene.parameter.EditableParameters;

/** Paints one figure, flat or over a 3D view, and notes where each mark went. */
public final class FigurePainter {
    /** In pixels. Shorter pieces of a curve are joined, or each label would be tried against thousands of them. */
    private static final double SHORTEST_AVOIDED = 4;

    private final Graphics2D g;
    private final Viewport viewport;
    private final ConceptTag pointed;
    private final FigureStyle figureStyle;
    private final ConvexVolume visible;
    private final LabelLayout labels;
    private final DotPainter dots;
    private final List<HitTarget> targets = new ArrayList<>();

    public FigurePainter(
            Graphics2D g, Viewport viewport, EditableParameters editable, ConceptTag pointed, FigureStyle figureStyle) {
        this.figureStyle = figureStyle;
        this.g = g;
        this.viewport = viewport;
        this.pointed = pointed;
        this.visible = viewport.inside(-10);
        this.labels = new LabelLayout(viewport.width(), viewport.height(), figureStyle);
        this.dots = new DotPainter(g, viewport, editable, pointed, labels, figureStyle);
    }

    public void keepLabelsOff(Rectangle2D area) {
        labels.keepOff(area);
    }

    /** Of those painted so far, but for the faint ones. */
    public boolean hasLineThrough(Rectangle2D area) {
        return labels.hasLineThrough(area);
    }

    /**
     * Returns the spots, with those that the pointer should find first at the front.
     *
     * @param wiresAreDrawn whether a 3D renderer has drawn the wires already
     */
    public List<HitTarget> paint(List<Mark> marks, boolean wiresAreDrawn) {
        each(marks, Mark.Obstacle.class, this::bulk);
        each(marks, Mark.Image.class, this::image);
        each(marks, Mark.Silhouette.class, this::silhouette);
        each(marks, Mark.Polygon.class, this::polygon);
        each(marks, Angle.class, this::angle);
        each(marks, Segment.class, this::casing);
        each(marks, Segment.class, segment -> segment(segment, wiresAreDrawn && segment.isWire()));
        each(marks, Mark.Polyline.class, this::polyline);
        each(marks, Dot.class, this::beam);
        each(marks, Mark.Label.class, this::label);
        each(marks, Dot.class, dot -> dots.paint(dot).ifPresent(targets::add));
        targets.addAll(labels.paint(g, pointed));
        Collections.reverse(targets);
        targets.sort(Comparator.comparing(target -> target.handle() == null));
        return targets;
    }

    private static <M extends Mark> void each(List<Mark> marks, Class<M> kind, Consumer<M> painter) {
        marks.stream().filter(kind::isInstance).map(kind::cast).forEach(painter);
    }

    private void bulk(Mark.Obstacle bulk) {
        List<Point2D> corners = bulk.corners().stream()
                .filter(visible::contains)
                .map(viewport::toScreen)
                .toList();
        if (!corners.isEmpty()) {
            labels.keepOff(path(corners).getBounds2D());
        }
    }

    private void image(Mark.Image image) {
        BufferedImage pixels = image.picture().pixels();
        Point2D from = viewport.toScreen(image.bottomLeft());
        Point2D to = viewport.toScreen(image.topRight());
        double across = (to.getX() - from.getX()) / pixels.getWidth();
        double down = (from.getY() - to.getY()) / pixels.getHeight();
        g.drawImage(pixels, new AffineTransform(across, 0, 0, down, from.getX(), to.getY()), null);
    }

    private void polygon(Mark.Polygon polygon) {
        List<Point2D> corners =
                visible.clip(polygon.corners()).stream().map(viewport::toScreen).toList();
        if (corners.size() > 2) {
            double opacity = polygon.opacity() + (polygon.tag().isLitBy(pointed) ? 0.08 : 0);
            g.setColor(Palette.faded(figureStyle.theme().mark(polygon.tag().concept()), opacity));
            g.fill(path(corners));
        }
    }

    private void silhouette(Mark.Silhouette solid) {
        Path2D shape = new Path2D.Double();
        solid.faces().stream()
                .map(visible::clip)
                .filter(face -> face.size() > 2)
                .forEach(face ->
                        shape.append(path(face.stream().map(viewport::toScreen).toList()), false));
        g.setColor(Palette.faded(figureStyle.theme().paper(), 0.7));
        g.fill(shape);
        g.setColor(Palette.faded(figureStyle.theme().mark(solid.tag().concept()), 0.25));
        g.fill(shape);
    }

    private void angle(Angle angle) {
        if (!visible.contains(angle.corner())) {
            return;
        }
        double degrees = Degrees.between(angle.first(), angle.second());
        boolean square = Math.abs(degrees - 90) < 1e-6;
        double arcPixels = degrees < 25 ? 62 : 40;
        double radius = (square ? 12 : arcPixels) * viewport.pixelAt(angle.corner());
        Vec3 first = angle.first().unit().times(radius);
        Vec3 across = angle.second().across(angle.first().unit()).unit().times(radius);
        Stream<Vec3> offsets = square
                ? Stream.of(first, first.plus(across), across)
                : IntStream.rangeClosed(0, 16)
                        .mapToObj(i -> first.times(Degrees.cos(degrees * i / 16))
                                .plus(across.times(Degrees.sin(degrees * i / 16))));
        List<Point2D> arc =
                offsets.map(angle.corner()::plus).map(viewport::toScreen).toList();
        stroke(path(arc), angle.tag(), SymbolPainter.pen(square ? 1.3 : 2));
        Point2D middle = arc.get(arc.size() / 2);
        if (square) {
            labels.keepOff(path(arc).getBounds2D());
        }
        Point2D corner = viewport.toScreen(angle.corner());
        labels.add(angle.tag(), angle.label(), List.of(middle), 4, SymbolPainter.direction(corner, middle));
    }

    private void segment(Segment segment, boolean alreadyDrawn) {
        List<Vec3> ends = visible.clipSegment(segment.from(), segment.to());
        if (ends.isEmpty() || (alreadyDrawn && segment.style() == Style.FAINT_WIRE)) {
            return;
        }
        Line2D line = new Line2D.Double(viewport.toScreen(ends.get(0)), viewport.toScreen(ends.get(1)));
        if (alreadyDrawn) {
            glow(line, segment.tag(), 2);
        } else if (segment.style() == Style.FAINT_WIRE) {
            g.setColor(Palette.faded(figureStyle.theme().mark(segment.tag().concept()), 0.3));
            g.setStroke(SymbolPainter.pen(1));
            g.draw(line);
            return;
        } else if (segment.style() == Style.ARROW && visible.contains(segment.to())) {
            arrow(line, segment.tag());
        } else {
            stroke(line, segment.tag(), strokeOf(segment.style()));
        }
        labels.keepOff(line);
        targets.add(HitTarget.of(segment.tag(), point -> line.ptSegDist(point) < 6));
        double direction = SymbolPainter.direction(line.getP1(), line.getP2());
        double length = line.getP1().distance(line.getP2());
        if (length > 3) {
            List<Point2D> anchors = DoubleStream.of(0.55, 0.7, 0.4, 0.85)
                    .mapToObj(t -> SymbolPainter.step(line.getP1(), direction, t * length))
                    .toList();
            labels.addBeside(line, segment.tag(), segment.label(), anchors, direction - Math.PI / 2);
        }
    }

    private void polyline(Mark.Polyline polyline) {
        Path2D path = new Path2D.Double();
        Point2D chordStart = new Point2D.Double();
        for (int i = 1; i < polyline.points().size(); i++) {
            List<Vec3> ends = visible.clipSegment(
                    polyline.points().get(i - 1), polyline.points().get(i));
            if (!ends.isEmpty()) {
                Line2D piece = new Line2D.Double(viewport.toScreen(ends.get(0)), viewport.toScreen(ends.get(1)));
                boolean continues =
                        path.getCurrentPoint() != null && path.getCurrentPoint().distance(piece.getP1()) < 0.01;
                path.append(piece, continues);
                chordStart = continues ? chordStart : piece.getP1();
                if (chordStart.distance(piece.getP2()) > SHORTEST_AVOIDED) {
                    labels.keepOff(new Line2D.Double(chordStart, piece.getP2()));
                    chordStart = piece.getP2();
                }
            }
        }
        stroke(path, polyline.tag(), strokeOf(polyline.style()));
    }

    private void casing(Segment segment) {
        if (segment.style() == Style.CASED && visible.contains(segment.from()) && visible.contains(segment.to())) {
            g.setColor(figureStyle.theme().paper());
            g.setStroke(figureStyle.weighted(SymbolPainter.pen(6)));
            g.draw(new Line2D.Double(viewport.toScreen(segment.from()), viewport.toScreen(segment.to())));
        }
    }

    private void arrow(Line2D line, ConceptTag tag) {
        double direction = SymbolPainter.direction(line.getP1(), line.getP2());
        double head = Math.min(14 * figureStyle.weight(), 0.7 * line.getP1().distance(line.getP2()));
        stroke(
                new Line2D.Double(line.getP1(), SymbolPainter.step(line.getP2(), direction, -0.8 * head)),
                tag,
                strokeOf(Style.ARROW));
        Shape arrowhead = SymbolPainter.arrowhead(line.getP2(), direction, head);
        g.fill(arrowhead);
        labels.keepOff(arrowhead.getBounds2D());
    }

    private static BasicStroke strokeOf(Style style) {
        return switch (style) {
            case THIN, WIRE, FAINT_WIRE -> SymbolPainter.pen(1.4);
            case DASHED ->
                new BasicStroke(1.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4.5f}, 0);
            case THICK, CASED -> SymbolPainter.pen(2.8);
            case ARROW -> SymbolPainter.pen(3.4);
            case HEAVY -> SymbolPainter.pen(4.2);
            case BAND -> new BasicStroke(7, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
        };
    }

    private void label(Mark.Label label) {
        if (viewport.inside(0).contains(label.at())) {
            Point2D at = viewport.toScreen(label.at());
            if (label.centred()) {
                labels.addCentred(label.tag(), label.label(), at);
            } else {
                labels.add(label.tag(), label.label(), List.of(at), 5, LabelLayout.UP_AND_RIGHT);
            }
        }
    }

    /** A light's dashes end where its symbol is drawn. */
    private void beam(Dot dot) {
        Vec3 tether = dot.tether();
        if (dot.isLight() && tether != null) {
            dots.placeOf(dot)
                    .ifPresent(shown -> segment(new Segment(dot.tag(), tether, shown, "", Style.DASHED), false));
        }
    }

    private void stroke(Shape shape, ConceptTag tag, BasicStroke stroke) {
        glow(shape, tag, stroke.getLineWidth());
        g.setColor(figureStyle.theme().mark(tag.concept()));
        g.setStroke(figureStyle.weighted(stroke));
        g.draw(shape);
    }

    private void glow(Shape shape, ConceptTag tag, double width) {
        if (tag.isLitBy(pointed)) {
            g.setColor(figureStyle.theme().glow(tag.concept()));
            g.setStroke(SymbolPainter.pen(width + 9));
            g.draw(shape);
        }
    }

    private static Path2D path(List<Point2D> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
        return path;
    }
}
