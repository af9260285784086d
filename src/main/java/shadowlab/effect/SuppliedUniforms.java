package shadowlab.effect;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec4;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;

/** The uniforms that describe a draw. Every other name is a parameter's, a readout's or the effect's own. */
public final class SuppliedUniforms {
    /** The first projector's picture. */
    public static final String PICTURE = "picture";

    static final String PROJECTOR = "projectorFromWorld";

    /** What a draw is of, and where it goes. */
    public record Draw(Scene scene, Frustum camera, Mat4 worldFromModel, int width, int height) {}

    /** The type is GLSL's name for it. */
    public record Supplied(String name, String type, Function<Draw, List<Double>> reader) {}

    public static final List<Supplied> ALL = List.of(
            matrix("worldFromModel", Draw::worldFromModel),
            matrix("normalFromModel", draw -> draw.worldFromModel().forNormals()),
            matrix("viewFromWorld", draw -> draw.camera().viewpoint().viewFromWorld()),
            matrix("clipFromView", draw -> draw.camera().lens().clipFromView()),
            matrix("clipFromWorld", draw -> draw.camera().clipFromWorld()),
            new Supplied(
                    "eye",
                    "vec3",
                    draw -> numbersOf(draw.camera().viewpoint().eye().asPoint())
                            .limit(3)
                            .toList()),
            new Supplied(
                    "screen_near", "float", draw -> List.of(draw.camera().lens().near())),
            new Supplied(
                    "screen_far", "float", draw -> List.of(draw.camera().lens().far())),
            new Supplied("resolution", "vec2", draw -> List.of((double) draw.width(), (double) draw.height())),
            matrix(PROJECTOR, draw -> projectorOf(draw.scene()).frustum().clipFromWorld()));

    private SuppliedUniforms() {}

    static Projector projectorOf(Scene scene) {
        return scene.projector().orElse(Projector.DEFAULT);
    }

    private static Supplied matrix(String name, Function<Draw, Mat4> reader) {
        return new Supplied(
                name,
                "mat4",
                draw -> reader.apply(draw).transposed().rows().stream()
                        .flatMap(SuppliedUniforms::numbersOf)
                        .toList());
    }

    private static Stream<Double> numbersOf(Vec4 vector) {
        return Stream.of(vector.x(), vector.y(), vector.z(), vector.w());
    }
}
