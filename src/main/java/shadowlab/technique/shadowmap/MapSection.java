package shadowlab.technique.shadowmap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.figure.Mark;
import shadowlab.geometry.MeshCut;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Sheets;

/** The shadow map's real depths in the section, and what its comparison makes of the surfaces there. */
final class MapSection {
    /** The places at which the floor's line is tested. */
    private static final int SAMPLES = 1500;

    /** The floor's line in the section. */
    private record Stretch(Vec3 from, Vec3 to, Vec3 normal) {}

    private MapSection() {}

    static List<Layer> layers() {
        return List.of(
                Layer.of("staircase", Concept.DEPTH, PaneKind.SECTION::equals, MapSection::staircase),
                Layer.of("biased", Concept.HIT, PaneKind.SECTION::equals, MapSection::biased),
                Layer.of("darkened", Concept.PLAIN, PaneKind.SECTION::equals, MapSection::darkened));
    }

    /** A tread for each texel, at its one depth. All that lies behind is tinted. */
    private static void staircase(Scene scene, Pen pen) {
        MapFace face = ShadowMap.atProbe(scene);
        Slit.of(scene, face.frustum()).ifPresent(slit -> {
            double[] ends = slit.crossings(face.size());
            List<Vec3> steps = new ArrayList<>();
            for (int i = 1; i < ends.length; i++) {
                double depth = face.map().storedAt(slit.uv((ends[i - 1] + ends[i]) / 2));
                steps.addAll(List.of(slit.at(ends[i - 1], depth), slit.at(ends[i], depth)));
                if (depth < 1 && (i == 1 || i == ends.length - 1)) {
                    pen.keepInView(slit.at(ends[i == 1 ? 0 : i], depth));
                }
            }
            pen.fill(
                    0.13,
                    Stream.concat(steps.stream(), Stream.of(slit.at(1, 1), slit.at(0, 1)))
                            .toList());
            pen.trail(Mark.Style.THICK, steps);
        });
    }

    /** The floor where the comparison takes it to be: nearer the light, by the bias. */
    private static void biased(Scene scene, Pen pen) {
        MapFace face = ShadowMap.atProbe(scene);
        floorLine(scene).ifPresent(floor -> {
            List<Vec3> lifted = samples(floor, SAMPLES / 5).stream()
                    .map(point -> face.compare(point, floor.normal()))
                    .filter(answer -> answer.covered() && answer.depth() - answer.bias() < 1)
                    .map(answer -> face.worldAt(answer.uv(), answer.depth() - answer.bias()))
                    .toList();
            pen.trail(Mark.Style.DASHED, lifted);
            lifted.stream()
                    .max(Comparator.comparingDouble(Sheets.of(pen.pane(), scene).right()::dot))
                    .ifPresent(end -> pen.label(end, Pen.word("mark.biased")));
        });
    }

    private static void darkened(Scene scene, Pen pen) {
        MapFace face = ShadowMap.atProbe(scene);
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

    private static Optional<Stretch> floorLine(Scene scene) {
        Vec4 paper = new Plane(scene.probe(), Sheets.of(PaneKind.SECTION, scene).back()).coefficients();
        return MeshCut.outlines(scene.floor().square().mesh(), paper).stream()
                .findFirst()
                .map(line -> new Stretch(
                        line.get(0), line.get(line.size() - 1), scene.floor().up()));
    }

    private static List<Vec3> samples(Stretch stretch, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> stretch.from().towards(stretch.to(), (double) i / count))
                .toList();
    }
}
