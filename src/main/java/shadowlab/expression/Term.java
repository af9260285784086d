package shadowlab.expression;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A part of an expression whose type has been checked. Its value follows from those of the variables, in order. */
record Term(Type type, int column, Function<double[][], double[]> value) {
    /** Works on each component in turn. A float beside a vector counts for all of its components. */
    static Term componentwise(int column, List<Term> arguments, ToDoubleFunction<double[]> rule) {
        Type type = arguments.stream()
                .map(argument -> argument.numeric().type())
                .filter(each -> each != Type.FLOAT)
                .findFirst()
                .orElse(Type.FLOAT);
        arguments.stream().filter(argument -> argument.type() != Type.FLOAT).forEach(argument -> argument.as(type));
        return new Term(type, column, variables -> {
            double[][] all = new double[arguments.size()][];
            Arrays.setAll(all, i -> arguments.get(i).of(variables));
            double[] result = new double[type.size()];
            double[] operands = new double[all.length];
            for (int component = 0; component < result.length; component++) {
                for (int i = 0; i < all.length; i++) {
                    operands[i] = all[i][all[i].length == 1 ? 0 : component];
                }
                result[component] = rule.applyAsDouble(operands);
            }
            return result;
        });
    }

    static Term truth(int column, Predicate<double[][]> test) {
        return new Term(Type.BOOL, column, variables -> new double[] {test.test(variables) ? 1 : 0});
    }

    double[] of(double[][] variables) {
        return value.apply(variables);
    }

    boolean holds(double[][] variables) {
        return of(variables)[0] != 0;
    }

    /** Itself, if it has this type. */
    Term as(Type needed) {
        if (type != needed) {
            throw BadExpression.at(column, needed == Type.FLOAT && type.size() > 1 ? "vector" : "type", type, needed);
        }
        return this;
    }

    Term numeric() {
        return type == Type.BOOL ? as(Type.FLOAT) : this;
    }

    Term startingAt(int at) {
        return new Term(type, at, value);
    }

    Term picking(int... components) {
        return new Term(Type.ofSize(components.length), column, value.andThen(whole -> {
            double[] picked = new double[components.length];
            Arrays.setAll(picked, i -> whole[components[i]]);
            return picked;
        }));
    }
}
