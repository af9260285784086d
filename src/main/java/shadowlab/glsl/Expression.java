package shadowlab.glsl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shadowlab.collections.Lists;
import shadowlab.error.BadInput;
import shadowlab.geometry.Mesh;
import shadowlab.glsl.glslang.Glslang;
import shadowlab.glsl.glslang.Stage;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.glsl.translate.Sampling;
import shadowlab.text.Text;

/** One line of GLSL that a learner has typed, which gives a float or a vector. It is compiled when it is first needed. */
public final class Expression {
    private static final Mesh ONE_VERTEX = new Mesh(new float[3], new float[0], new float[0], new int[0]);
    private static final String RESULT = "yourResult";
    /** Of the shader that the line is compiled in. */
    private static final int FIRST_LINE = 3;

    private final String text;
    private final List<Variable> variables;
    private final int size;
    private @Nullable Compiled compiled;

    /** A float, or a vector of so many numbers. */
    public record Variable(String name, int size) {
        public String declared() {
            return typeFor(size) + " " + name;
        }
    }

    private record Compiled(TypedLine line, boolean isComparison, Program program) {}

    public Expression(String text, List<Variable> variables, int size) {
        this.text = text;
        this.variables = variables;
        this.size = size;
    }

    /** GLSL's name for so many floats, from 1 to 4. */
    public static String typeFor(int size) {
        return size == 1 ? "float" : "vec" + size;
    }

    public String text() {
        return text;
    }

    /** Throws {@link BadExpression} if it does not compile, as the methods below do too. */
    public void check() {
        compiled();
    }

    /** What a learner should know of a line that works: where it is not GLSL, or does not do what it seems to. */
    public List<String> remarks() {
        return Lists.concat(
                compiled().line().remarks(),
                compiled().isComparison() ? List.of(Text.of("expression.comparison")) : List.of());
    }

    /** As a function of its variables, in GLSL's own words. */
    public String asFunction(String name) {
        String glsl = compiled().line().joined();
        return "%s %s(%s) {\n  return %s;\n}"
                .formatted(
                        typeFor(size),
                        name,
                        variables.stream().map(Variable::declared).collect(Collectors.joining(", ")),
                        compiled().isComparison() ? "float(" + glsl + ")" : glsl);
    }

    /** From the variables' values, in their order. As on a GPU, it may be infinite or not a number. */
    public double[] valueOf(double[]... values) {
        float[] position = new float[Varyings.POSITION_SIZE];
        compiled().program().bind(new Arguments(values), () -> false).shadeVertices(ONE_VERTEX, 0, 1, position);
        return IntStream.range(0, size).mapToDouble(i -> position[i]).toArray();
    }

    private synchronized Compiled compiled() {
        if (compiled == null) {
            compiled = compile(new TypedLine(text, names()), false);
        }
        return compiled;
    }

    /** As in HLSL, a comparison serves where the result is a float. */
    private Compiled compile(TypedLine line, boolean asComparison) {
        try {
            return new Compiled(line, asComparison, programFor(line, asComparison ? "bool" : typeFor(size)));
        } catch (BadInput bad) {
            // After any other fault, glslang goes on with a guess at the type, and complains of that too.
            BadInput.Problem first = bad.problems().stream()
                    .filter(it -> ExpressionErrors.givenType(it.cause()).isEmpty())
                    .findFirst()
                    .orElse(bad.problems().get(0));
            if (size == 1
                    && !asComparison
                    && ExpressionErrors.givenType(first.cause()).equals(Optional.of("bool"))) {
                return compile(line, true);
            }
            throw ExpressionErrors.worded(first.cause(), line, first.line() - FIRST_LINE, names(), typeFor(size));
        } catch (Glslang.GaveUpException tooMuch) {
            throw BadExpression.at(1, "hard");
        }
    }

    /** glslang gives an error's line, and not its column, so each token has a line to itself. */
    private Program programFor(TypedLine line, String type) {
        String source = """
                #version 330 core
                %s void main() { %s %s = (
                %s
                ); gl_Position.%s = %s(%s); }
                """.formatted(
                variables.stream().map(it -> "uniform " + it.declared() + ";").collect(Collectors.joining()),
                type,
                RESULT,
                String.join("\n", line.words()),
                "xyzw".substring(0, size),
                typeFor(size),
                RESULT);
        return Program.of(
                CompiledShader.of(new StageSource("line", 1, Stage.VERTEX, source)),
                CompiledShader.of(StageSource.emptyFragment("line", 1)),
                new Specialisation(FragmentOutput.NOTHING, Map.of(), Map.of()));
    }

    private List<String> names() {
        return variables.stream().map(Variable::name).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression expression
                && text.equals(expression.text)
                && variables.equals(expression.variables);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    private final class Arguments implements Bindings {
        private final double[][] values;

        Arguments(double[][] values) {
            this.values = values;
        }

        @Override
        public List<Double> numbers(String name) {
            return DoubleStream.of(values[names().indexOf(name)]).boxed().toList();
        }

        @Override
        public List<Texels> texture(String name) {
            throw new IllegalArgumentException(name);
        }

        @Override
        public Sampling sampling(String name) {
            throw new IllegalArgumentException(name);
        }
    }
}
