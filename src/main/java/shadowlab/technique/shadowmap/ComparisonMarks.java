package shadowlab.technique.shadowmap;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import shadowlab.figure.Mark;
import shadowlab.geometry.Intersection;
import shadowlab.geometry.Line;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Unit;
import shadowlab.shading.ProbeSurface;
import shadowlab.technique.DiagramPlanes;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.text.Numbers;

/** The probe's comparison with the map, drawn: its two depths as lengths, the rise within a texel, and PCF's texels. */
final class ComparisonMarks {
    /** The two lengths lie on one ray, so each is drawn this far to its own side of it. */
    private static final double APART = 0.07;

    static final List<Readout> READOUTS = Readout.costly(
            Readout.number(
                    "rise",
                    Concept.PROBE,
                    scene -> Reading.of(
                            ShadowMap.atProbe(scene).depthSlope(scene.probe(), ProbeSurface.normalAtProbe(scene)),
                            Unit.DEPTH)),
            Readout.number(
                    "taps", Concept.TEXTURE, scene -> Reading.count(taps(scene).size())),
            Readout.number(
                    "litTaps",
                    Concept.LIGHT,
                    scene -> Reading.count(
                            taps(scene).stream().filter(tap -> tap.lit() > 0.5).count())));

    static final List<Layer> LAYERS = List.of(
            Layer.of(
                    "mapDepth",
                    Concept.PROBE,
                    PaneKind.SECTION::equals,
                    (scene, pen) ->
                            length(scene, pen, ShadowMapReadouts.sample(scene).depth(), 1, "mark.depth")),
            Layer.of(
                    "stored",
                    Concept.DEPTH,
                    PaneKind.SECTION::equals,
                    (scene, pen) ->
                            length(scene, pen, ShadowMapReadouts.sample(scene).stored(), -1, "mark.stored")),
            Layer.of("bias", Concept.HIT, PaneKind.SECTION::equals, ComparisonMarks::bias),
            Layer.of("rise", Concept.PROBE, PaneKind.SECTION::equals, ComparisonMarks::rise),
            Layer.of("kernel", Concept.TEXTURE, PaneKind.VIEW::equals, ComparisonMarks::kernel));

    private ComparisonMarks() {}

    private static List<ShadowMapFace.Tap> taps(Scene scene) {
        ShadowMapFace.Sample sample = ShadowMapReadouts.sample(scene);
        return ShadowMap.atProbe(scene).taps(sample.uv(), sample.depth(), sample.bias());
    }

    /** From the near plane, along the probe's ray. */
    private static void length(Scene scene, Pen pen, double depth, int side, String name) {
        ShadowMapFace.Sample sample = ShadowMapReadouts.sample(scene);
        if (sample.covered()) {
            ShadowMapFace face = ShadowMap.atProbe(scene);
            Vec3 start = face.worldAt(sample.uv(), 0);
            Vec3 along = face.worldAt(sample.uv(), depth).minus(start);
            Vec3 aside = DiagramPlanes.of(pen.pane(), scene)
                    .back()
                    .cross(along)
                    .unit()
                    .times(side * APART);
            pen.arrow(start.plus(aside), along, Pen.word(name));
        }
    }

    /** From the probe, back along its ray, to the point that is tested in its place. */
    private static void bias(Scene scene, Pen pen) {
        ShadowMapFace.Sample sample = ShadowMapReadouts.sample(scene);
        if (sample.covered()) {
            Vec3 tested = ShadowMap.atProbe(scene).worldAt(sample.uv(), sample.depth() - sample.bias());
            pen.arrow(scene.probe(), tested.minus(scene.probe()), Pen.word("mark.bias"));
        }
    }

    /** How far the floor lies behind the depth of the probe's texel, at the worse of that texel's two edges. */
    private static void rise(Scene scene, Pen pen) {
        ShadowMapFace face = ShadowMap.atProbe(scene);
        ShadowMapFace.Sample sample = ShadowMapReadouts.sample(scene);
        Vec3 centre = face.worldAt(corner(face, sample.uv(), 0.5, 0.5), sample.stored());
        ShadowMapSlice.of(scene, face.frustum()).stream()
                .flatMap(slice ->
                        DoubleStream.of(slice.crossings(face.size())).mapToObj(t -> slice.at(t, sample.stored())))
                .sorted(Comparator.comparingDouble(centre::distanceTo))
                .limit(2)
                .max(Comparator.comparingDouble(scene.floor().up()::dot))
                .ifPresent(edge -> new Line(edge, scene.light().travelAt(edge))
                        .meet(scene.floor().plane())
                        .hit()
                        .ifPresent(hit -> pen.segment(Mark.Style.BAND, edge, hit.point(), Pen.word("mark.rise"))));
    }

    /** Each texel that is read, where it falls on the probe's surface, with its answer. */
    private static void kernel(Scene scene, Pen pen) {
        ShadowMapFace face = ShadowMap.atProbe(scene);
        Plane surface = new Plane(scene.probe(), ProbeSurface.normalAtProbe(scene));
        List<ShadowMapFace.Tap> taps = taps(scene);
        for (int i = 0; i < taps.size(); i++) {
            ShadowMapFace.Tap tap = taps.get(i);
            List<Vec3> corners = Stream.of(new Vec2(0, 0), new Vec2(1, 0), new Vec2(1, 1), new Vec2(0, 1))
                    .map(it -> corner(face, tap.uv(), it.x(), it.y()))
                    .map(uv -> new Line(face.worldAt(uv, 0), face.worldAt(uv, 1).minus(face.worldAt(uv, 0))))
                    .flatMap(ray -> ray.meet(surface).hit().stream())
                    .map(Intersection.Hit::point)
                    .filter(Vec3::isFinite)
                    .toList();
            if (corners.size() == 4) {
                boolean holdsProbe = i == taps.size() / 2;
                (holdsProbe ? pen.as(Concept.PROBE) : pen)
                        .outline(holdsProbe ? Mark.Style.HEAVY : Mark.Style.THIN, corners);
                pen.as(tap.lit() > 0.5 ? Concept.LIGHT : Concept.PLAIN)
                        .numeral(corners.get(0).towards(corners.get(2), 0.5), Pen.tex(Numbers.brief(tap.lit())));
            }
        }
    }

    /** A place within the texel that holds uv, in shares of its side. */
    private static Vec2 corner(ShadowMapFace face, Vec2 uv, double across, double up) {
        int size = face.size();
        return new Vec2((Math.floor(uv.x() * size) + across) / size, (Math.floor(uv.y() * size) + up) / size);
    }
}
