package shadowlab.ui.view;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PointLight;
import javafx.scene.paint.Color;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Viewpoint;
import shadowlab.scene.Light;
import shadowlab.shading.Daylight;
import shadowlab.shading.SurfaceLighting;

/** The lights of a SubScene: one that shades solids, and a flat one that leaves colours exactly as they are given. */
final class SubSceneLights {
    private final AmbientLight flat = new AmbientLight(Color.WHITE);
    private final AmbientLight ambient = new AmbientLight();
    private final DirectionalLight sun = new DirectionalLight();
    private final PointLight lamp = new PointLight();
    private final DirectionalLight fill = new DirectionalLight();

    SubSceneLights(List<Node> shaded, List<Node> unshaded) {
        flat.getScope().addAll(unshaded);
        Stream.of(ambient, sun, lamp, fill).forEach(light -> light.getScope().addAll(shaded));
    }

    Node node() {
        return new Group(flat, ambient, sun, lamp, fill);
    }

    void follow(Light light, Daylight daylight, Viewpoint view) {
        ambient.setColor(FxMeshes.colour(daylight.ambientTint().times(SurfaceLighting.AMBIENT)));
        fill.setColor(FxMeshes.colour(daylight.ambientTint().times(SurfaceLighting.FILL)));
        sun.setColor(FxMeshes.colour(daylight.keyTint().times(SurfaceLighting.KEY)));
        lamp.setColor(sun.getColor());
        sun.setLightOn(light.isSun() && !light.sun().vector().isZero());
        sun.setDirection(point(light.sun().vector().unit().negated()));
        lamp.setLightOn(!light.isSun());
        FxMeshes.place(lamp, Mat4.translation(light.lamp()));
        fill.setDirection(point(SurfaceLighting.of(light, view).towardsFill().negated()));
    }

    private static Point3D point(Vec3 v) {
        return new Point3D(v.x(), v.y(), v.z());
    }
}
