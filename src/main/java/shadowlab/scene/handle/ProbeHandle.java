package shadowlab.scene.handle;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import shadowlab.geometry.Line;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.SceneParameters;

/** Drags the probe. In a 3D view it settles on a caster's vertex whenever the pointer is over one. */
public record ProbeHandle() implements Handle {
    private static final PointHandle FREE = PointHandle.of(SceneParameters.PROBE);

    /** How near the pointer a vertex must be, as a share of its distance from the camera. */
    private static final double CATCH = 0.014;

    @Override
    public List<NumberParameter> parameters() {
        return FREE.parameters();
    }

    @Override
    public Scene drag(DragStart grab, Line pointer, boolean oneAxis) {
        boolean mayLand = !grab.flat() && !oneAxis && grab.editable().allows(SceneParameters.PROBE);
        Optional<Vec3> vertex = mayLand ? vertexUnder(pointer, grab.scene()) : Optional.empty();
        return vertex.map(grab.scene()::withProbe).orElseGet(() -> FREE.drag(grab, pointer, oneAxis));
    }

    /** Of the vertices near the ray, one that is close to it and on the side that can be seen. */
    private static Optional<Vec3> vertexUnder(Line ray, Scene scene) {
        Vec3 along = ray.direction().unit();
        ToDoubleFunction<Vec3> depth = vertex -> vertex.minus(ray.origin()).dot(along);
        ToDoubleFunction<Vec3> miss =
                vertex -> vertex.minus(ray.origin()).across(along).length();
        return scene.posedObjects().stream()
                .flatMap(SceneObject::vertices)
                .filter(vertex -> miss.applyAsDouble(vertex) < CATCH * depth.applyAsDouble(vertex))
                .min(Comparator.comparingDouble(
                        vertex -> depth.applyAsDouble(vertex) + 4 * miss.applyAsDouble(vertex)));
    }
}
