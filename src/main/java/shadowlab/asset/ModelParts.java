package shadowlab.asset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshJoiner;
import shadowlab.geometry.Vec3;

/** Collects the shapes of a model, and makes one part of all that have the same colour. */
final class ModelParts {
    private final Map<Integer, List<Mesh>> byColour = new LinkedHashMap<>();

    ModelParts add(int rgb, Mesh... shapes) {
        byColour.computeIfAbsent(rgb, first -> new ArrayList<>()).addAll(List.of(shapes));
        return this;
    }

    List<Model.Part> parts() {
        return byColour.entrySet().stream()
                .map(colour -> Model.Part.of(MeshJoiner.joined(colour.getValue()), colour.getKey()))
                .toList();
    }

    static Mesh moved(Mesh shape, double x, double y, double z) {
        return shape.projected(Mat4.translation(new Vec3(x, y, z)));
    }

    static Mesh turned(Mesh shape, Vec3 axis, double degrees) {
        return shape.projected(Mat4.rotation(axis, degrees));
    }

    /** A limb's place: it hangs from a point of its parent, and swings about z. */
    static Mat4 joint(Mat4 parent, Vec3 offset, double degrees) {
        return parent.times(Mat4.translation(offset)).times(Mat4.rotation(Vec3.Z, degrees));
    }

    /** A ball of a few flat faces, with a radius across and another upwards. */
    static Mesh lump(double x, double y, double z, double across, double up) {
        Mesh ball = SolidShapes.lathe(7, 0, -up, 0.7 * across, -0.7 * up, across, 0, 0.7 * across, 0.7 * up, 0, up);
        // Each is turned by its place, so that no two look alike.
        return moved(turned(ball, Vec3.Y, 97 * x + 53 * z), x, y, z);
    }
}
