package shadowlab.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.formula.TypesetFormula;
import shadowlab.figure.formula.Typesetter;
import shadowlab.scene.parameter.Concept;

/** Puts each label beside its mark, where it covers least: first no other label, then no point, then no line. */
final class LabelLayout {
    static final double UP_AND_RIGHT = -Math.PI / 3;

    private static final double SIZE = 17;
    private static final int DIRECTIONS = 12;
    private static final int RINGS = 6;
    private static final double STRAY_COST = 150;

    /** A label that would like to stand a gap away from one of its anchors, in a direction given in radians.
     *
     * @param line the one that it names, if it names a line
     */
    private record Request(
            ConceptTag tag,
            TypesetFormula text,
            List<Point2D> anchors,
            double gap,
            double direction,
            @Nullable Line2D line) {}

    private final Rectangle2D pane;
    private final Theme theme;
    private final Set<Concept> hidden;
    private final List<Request> wishes = new ArrayList<>();
    private final List<Request> centred = new ArrayList<>();
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    LabelLayout(double width, double height, FigureStyle style) {
        theme = style.theme();
        hidden = style.hidden();
        pane = new Rectangle2D.Double(3, 3, width - 6, height - 6);
    }

    void keepOff(Rectangle2D area) {
        taken.add(area);
    }

    void keepOff(Line2D line) {
        lines.add(line);
    }

    boolean hasLineThrough(Rectangle2D area) {
        return lines.stream().anyMatch(area::intersectsLine);
    }

    void add(ConceptTag tag, String tex, List<Point2D> anchors, double gap, double direction) {
        if (!tex.isEmpty()) {
            wishes.add(new Request(tag, typeset(tag, tex), anchors, gap, direction, null));
        }
    }

    void addBeside(Line2D line, ConceptTag tag, String tex, List<Point2D> anchors, double direction) {
        if (!tex.isEmpty()) {
            wishes.add(new Request(tag, typeset(tag, tex), anchors, 7, direction, line));
        }
    }

    /** It does not move, and the others keep off it. */
    void addCentred(ConceptTag tag, String tex, Point2D at) {
        centred.add(new Request(tag, typeset(tag, tex), List.of(at), 0, 0, null));
    }

    private TypesetFormula typeset(ConceptTag tag, String tex) {
        boolean hides = hidden.contains(tag.concept()) || (!hidden.isEmpty() && tex.startsWith("("));
        String shown = hides ? tex.replaceAll("(\\\\mathord\\{-})?\\d+(\\.\\d+|(?=\\^\\\\circ))", "{?}") : tex;
        return Typesetter.label("\\boldsymbol{" + shown + "}");
    }

    /** Labels that were added last belong to the marks on top, and choose first. */
    List<HitTarget> paint(Graphics2D g, ConceptTag pointed) {
        List<HitTarget> targets = new ArrayList<>();
        for (Request fixed : centred) {
            Point2D at = fixed.anchors().get(0);
            Rectangle2D size = place(fixed.text(), at, 0, 0);
            targets.add(put(
                    g,
                    fixed,
                    new Rectangle2D.Double(
                            at.getX() - size.getWidth() / 2, size.getY(), size.getWidth(), size.getHeight()),
                    pointed));
        }
        for (int i = wishes.size() - 1; i >= 0; i--) {
            targets.add(put(g, wishes.get(i), bestPlace(wishes.get(i)), pointed));
        }
        return targets;
    }

    private HitTarget put(Graphics2D g, Request wish, Rectangle2D box, ConceptTag pointed) {
        taken.add(box);
        paint(g, wish, box, wish.tag().isLitBy(pointed));
        return HitTarget.ofLabel(wish.tag(), box);
    }

    private Rectangle2D bestPlace(Request wish) {
        Rectangle2D best = pane;
        double least = Double.POSITIVE_INFINITY;
        for (int anchor = 0; anchor < wish.anchors().size(); anchor++) {
            for (int ring = 0; ring < RINGS; ring++) {
                for (int turn = 0; turn < DIRECTIONS; turn++) {
                    double direction = wish.direction() + 2 * Math.PI * turn / DIRECTIONS;
                    double detour = 14.0 * ring + 3 * anchor + Math.min(turn, DIRECTIONS - turn);
                    if (detour < least) {
                        Rectangle2D box =
                                place(wish.text(), wish.anchors().get(anchor), wish.gap() + 11 * ring, direction);
                        double cost = clash(box) + straying(box, wish.line()) + detour;
                        best = cost < least ? box : best;
                        least = Math.min(cost, least);
                    }
                }
            }
        }
        return best;
    }

    private static Rectangle2D place(TypesetFormula text, Point2D anchor, double gap, double direction) {
        double width = SIZE * text.width() + 4;
        double height = SIZE * text.height() + 4;
        double dx = Math.cos(direction);
        double dy = Math.sin(direction);
        double x = anchor.getX() + dx * gap + Math.max(-1, Math.min(1, 1.6 * dx)) * width / 2;
        double y = anchor.getY() + dy * gap + Math.max(-1, Math.min(1, 1.6 * dy)) * height / 2;
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    private double clash(Rectangle2D box) {
        double outside = box.getWidth() * box.getHeight() - overlap(box, pane);
        double covered =
                taken.stream().mapToDouble(other -> overlap(box, other)).sum();
        return 3 * outside
                + 2 * covered
                + 22 * lines.stream().filter(box::intersectsLine).count();
    }

    /** A line's name must not be across another line from it, or it would seem to name that one. */
    private double straying(Rectangle2D box, @Nullable Line2D own) {
        if (own == null) {
            return 0;
        }
        Point2D centre = new Point2D.Double(box.getCenterX(), box.getCenterY());
        Line2D way = new Line2D.Double(centre, nearestOn(own, centre));
        return STRAY_COST
                * lines.stream()
                        .filter(other -> other.ptSegDist(way.getP2()) > 2 && other.intersectsLine(way))
                        .count();
    }

    private static Point2D nearestOn(Line2D line, Point2D point) {
        double x = line.getX2() - line.getX1();
        double y = line.getY2() - line.getY1();
        double share = ((point.getX() - line.getX1()) * x + (point.getY() - line.getY1()) * y) / (x * x + y * y);
        double t = Math.max(0, Math.min(1, share));
        return new Point2D.Double(line.getX1() + t * x, line.getY1() + t * y);
    }

    private static double overlap(Rectangle2D a, Rectangle2D b) {
        Rectangle2D shared = a.createIntersection(b);
        return Math.max(0, shared.getWidth()) * Math.max(0, shared.getHeight());
    }

    private void paint(Graphics2D g, Request wish, Rectangle2D box, boolean lit) {
        Shape letters = wish.text()
                .outline(box.getX() + 2, box.getY() + 2 + SIZE * wish.text().ascent(), SIZE);
        g.setColor(theme.paper());
        g.setStroke(new BasicStroke(5, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(letters);
        if (theme == Theme.DARK) {
            // Over a pale floor, a dark outline alone would blot the letters.
            g.fill(new RoundRectangle2D.Double(
                    box.getX() - 1, box.getY() - 1, box.getWidth() + 2, box.getHeight() + 2, 8, 8));
        }
        if (lit) {
            g.setColor(theme.glow(wish.tag().concept()));
            g.fill(new RoundRectangle2D.Double(
                    box.getX() - 2, box.getY() - 2, box.getWidth() + 4, box.getHeight() + 4, 8, 8));
        }
        g.setColor(theme.text(wish.tag().concept()));
        g.fill(letters);
    }
}
