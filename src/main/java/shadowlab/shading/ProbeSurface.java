package shadowlab.shading;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Triangle;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;

/** The surface that the probe lies on, which its shadow depends on as a fragment's does on its face. */
public final class ProbeSurface {
    private static final double NEAR_ENOUGH = 0.02;

    private ProbeSurface() {}

    /** At length 1. In mid-air, the probe faces the light. */
    public static Vec3 normalAtProbe(Scene scene) {
        Vec3 probe = scene.probe();
        if (Math.abs(scene.floor().plane().heightOf(probe)) < 1e-4) {
            return scene.floor().up();
        }
        return Drawable.allIn(scene).stream()
                .flatMap(drawable -> trianglesNear(probe, drawable))
                .min(Comparator.comparingDouble(triangle -> triangle.distanceTo(probe)))
                .map(triangle -> triangle.normal().unit())
                .orElseGet(() -> scene.light().travelAt(probe).unit().negated());
    }

    private static Stream<Triangle> trianglesNear(Vec3 point, Drawable drawable) {
        Vec3 inModel = drawable.worldFromModel().inverse().move(point);
        if (drawable.worldFromModel()
                        .move(drawable.model().merged().bounds().clamp(inModel))
                        .distanceTo(point)
                > NEAR_ENOUGH) {
            return Stream.empty();
        }
        Mesh mesh = drawable.model().merged().shape().placed(drawable.worldFromModel());
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(mesh::triangle)
                .filter(triangle -> triangle.normal().length() > 1e-12 && triangle.distanceTo(point) < NEAR_ENOUGH);
    }
}
