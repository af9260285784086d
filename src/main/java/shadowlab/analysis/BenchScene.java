package shadowlab.analysis;

import java.util.List;
import shadowlab.asset.MaterialOptions;
import shadowlab.asset.Model;
import shadowlab.asset.SolidShapes;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.registry.Techniques;
import shadowlab.scene.Light;
import shadowlab.scene.ProjectorLens;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.TechniqueId;

/** The scene that {@code bench} times: a torus knot over a floor, under a light that circles. */
public record BenchScene(Scene start) {
    public static final int WIDTH = 960;
    public static final int HEIGHT = 640;

    private static final double RADIANS_A_FRAME = 0.05;
    private static final Vec3 CENTRE = new Vec3(0, 1.8, 0);

    public static BenchScene of(TechniqueId technique, int triangles, Light.Kind light) {
        Model knot = new Model("knot", List.of(Model.Part.of(knot(triangles), 0xffa500, null, MaterialOptions.SOLID)));
        Scene scene = Techniques.standardScene().withTechnique(technique).withObjects(List.of(SceneObject.of(knot)));
        return new BenchScene(scene.withLight(scene.light().withKind(light)));
    }

    /** A projector, if there is one, is a 1×1×3 box along z that circles the knot. */
    public Scene at(int frame) {
        Vec3 round = new Vec3(Math.cos(RADIANS_A_FRAME * frame), 0, Math.sin(RADIANS_A_FRAME * frame));
        Vec3 box = CENTRE.plus(new Vec3(round.x(), round.z(), 0).times(0.7));
        return start.withLight(start.light()
                        .withSun(Heading.of(round.with(1, 1)))
                        .withLamp(round.times(3).with(1, 7)))
                .withProjectors(start.projectors().stream()
                        .map(projector -> projector
                                .withTarget(box)
                                .withPosition(box.with(2, 2))
                                .withOptics(new ProjectorLens(ProjectorLens.Kind.ORTHOGRAPHIC, 45, 1, 1, 0.5, 3.5)))
                        .toList());
    }

    /** Any scene, with its own light on its way round the y axis. */
    public static Scene turned(Scene scene, int frame) {
        Mat4 turn = Mat4.rotation(Vec3.Y, Math.toDegrees(RADIANS_A_FRAME * frame));
        Light light = scene.light();
        return scene.withLight(
                light.withSun(Heading.of(turn.move(light.sun().vector()))).withLamp(turn.move(light.lamp())));
    }

    /** A (2, 3) knot of radius 0.9 and tube 0.25. */
    private static Mesh knot(int triangles) {
        int around = Math.max(3, (int) Math.round(Math.sqrt(triangles / 28.0)));
        return SolidShapes.tube(
                        degrees -> {
                            double radius = 0.45 * (2 + Degrees.cos(3 * degrees));
                            return new Vec3(
                                    radius * Degrees.cos(2 * degrees),
                                    radius * Degrees.sin(2 * degrees),
                                    0.45 * Degrees.sin(3 * degrees));
                        },
                        0.25,
                        (int) Math.round(triangles / 2.0 / around),
                        around)
                .projected(Mat4.translation(CENTRE));
    }
}
