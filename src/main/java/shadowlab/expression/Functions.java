package shadowlab.expression;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.text.Spelling;

/** The functions, under GLSL's names and HLSL's. */
final class Functions {
    private static final Map<String, Definition> ALL = new TreeMap<>();

    private record Definition(int arguments, BiFunction<Integer, List<Term>, Term> call) {}

    static {
        each("abs", 1, x -> Math.abs(x[0]));
        each("sign", 1, x -> Math.signum(x[0]));
        each("floor", 1, x -> Math.floor(x[0]));
        each("ceil", 1, x -> Math.ceil(x[0]));
        each("fract frac", 1, x -> x[0] - Math.floor(x[0]));
        each("sqrt", 1, x -> Math.sqrt(x[0]));
        each("sin", 1, x -> Math.sin(x[0]));
        each("cos", 1, x -> Math.cos(x[0]));
        each("tan", 1, x -> Math.tan(x[0]));
        each("radians", 1, x -> Math.toRadians(x[0]));
        each("saturate", 1, x -> Math.min(Math.max(x[0], 0), 1));
        each("pow", 2, x -> Math.pow(x[0], x[1]));
        each("min", 2, x -> Math.min(x[0], x[1]));
        each("max", 2, x -> Math.max(x[0], x[1]));
        each("step", 2, x -> x[1] < x[0] ? 0 : 1);
        each("clamp", 3, x -> Math.min(Math.max(x[0], x[1]), x[2]));
        each("mix lerp", 3, x -> x[0] + (x[1] - x[0]) * x[2]);
        define("dot", 2, (at, x) -> dot(at, x.get(0), x.get(1)));
        define("length", 1, (at, x) -> length(at, x.get(0)));
        define(
                "distance",
                2,
                (at, x) -> length(
                        at, Operators.apply("-", x.get(0), x.get(1).as(x.get(0).type()))));
        define("normalize", 1, (at, x) -> normalize(at, x.get(0)));
        define("cross", 2, (at, x) -> cross(at, x.get(0).as(Type.VEC3), x.get(1).as(Type.VEC3)));
    }

    private Functions() {}

    static Term call(Tokens.Token name, List<Term> arguments) {
        Optional<Type> made = typeNamed(name.text());
        if (made.isPresent()) {
            return construct(name, made.get(), arguments);
        }
        Definition definition = ALL.get(name.text());
        if (definition == null) {
            throw new BadExpression(name.column(), Spelling.unknown("function", name.text(), ALL.keySet()));
        }
        if (arguments.size() != definition.arguments()) {
            throw BadExpression.at(name.column(), "arguments", name.text(), definition.arguments(), arguments.size());
        }
        return definition.call().apply(name.column(), arguments);
    }

    static boolean has(String name) {
        return ALL.containsKey(name) || typeNamed(name).isPresent();
    }

    private static Optional<Type> typeNamed(String name) {
        return name.matches("(vec|float|half)[234]")
                ? Optional.of(Type.ofSize(name.charAt(name.length() - 1) - '0'))
                : name.matches("float|half") ? Optional.of(Type.FLOAT) : Optional.empty();
    }

    private static void each(String names, int arguments, ToDoubleFunction<double[]> rule) {
        define(names, arguments, (column, terms) -> Term.componentwise(column, terms, rule));
    }

    private static void define(String names, int arguments, BiFunction<Integer, List<Term>, Term> call) {
        Stream.of(names.split(" ")).forEach(name -> ALL.put(name, new Definition(arguments, call)));
    }

    /** One float fills a whole vector, and one longer vector is cut short. */
    private static Term construct(Tokens.Token name, Type type, List<Term> arguments) {
        int given =
                arguments.stream().mapToInt(argument -> argument.type().size()).sum();
        if (given != type.size() && !(arguments.size() == 1 && (given == 1 || given > type.size()))) {
            throw BadExpression.at(name.column(), "components", name.text(), type.size(), given);
        }
        Term joined = new Term(
                type,
                name.column(),
                variables -> arguments.stream()
                        .flatMapToDouble(argument -> DoubleStream.of(argument.of(variables)))
                        .toArray());
        return joined.picking(
                IntStream.range(0, type.size()).map(i -> i % given).toArray());
    }

    private static Term dot(int column, Term a, Term b) {
        Term products = Operators.apply("*", a.numeric(), b.as(a.type()));
        return new Term(Type.FLOAT, column, products.value().andThen(all ->
                new double[] {DoubleStream.of(all).sum()}));
    }

    // These work each argument out only once. Otherwise nesting them would double the time at every level.

    private static Term length(int column, Term vector) {
        return new Term(Type.FLOAT, column, vector.numeric().value().andThen(all -> new double[] {lengthOf(all)}));
    }

    private static Term normalize(int column, Term vector) {
        return new Term(
                vector.type(),
                column,
                vector.numeric()
                        .value()
                        .andThen(all ->
                                DoubleStream.of(all).map(x -> x / lengthOf(all)).toArray()));
    }

    private static Term cross(int column, Term left, Term right) {
        return new Term(Type.VEC3, column, variables -> {
            double[] a = left.of(variables);
            double[] b = right.of(variables);
            return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
        });
    }

    private static double lengthOf(double[] vector) {
        return DoubleStream.of(vector).reduce(0, Math::hypot);
    }
}
