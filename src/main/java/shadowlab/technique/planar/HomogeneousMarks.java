package shadowlab.technique.planar;

import static shadowlab.scene.parameter.Concept.LIGHT;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.PLANE;
import static shadowlab.scene.parameter.Concept.PROBE;

import java.util.List;
import shadowlab.figure.Mark;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.ProbeHandle;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Pen;
import shadowlab.text.Numbers;

/** The pictures of the shadow matrix's parts: the point p, the light ℓ, the plane π, and the lamp's divide. */
final class HomogeneousMarks {
    static final List<Layer> LAYERS = List.of(
            Layer.of("lampLegs", LIGHT, PaneKind.SIDE_XY::equals, HomogeneousMarks::lampLegs),
            Layer.of("pi", PLANE, Layer.WORLD, HomogeneousMarks::plane),
            Layer.of("piP", PLAIN, PaneKind::isSideOn, HomogeneousMarks::probesHeight),
            Layer.of("piEll", PLAIN, PaneKind::isSideOn, HomogeneousMarks::lightsHeight),
            Layer.of("ell", LIGHT, Layer.WORLD, HomogeneousMarks::light),
            Layer.of(
                    "p",
                    PROBE,
                    Layer.WORLD,
                    (scene, pen) -> pen.dot(Mark.Symbol.POINT, scene.probe(), "p", new ProbeHandle())));

    private HomogeneousMarks() {}

    private static void plane(Scene scene, Pen pen) {
        Vec3 at = scene.floor()
                .plane()
                .foot(scene.probe().plus(new Vec3(-1.6, 0, pen.pane().is3d() ? 1.5 : 0)));
        pen.label(at, Pen.word("mark.plane") + "\\ \\pi");
        pen.keepInView(at);
    }

    private static void light(Scene scene, Pen pen) {
        if (scene.light().isSun()) {
            pen.arrow(scene.probe(), scene.light().homogeneous().xyz(), "\\ell");
        } else {
            pen.label(scene.light().lamp(), "\\ell");
        }
    }

    private static void probesHeight(Scene scene, Pen pen) {
        Vec3 foot = scene.floor().plane().foot(scene.probe());
        pen.segment(Mark.Style.THICK, foot, scene.probe(), "\\pi \\cdot p");
        pen.keepInView(foot);
    }

    /** How far a sun's ℓ rises from the plane, or how high a lamp is over it. */
    private static void lightsHeight(Scene scene, Pen pen) {
        Light light = scene.light();
        Vec3 top = light.isSun() ? scene.probe().plus(light.homogeneous().xyz()) : light.lamp();
        Vec3 foot = (light.isSun()
                        ? new Plane(scene.probe(), scene.floor().up())
                        : scene.floor().plane())
                .foot(top);
        pen.segment(Mark.Style.THICK, foot, top, "\\pi \\cdot \\ell");
        if (light.isSun()) {
            pen.segment(Mark.Style.FAINT_WIRE, foot, scene.probe());
        }
    }

    /** The similar triangles under a lamp. The names are true for one that is straight above the origin. */
    private static void lampLegs(Scene scene, Pen pen) {
        Vec3 lamp = scene.light().lamp();
        Vec3 corner = lamp.with(1, scene.probe().y());
        Vec3 foot = lamp.with(1, 0);
        Vec3 aside = Vec3.X.times(-1.5);
        String height = Pen.tex(Numbers.brief(lamp.y()));
        pen.fill(0.2, List.of(lamp, corner, scene.probe()));
        pen.segment(Mark.Style.THICK, corner, lamp, height + " - y");
        pen.as(PROBE).segment(Mark.Style.THICK, scene.probe(), corner, "x");
        pen.as(PLAIN).segment(Mark.Style.THIN, foot.plus(aside), lamp.plus(aside), height);
        pen.as(PLAIN).segment(Mark.Style.FAINT_WIRE, lamp, lamp.plus(aside));
        pen.as(PLAIN).segment(Mark.Style.FAINT_WIRE, foot, corner);
        pen.keepInView(foot.plus(aside.times(1.3)));
        ProbeRay.of(scene)
                .hit()
                .ifPresent(hit -> pen.as(Concept.HIT).segment(Mark.Style.THICK, hit.point(), foot, "P_x"));
    }
}
