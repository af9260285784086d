package shadowlab.figure;

import java.util.List;
import java.util.stream.Stream;
import shadowlab.geometry.Bounds;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;

/** Chooses the part of a flat figure to show: a box in the coordinates of its paper. */
public record DiagramBounds(Bounds box) {
    /** Room for labels and the ruler, in pixels. */
    private static final double MARGIN = 46;

    /** How far, in the size of the box, the view will follow a point that runs off. */
    private static final double FOLLOW = 0.35;

    /** How far off such a point may at first be, in the world, and still be taken in. */
    private static final double FIRST_REACH = 5;

    /** Around all the marks that must be seen. */
    public static DiagramBounds around(List<Mark> marks, Viewpoint paper) {
        Bounds fixed = fixedPoints(marks)
                .map(paper::toView)
                .map(Bounds::around)
                .reduce(Bounds::including)
                .orElse(new Bounds(new Vec3(-2, -1, 0), new Vec3(2, 2, 0)));
        return new DiagramBounds(fixed)
                .following(marks, paper, Math.max(FIRST_REACH, new DiagramBounds(fixed).longestSide()));
    }

    public DiagramBounds including(DiagramBounds other) {
        return new DiagramBounds(box.including(other.box));
    }

    /** This, grown just enough for marks that have moved. */
    public DiagramBounds grownFor(List<Mark> marks, Viewpoint paper) {
        return new DiagramBounds(
                        fixedPoints(marks).map(paper::toView).reduce(box, Bounds::including, Bounds::including))
                .following(marks, paper, FOLLOW * longestSide());
    }

    /** To one scale in both directions. */
    public Viewport viewport(Viewpoint paper, double width, double height) {
        double across = Math.max(box.size().x(), 1) / Math.max(width - 2 * MARGIN, 0.7 * width);
        double down = Math.max(box.size().y(), 1) / Math.max(height - 2 * MARGIN, 0.75 * height);
        Lens lens = new Lens.Orthographic(height * Math.max(across, down), width / height, -1, 1);
        Viewpoint centred =
                paper.movedTo(paper.toWorld(box.centre().x(), box.centre().y(), 0));
        return new Viewport(new Frustum(centred, lens), width, height);
    }

    private double longestSide() {
        return Math.max(1, Math.max(box.size().x(), box.size().y()));
    }

    private DiagramBounds following(List<Mark> marks, Viewpoint paper, double reach) {
        Vec3 slack = new Vec3(reach, reach, 0);
        Bounds limit = new Bounds(box.min().minus(slack), box.max().plus(slack));
        return new DiagramBounds(marks.stream()
                .flatMap(mark -> mark instanceof Mark.Dot dot && dot.mayRunOff()
                        ? Stream.of(limit.clamp(paper.toView(dot.at())))
                        : Stream.empty())
                .reduce(box, Bounds::including, Bounds::including));
    }

    private static Stream<Vec3> fixedPoints(List<Mark> marks) {
        return marks.stream().flatMap(mark -> {
            if (mark instanceof Mark.Dot dot && !dot.mayRunOff()) {
                return Stream.of(dot.at());
            }
            return mark instanceof Mark.Extent extent ? Stream.of(extent.at()) : Stream.empty();
        });
    }
}
