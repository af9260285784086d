package shadowlab.technique.shadowmap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shadowlab.collections.Lists;
import shadowlab.figure.Mark;
import shadowlab.geometry.MeshSlicer;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.DiagramPlanes;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;

/** The shadow map's real depths in the section, and what its comparison makes of the surfaces there. */
final class DepthProfileMarks {
    /** The places at which the floor's line is tested. */
    private static final int SAMPLES = 1500;

    private static final int MOST_TREADS = 40;

    /** The floor's line in the section. */
    private record FloorLine(Vec3 from, Vec3 to, Vec3 normal) {}

    static final List<Layer> LAYERS = List.of(
            Layer.of("staircase", Concept.DEPTH, PaneKind.SECTION::equals, DepthProfileMarks::staircase),
            Layer.of("biased", Concept.HIT, PaneKind.SECTION::equals, DepthProfileMarks::biased),
            Layer.of("darkened", Concept.PLAIN, PaneKind.SECTION::equals, DepthProfileMarks::darkened));

    private DepthProfileMarks() {}

    /** A tread for each texel, at its one depth. All that lies behind is tinted. */
    private static void staircase(Scene scene, Pen pen) {
        ShadowMapFace face = ShadowMap.atProbe(scene);
        ShadowMapSlice.of(scene, face.frustum()).ifPresent(slice -> {
            double[] ends = slice.crossings(face.size());
            List<Vec3> steps = new ArrayList<>();
            for (int i = 1; i < ends.length; i++) {
                double depth = face.map().storedAt(slice.uv((ends[i - 1] + ends[i]) / 2));
                steps.addAll(List.of(slice.at(ends[i - 1], depth), slice.at(ends[i], depth)));
                if (depth < 1 && (i == 1 || i == ends.length - 1)) {
                    pen.keepInView(slice.at(ends[i == 1 ? 0 : i], depth));
                }
            }
            pen.fill(0.13, Lists.concat(steps, List.of(slice.at(1, 1), slice.at(0, 1))));
            // Only the treads are texels. What joins them is thin, unless they are too many to tell apart.
            boolean isCoarse = ends.length <= MOST_TREADS;
            pen.polyline(isCoarse ? Mark.Style.THIN : Mark.Style.THICK, steps);
            for (int i = 0; isCoarse && i < steps.size(); i += 2) {
                pen.segment(Mark.Style.HEAVY, steps.get(i), steps.get(i + 1));
            }
        });
    }

    /** The floor where the comparison takes it to be: nearer the light, by the bias. */
    private static void biased(Scene scene, Pen pen) {
        ShadowMapFace face = ShadowMap.atProbe(scene);
        floorLine(scene).ifPresent(floor -> {
            List<Vec3> lifted = samples(floor, SAMPLES / 5).stream()
                    .map(point -> face.compare(point, floor.normal()))
                    .filter(answer -> answer.covered() && answer.depth() - answer.bias() < 1)
                    .map(answer -> face.worldAt(answer.uv(), answer.depth() - answer.bias()))
                    .toList();
            pen.polyline(Mark.Style.DASHED, lifted);
            lifted.stream()
                    .max(Comparator.comparingDouble(
                            DiagramPlanes.of(pen.pane(), scene).right()::dot))
                    .ifPresent(end -> pen.label(end, Pen.word("mark.biased")));
        });
    }

    private static void darkened(Scene scene, Pen pen) {
        ShadowMapFace face = ShadowMap.atProbe(scene);
        floorLine(scene).ifPresent(floor -> {
            List<Vec3> points = samples(floor, SAMPLES);
            int start = 0;
            for (int i = 0; i <= points.size(); i++) {
                if (i == points.size()
                        || face.compare(points.get(i), floor.normal()).lit() >= 0.5) {
                    if (i - 1 > start) {
                        pen.segment(Mark.Style.BAND, points.get(start), points.get(i - 1));
                    }
                    start = i + 1;
                }
            }
        });
    }

    private static Optional<FloorLine> floorLine(Scene scene) {
        Vec4 paper = DiagramPlanes.throughProbe(PaneKind.SECTION, scene);
        return MeshSlicer.outlines(scene.floor().square().mesh(), paper).stream()
                .findFirst()
                .map(line -> new FloorLine(
                        line.get(0), line.get(line.size() - 1), scene.floor().up()));
    }

    private static List<Vec3> samples(FloorLine line, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> line.from().towards(line.to(), (double) i / count))
                .toList();
    }
}
