package shadowlab.technique.projector;

import static shadowlab.scene.parameter.Concept.DEPTH;
import static shadowlab.scene.parameter.Concept.LIGHT;
import static shadowlab.scene.parameter.Concept.NORMAL;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.TEXTURE;

import java.util.List;
import java.util.function.Function;
import shadowlab.figure.Mark.Style;
import shadowlab.figure.Mark.Symbol;
import shadowlab.geometry.Bounds;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.projection.ProjectorLookup;
import shadowlab.projection.ProjectorMask;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.PointHandle;
import shadowlab.scene.parameter.ProjectorParameters;
import shadowlab.shading.Drawable;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;

/** What an engine's projector makes of the probe, faults and masks included, and which objects it draws again. */
final class LookupMarks {
    private interface ProbeReader {
        Reading read(ProjectorLookup lookup, ProjectorMask mask, Vec3 probe);
    }

    static final List<Readout> READOUTS = List.of(
            Readout.tuple("lookup", TEXTURE, 2, atProbe((lookup, mask, probe) -> Reading.of(lookup.uv()))),
            Readout.number("border", TEXTURE, atProbe((lookup, mask, probe) -> Reading.of(mask.borderAt(lookup.uv())))),
            Readout.number(
                    "along",
                    DEPTH,
                    atProbe((lookup, mask, probe) -> Reading.of(mask.frustum().evenDepthOf(probe)))),
            Readout.number(
                    "fade", DEPTH, atProbe((lookup, mask, probe) -> Reading.of(mask.fadeAt(lookup.uv(), probe)))),
            Readout.number(
                    "mask",
                    PLAIN,
                    atProbe((lookup, mask, probe) ->
                            Reading.of(mask.borderAt(lookup.uv()) * mask.fadeAt(lookup.uv(), probe)))),
            Readout.number(
                    "bodies",
                    PLAIN,
                    scene -> Reading.count(Drawable.allIn(scene).size())),
            Readout.number(
                    "touched",
                    NORMAL,
                    scene -> Reading.count(Drawable.receiversIn(scene).stream()
                            .mapToLong(drawable -> redraws(drawable, scene))
                            .sum())));

    static final List<Layer> LAYERS = List.of(
            Layer.of("lookup", TEXTURE, PaneKind.TEXTURE::equals, LookupMarks::lookup),
            Layer.of(
                    "wireframe",
                    PLAIN,
                    PaneKind::is3d,
                    (scene, pen) -> Drawable.receiversIn(scene)
                            .forEach(drawable -> pen.edges(
                                    drawable.isFloor() ? Style.WIRE : Style.FAINT_WIRE,
                                    drawable.model().merged().shape(),
                                    drawable.worldFromModel()))),
            Layer.of(
                    "touched",
                    NORMAL,
                    PaneKind.VIEW::equals,
                    (scene, pen) -> Drawable.receiversIn(scene).forEach(drawable -> culling(drawable, scene, pen))),
            Layer.of(
                    "fade",
                    DEPTH,
                    PaneKind.PROJECTOR_SIDE::equals,
                    (scene, pen) -> scene.projector().ifPresent(projector -> fade(projector, scene.probe(), pen))),
            Layer.of("anchor", LIGHT, Layer.WORLD, LookupMarks::anchors));

    private LookupMarks() {}

    private static Function<Scene, Reading> atProbe(ProbeReader reader) {
        return scene -> scene.projector()
                .map(projector -> {
                    ProjectorLookup lookup =
                            ProjectorLookup.ofProbe(scene, projector.frustum(), ProjectorSettings.lookupIn(scene));
                    return lookup.isFinite()
                            ? reader.read(
                                    lookup,
                                    ProjectorMask.of(projector, ProjectorSettings.lookupIn(scene)),
                                    scene.probe())
                            : new Reading.Undefined("undefined.zeroW");
                })
                .orElse(new Reading.Undefined("undefined.noProjector"));
    }

    private static long redraws(Drawable drawable, Scene scene) {
        return scene.projectors().stream()
                .filter(projector -> ProjectiveTexturing.redraws(drawable, projector, scene))
                .count();
    }

    private static void lookup(Scene scene, Pen pen) {
        scene.projector()
                .map(projector ->
                        ProjectorLookup.ofProbe(scene, projector.frustum(), ProjectorSettings.lookupIn(scene)))
                .filter(ProjectorLookup::isFinite)
                .ifPresent(lookup -> {
                    Vec3 at = new Vec3(lookup.uv().x(), lookup.uv().y(), 0);
                    pen.segment(Style.DASHED, at, at.with(1, 0));
                    pen.segment(Style.DASHED, at, at.with(0, 0));
                    pen.tethered(
                            Symbol.POINT,
                            at,
                            new Vec3(0.5, 0.5, 0),
                            "(" + Pen.tex(at.x()) + ",\\," + Pen.tex(at.y()) + ")");
                });
    }

    /** The fade's picture, laid under the beam from its near plane to its far one, and the place where the probe reads it. */
    private static void fade(Projector projector, Vec3 probe, Pen pen) {
        Viewpoint view = projector.frustum().viewpoint();
        Lens lens = projector.frustum().lens();
        double top = -Math.abs(lens.halfHeightAt(lens.far())) - 0.08 * lens.far();
        double bottom = top - 0.12 * lens.far();
        List<Vec3> corners = List.of(
                view.toWorld(0, bottom, -lens.near()),
                view.toWorld(0, bottom, -lens.far()),
                view.toWorld(0, top, -lens.far()),
                view.toWorld(0, top, -lens.near()));
        pen.image(projector.image().fade(), corners.get(0), corners.get(2));
        pen.outline(Style.THIN, corners);
        pen.keepLabelsOff(corners);

        Vec3 read = view.toWorld(0, top, view.toView(probe).z());
        pen.segment(Style.DASHED, probe, read);
        pen.dot(
                Symbol.POINT,
                read,
                Pen.word("mark.along") + " = " + Pen.tex(projector.frustum().evenDepthOf(probe)));
    }

    /** The box that a receiver is culled by, and how many more draws it costs. */
    private static void culling(Drawable drawable, Scene scene, Pen pen) {
        long redraws = redraws(drawable, scene);
        Pen own = redraws > 0 ? pen : pen.as(PLAIN);
        Bounds bounds = drawable.model().merged().bounds();
        if (!drawable.isFloor()) {
            own.box(redraws > 0 ? Style.WIRE : Style.FAINT_WIRE, drawable.corners());
        }
        Vec3 top = drawable.worldFromModel()
                .move(bounds.centre().with(1, bounds.max().y()));
        Vec3 frontOfFloor = scene.floor().square().at(0, 0.45 * scene.floor().size());
        String cost = redraws > 0 ? "+" + redraws : Pen.word("mark.culled");
        own.label(
                drawable.isFloor() ? frontOfFloor : top,
                drawable.isFloor() ? Pen.word("mark.floor") + "\\ " + cost : cost);
    }

    private static void anchors(Scene scene, Pen pen) {
        for (int i = 0; i < scene.projectors().size(); i++) {
            pen.dot(
                    Symbol.RING,
                    scene.projectors().get(i).target(),
                    i == 0 ? Pen.word("mark.anchor") : "",
                    PointHandle.sliding(new ProjectorParameters(i).anchor()));
        }
    }
}
