package shadowlab.technique;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shadowlab.asset.Picture;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Mark;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.Bounds;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Line;
import shadowlab.geometry.LineDrawing;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.scene.handle.Handle;
import shadowlab.scene.parameter.Concept;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** Adds marks under one tag to the figure of one pane. */
public final class Pen {
    /** Far enough to leave any view. */
    public static final double ENDLESS = 1e4;

    private static final int MOST_OUTLINED = 1600;

    private final ConceptTag tag;
    private final PaneKind pane;
    private final List<Mark> marks;

    Pen(ConceptTag tag, PaneKind pane, List<Mark> marks) {
        this.tag = tag;
        this.pane = pane;
        this.marks = marks;
    }

    /** A number as a label writes it. */
    public static String tex(double value) {
        return tex(Numbers.fixed(value));
    }

    public static String tex(String number) {
        return number.replace("e", "\\mathrm{e}")
                .replace(Numbers.MINUS, "\\mathord{-}")
                .replace("%", "\\%")
                .replace("°", "^\\circ");
    }

    /** A label that is a word from the text bundle. */
    public static String word(String key) {
        return "\\mathrm{" + Text.of(key) + "}";
    }

    public PaneKind pane() {
        return pane;
    }

    /** The same figure, in another concept's colour. */
    public Pen as(Concept concept) {
        return new Pen(new ConceptTag(tag.name(), concept), pane, marks);
    }

    public void dot(Symbol symbol, Vec3 at, String label, Handle... handles) {
        marks.add(new Mark.Dot(tag, at, label, symbol, List.of(handles), null));
    }

    /** A dot that is looked for along the line from its tether when it is out of view. */
    public void tethered(Symbol symbol, Vec3 at, @Nullable Vec3 tether, String label, Handle... handles) {
        marks.add(new Mark.Dot(tag, at, label, symbol, List.of(handles), tether));
    }

    public void segment(Style style, Vec3 from, Vec3 to, String label) {
        marks.add(new Mark.Segment(tag, from, to, label, style));
    }

    public void segment(Style style, Vec3 from, Vec3 to) {
        segment(style, from, to, "");
    }

    /** An arrow that flat panes keep in view, and whose tip may be dragged. */
    public void arrow(Vec3 from, Vec3 vector, String label, Handle... handles) {
        segment(Style.ARROW, from, from.plus(vector), label);
        dot(Symbol.GRIP, from.plus(vector), "", handles);
    }

    public void line(Style style, Line line) {
        Vec3 far = line.direction().unit().times(ENDLESS);
        segment(style, line.origin(), line.origin().plus(far));
        segment(style, line.origin(), line.origin().minus(far));
    }

    public void outline(Style style, List<Vec3> corners) {
        for (int i = 0; i < corners.size(); i++) {
            segment(style, corners.get(i), corners.get((i + 1) % corners.size()));
        }
    }

    /** The corners are in the order of {@link Bounds#corners}. */
    public void box(Style style, List<Vec3> corners) {
        for (int i = 0; i < corners.size(); i++) {
            for (int bit = 1; bit < corners.size(); bit *= 2) {
                if ((i & bit) == 0) {
                    segment(style, corners.get(i), corners.get(i | bit));
                }
            }
        }
    }

    public void frustum(Style style, Frustum frustum) {
        List<Vec3> near = frustum.cornersAt(frustum.lens().near());
        List<Vec3> far = frustum.cornersAt(frustum.lens().far());
        outline(style, near);
        outline(style, far);
        for (int i = 0; i < near.size(); i++) {
            segment(style, near.get(i), far.get(i));
        }
    }

    public void polyline(Style style, List<Vec3> points) {
        marks.add(new Mark.Polyline(tag, points, style));
    }

    /** Each edge once, after a matrix. A mesh whose edges would only make a smudge gets none. */
    public void edges(Style style, Mesh mesh, Mat4 matrix) {
        if (mesh.triangleCount() > MOST_OUTLINED) {
            return;
        }
        Mesh moved = mesh.projected(matrix);
        Set<Set<Vec3>> drawn = new HashSet<>();
        for (int i = 0; i < 3 * moved.triangleCount(); i++) {
            Vec3 from = moved.corner(i / 3, i % 3);
            Vec3 to = moved.corner(i / 3, (i + 1) % 3);
            if (!from.equals(to) && drawn.add(Set.of(from, to))) {
                segment(style, from, to);
            }
        }
    }

    public void fill(double opacity, List<Vec3> corners) {
        marks.add(new Mark.Polygon(tag, corners, opacity));
    }

    /** A small solid, as it is seen from an eye in its own space, and then moved by a matrix. */
    public void solid(Mesh mesh, Vec3 eye, Mat4 matrix) {
        LineDrawing drawing = LineDrawing.of(mesh, eye);
        marks.add(new Mark.Silhouette(
                tag,
                drawing.fronts().stream()
                        .map(face -> face.corners().stream().map(matrix::move).toList())
                        .toList()));
        drawing.lines().forEach(ends -> segment(Style.THIN, matrix.move(ends.get(0)), matrix.move(ends.get(1))));
    }

    /** Draws nothing if either side has no length. */
    public void angle(Vec3 corner, Vec3 first, Vec3 second, String label) {
        if (first.length() > 1e-6 && second.length() > 1e-6) {
            marks.add(new Mark.Angle(tag, corner, first, second, label));
        }
    }

    public void label(Vec3 at, String label) {
        marks.add(new Mark.Label(tag, at, label, false));
    }

    /** A label that stands on its point, and not beside it. */
    public void numeral(Vec3 at, String label) {
        marks.add(new Mark.Label(tag, at, label, true));
    }

    public void image(Picture picture, Vec3 bottomLeft, Vec3 topRight) {
        marks.add(new Mark.Image(tag, picture, bottomLeft, topRight));
        keepInView(bottomLeft);
        keepInView(topRight);
    }

    public void keepLabelsOff(List<Vec3> corners) {
        marks.add(new Mark.Obstacle(tag, corners));
    }

    public void keepInView(Vec3 point) {
        marks.add(new Mark.Extent(tag, point));
    }
}
