package shadowlab.effect.supply;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;

/** A uniform's value. The type is GLSL's name for it, and a matrix's numbers come column by column. */
public record Uniform(String name, String type, Scope scope, Function<Draw, List<Double>> reader) implements Supply {
    public static Uniform bool(String name, Scope scope, Predicate<Draw> reader) {
        return new Uniform(name, "bool", scope, draw -> List.of(reader.test(draw) ? 1.0 : 0.0));
    }

    public static Uniform whole(String name, Scope scope, ToIntFunction<Draw> reader) {
        return new Uniform(name, "int", scope, draw -> List.of((double) reader.applyAsInt(draw)));
    }

    public static Uniform number(String name, Scope scope, ToDoubleFunction<Draw> reader) {
        return new Uniform(name, "float", scope, draw -> List.of(reader.applyAsDouble(draw)));
    }

    public static Uniform vec2(String name, Scope scope, Function<Draw, Vec2> reader) {
        return new Uniform(name, "vec2", scope, reader.andThen(it -> List.of(it.x(), it.y())));
    }

    public static Uniform vec3(String name, Scope scope, Function<Draw, Vec3> reader) {
        return new Uniform(name, "vec3", scope, reader.andThen(it -> List.of(it.x(), it.y(), it.z())));
    }

    public static Uniform vec4(String name, Scope scope, Function<Draw, Vec4> reader) {
        return new Uniform(name, "vec4", scope, reader.andThen(Uniform::numbersOf));
    }

    public static Uniform mat4(String name, Scope scope, Function<Draw, Mat4> reader) {
        return new Uniform(name, "mat4", scope, reader.andThen(matrix -> {
            List<Double> numbers = new ArrayList<>(16);
            matrix.transposed().rows().forEach(column -> numbers.addAll(numbersOf(column)));
            return numbers;
        }));
    }

    public List<Double> valueIn(Draw draw) {
        return scope.read(name, draw, reader);
    }

    private static List<Double> numbersOf(Vec4 vector) {
        return List.of(vector.x(), vector.y(), vector.z(), vector.w());
    }
}
