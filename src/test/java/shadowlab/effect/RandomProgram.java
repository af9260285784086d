package shadowlab.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.text.Keyword;

/**
 * A program of loops, branches, calls and arrays, both as GLSL and as Java that does the same. All its numbers are ints,
 * so the two must agree exactly.
 */
final class RandomProgram {
    private static final int ARRAY = 4;
    private static final int CELLS = ARRAY + 4;

    private enum Exit {
        NEXT,
        BREAK,
        CONTINUE,
        RETURN
    }

    /** A function's own a, b and counters; and the global ones, of which the first are an array. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record State(int[] own, int[] global) {}

    private record Expression(String text, ToIntFunction<State> value) {}

    private record Place(Expression read, BiConsumer<State, Integer> write) {}

    private record Step(String text, Function<State, Exit> run) {}

    private final Random random;
    private final List<Step> functions = new ArrayList<>();

    RandomProgram(long seed, int functionCount, int length) {
        random = new Random(seed);
        for (int i = 0; i < functionCount; i++) {
            functions.add(block(i == functionCount - 1 ? length : 3, 3, 0));
        }
    }

    /** The colour is the low bits of four sums. */
    String glsl() {
        return "uniform int three = 3; int g[4], g4, g5, g6, g7;\n"
                + IntStream.range(0, functions.size())
                        .mapToObj(i -> "void f" + i + "(inout int a, int b) "
                                + functions.get(i).text() + "\n")
                        .collect(Collectors.joining())
                + "void main() { g = int[](1, 2, 3, 4); g4 = int(gl_FragCoord.x); g5 = three; g6 = 6; g7 = 7; int a = g4 / 3; f"
                + (functions.size() - 1)
                + "(a, 5); colour = vec4(ivec4(a, g[0] + 3 * g[1] + 5 * g[2] + 7 * g[3], g4 + 3 * g5, g6 + 3 * g7) & 0xffff); }";
    }

    float[] colourAt(int x) {
        int[] g = {1, 2, 3, 4, x, 3, 6, 7};
        int a = call(functions.size() - 1, x / 3, 5, g);
        return new float[] {
            a & 0xffff,
            (g[0] + 3 * g[1] + 5 * g[2] + 7 * g[3]) & 0xffff,
            (g[4] + 3 * g[5]) & 0xffff,
            (g[6] + 3 * g[7]) & 0xffff
        };
    }

    private int call(int function, int a, int b, int[] global) {
        State state = new State(new int[] {a, b, 0, 0, 0}, global);
        Exit unused = functions.get(function).run().apply(state);
        return state.own()[0];
    }

    private Step block(int length, int depth, int loops) {
        List<Step> steps =
                Stream.generate(() -> statement(depth, loops)).limit(length).toList();
        return new Step(steps.stream().map(Step::text).collect(Collectors.joining(" ", "{ ", " }")), state -> {
            for (Step step : steps) {
                Exit exit = step.run().apply(state);
                if (exit != Exit.NEXT) {
                    return exit;
                }
            }
            return Exit.NEXT;
        });
    }

    private Step statement(int depth, int loops) {
        return switch (random.nextInt(depth == 0 ? 5 : 10)) {
            case 0 -> functions.isEmpty() ? assignment(loops) : call(loops);
            case 1 -> loops == 0 && depth == 3 ? assignment(loops) : exit(loops);
            case 5, 6 -> branch(depth, loops);
            case 7, 8 -> loop(depth, loops);
            case 9 -> choice(depth, loops);
            default -> assignment(loops);
        };
    }

    private Step assignment(int loops) {
        Place place = place(loops);
        Expression value = expression(2, loops);
        return new Step(place.read().text() + " = " + value.text() + ";", state -> {
            place.write().accept(state, value.value().applyAsInt(state));
            return Exit.NEXT;
        });
    }

    private Step call(int loops) {
        int function = random.nextInt(Math.min(2, functions.size()));
        int slot = random.nextInt(2);
        Expression b = expression(1, loops);
        return new Step("f" + function + "(" + "ab".charAt(slot) + ", " + b.text() + ");", state -> {
            state.own()[slot] = call(function, state.own()[slot], b.value().applyAsInt(state), state.global());
            return Exit.NEXT;
        });
    }

    private Step exit(int loops) {
        Expression condition = condition(loops);
        Exit exit = loops == 0 || random.nextInt(8) == 0
                ? Exit.RETURN
                : List.of(Exit.BREAK, Exit.CONTINUE).get(random.nextInt(2));
        boolean isRare = exit == Exit.RETURN;
        return new Step(
                "if (" + condition.text() + (isRare ? " && (g4 & 7) == 3" : "") + ") " + Keyword.of(exit) + ";",
                state -> condition.value().applyAsInt(state) == 1 && (!isRare || (state.global()[4] & 7) == 3)
                        ? exit
                        : Exit.NEXT);
    }

    private Step branch(int depth, int loops) {
        Expression condition = condition(loops);
        Step yes = block(2, depth - 1, loops);
        Step no = block(random.nextInt(2), depth - 1, loops);
        return new Step(
                "if (" + condition.text() + ") " + yes.text() + " else " + no.text(),
                state -> (condition.value().applyAsInt(state) == 1 ? yes : no)
                        .run()
                        .apply(state));
    }

    /** The default stands in the middle, and each case falls into the next unless it breaks. */
    private Step choice(int depth, int loops) {
        Expression selector = expression(1, loops);
        List<Step> cases =
                Stream.generate(() -> block(1, depth - 1, loops)).limit(3).toList();
        String text = "switch (%s & 3) { case 2: %s default: %s break; case 0: %s }"
                .formatted(
                        selector.text(),
                        cases.get(0).text(),
                        cases.get(1).text(),
                        cases.get(2).text());
        return new Step(text, state -> {
            int value = selector.value().applyAsInt(state) & 3;
            Exit exit = value == 2 ? cases.get(0).run().apply(state) : Exit.NEXT;
            exit = exit == Exit.NEXT ? cases.get(value == 0 ? 2 : 1).run().apply(state) : exit;
            return exit == Exit.BREAK ? Exit.NEXT : exit;
        });
    }

    private Step loop(int depth, int loops) {
        Expression end = expression(random.nextInt(2), loops);
        Step body = block(1 + random.nextInt(3), depth - 1, loops + 1);
        boolean testsFirst = random.nextBoolean();
        String form = testsFirst
                ? "for (int i = 0; i < (%2$s & 3); i++) %1$s"
                : "{ int i = 0; do %1$s while (++i < (%2$s & 3)); }";
        return new Step(form.replaceAll("\\bi\\b", "i" + loops).formatted(body.text(), end.text()), state -> {
            int[] own = state.own();
            for (own[2 + loops] = 0;
                    (own[2 + loops] == 0 && !testsFirst)
                            || own[2 + loops] < (end.value().applyAsInt(state) & 3);
                    own[2 + loops]++) {
                Exit exit = body.run().apply(state);
                if (exit == Exit.BREAK || exit == Exit.RETURN) {
                    return exit == Exit.BREAK ? Exit.NEXT : exit;
                }
            }
            return Exit.NEXT;
        });
    }

    private Expression condition(int loops) {
        Expression a = expression(1, loops);
        Expression b = expression(1, loops);
        return new Expression(
                "((" + a.text() + " & 1) == 0 || " + b.text() + " < 2)",
                state -> (a.value().applyAsInt(state) & 1) == 0 || b.value().applyAsInt(state) < 2 ? 1 : 0);
    }

    private Place place(int loops) {
        int cell = random.nextInt(CELLS + 3) - 3;
        if (cell < -1) {
            return new Place(
                    new Expression(cell == -3 ? "a" : "b", state -> state.own()[cell + 3]),
                    (state, value) -> state.own()[cell + 3] = value);
        }
        Expression index = cell < 0 ? expression(0, loops) : new Expression("" + cell, state -> cell);
        ToIntFunction<State> at = state -> cell < 0 ? index.value().applyAsInt(state) & 3 : cell;
        return new Place(
                new Expression(
                        cell < ARRAY ? "g[" + index.text() + " & 3]" : "g" + cell,
                        state -> state.global()[at.applyAsInt(state)]),
                (state, value) -> state.global()[at.applyAsInt(state)] = value);
    }

    private Expression expression(int depth, int loops) {
        int number = random.nextInt(7);
        if (depth == 0) {
            if (number < loops) {
                return new Expression("i" + number, state -> state.own()[2 + number]);
            }
            return random.nextInt(3) == 0
                    ? new Expression("" + number, state -> number)
                    : place(loops).read();
        }
        Expression a = expression(depth - 1, loops);
        Expression b = expression(random.nextInt(depth), loops);
        IntBinaryOperator operator = List.<IntBinaryOperator>of(
                        (x, y) -> x + y, (x, y) -> x - y, (x, y) -> x * y, (x, y) -> x ^ y)
                .get(number % 4);
        return new Expression(
                "(" + a.text() + " " + "+-*^".charAt(number % 4) + " " + b.text() + ")",
                state -> operator.applyAsInt(
                        a.value().applyAsInt(state), b.value().applyAsInt(state)));
    }
}
