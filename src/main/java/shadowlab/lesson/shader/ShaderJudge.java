package shadowlab.lesson.shader;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.analysis.ShadowErrorMap;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;

/** Judges an effect by its pictures and never by its text, so that any right way passes. */
public final class ShaderJudge {

    /** Of a picture's 38,400 pixels. Another depth offset or bias changes about so many, at the silhouettes. */
    private static final int STRAY_PIXELS = 80;

    private static final int PIXELS_AS_NEAR = 25;

    /** A shadow map of another size has other edges. */
    private static final double STRAY_SHARE_OF_SHADOW = 0.02;

    /** A mistake explains a text's pictures if they differ from its own by at most this share of what is wrong with them. */
    private static final double UNEXPLAINED = 0.15;

    private static final double GRAZING_DEGREES = 20;

    private static final int CASES_COMPARED = 3;

    private final ShaderTask task;
    private final Map<Trial.Case, Expected> expected = new ConcurrentHashMap<>();

    /** A whole class's wrong texts are compared with the same few. */
    private final Map<List<Object>, Look> ofMistakes = new ConcurrentHashMap<>();

    /**
     * A case in which a text fails.
     *
     * @param suitsFirst whether it is right in the scene that the step starts with
     * @param falseShare of the wrong pixels, those that are shadow and should not be
     * @param missingShare those that should be shadow and are not
     * @param mistakes the known ones that give the same pictures
     */
    public record Failure(
            Trial.Case where,
            boolean suitsFirst,
            double falseShare,
            double missingShare,
            List<Trial.Mistake> mistakes) {}

    /** The answer's look in one case, the pixels that do not count, and how many of the others may differ. */
    private record Expected(Look look, BitSet ignored, int allowed) {

        BitSet differences(Look one, Look other) {
            BitSet different = one.differences(other);
            different.andNot(ignored);
            return different;
        }
    }

    private record Result(Trial.Case where, Expected expected, Look look, BitSet wrong) {

        boolean fails() {
            return wrong.cardinality() > expected.allowed();
        }

        /** Of the wrong pixels. */
        double shareShadedOnlyIn(Look one, Look other) {
            return (double) wrong.stream()
                            .filter(i -> one.isShaded(i) && !other.isShaded(i))
                            .count()
                    / wrong.cardinality();
        }
    }

    public ShaderJudge(ShaderTask task) {
        this.task = task;
    }

    /** Nothing if it passes. Throws {@link BadInput} if it does not compile or does not end. */
    public Optional<Failure> judge(String text, BooleanSupplier abandoned) {
        List<Result> results = results(text, abandoned).toList();
        List<Result> failing = results.stream().filter(Result::fails).toList();
        if (failing.isEmpty()) {
            return Optional.empty();
        }
        Result shown = failing.get(0);
        List<Result> evidence = Stream.concat(
                        Stream.of(results.get(0), shown),
                        failing.stream()
                                .sorted(Comparator.comparingInt(
                                        it -> -it.wrong().cardinality())))
                .distinct()
                .limit(CASES_COMPARED)
                .toList();
        return Optional.of(new Failure(
                shown.where(),
                !results.get(0).fails(),
                shown.shareShadedOnlyIn(shown.look(), shown.expected().look()),
                shown.shareShadedOnlyIn(shown.expected().look(), shown.look()),
                mistakesBehind(evidence, results, abandoned)));
    }

    /** The picture of a scene that is judged. */
    public static RenderRequest request(Scene scene) {
        return Look.request(scene);
    }

    /** It stops at the first case that fails. */
    public boolean passes(String text) {
        return results(text, () -> false).noneMatch(Result::fails);
    }

    private Stream<Result> results(String text, BooleanSupplier abandoned) {
        return task.trial().cases().stream().map(where -> {
            Look look = look(text, where, abandoned);
            Expected right = expected.computeIfAbsent(where, same -> expect(where, abandoned));
            return new Result(where, right, look, right.differences(look, right.look()));
        });
    }

    /** The worst cases find the suspects. The others can then clear one, as they do a missing test that the text has. */
    private List<Trial.Mistake> mistakesBehind(List<Result> worst, List<Result> all, BooleanSupplier abandoned) {
        double most = UNEXPLAINED
                * worst.stream().mapToInt(it -> it.wrong().cardinality()).sum();
        List<Trial.Mistake> suspects = nearest(task.trial().mistakes(), worst, most, abandoned);
        Set<String> names = new HashSet<>();
        return (suspects.size() > 1 ? nearest(suspects, all, Double.POSITIVE_INFINITY, abandoned) : suspects)
                .stream().filter(it -> names.add(it.name())).toList();
    }

    /** The nearest, and any others that are as near. None differs by more pixels than the most. */
    private List<Trial.Mistake> nearest(
            List<Trial.Mistake> mistakes, List<Result> evidence, double most, BooleanSupplier abandoned) {
        Map<Trial.Mistake, Integer> distances = new LinkedHashMap<>();
        for (Trial.Mistake mistake : mistakes) {
            int distance = 0;
            for (int i = 0; i < evidence.size() && distance <= most; i++) {
                Result it = evidence.get(i);
                distance += it.expected()
                        .differences(
                                it.look(),
                                ofMistakes.computeIfAbsent(
                                        List.of(mistake.text(), it.where()),
                                        same -> look(mistake.text(), it.where(), abandoned)))
                        .cardinality();
            }
            distances.put(mistake, distance);
        }
        double limit = Math.min(
                most,
                PIXELS_AS_NEAR
                        + distances.values().stream().mapToInt(it -> it).min().orElse(0));
        return distances.entrySet().stream()
                .filter(it -> it.getValue() <= limit)
                .map(Map.Entry::getKey)
                .toList();
    }

    private Look look(String text, Trial.Case where, BooleanSupplier abandoned) {
        return Look.of(task.drawnWith(text, where.scene()), task.trial().measure(), abandoned);
    }

    /** A shadow does not count where the answer's own is not the ray cast's, nor on faces that are turned away from the light. */
    private Expected expect(Trial.Case where, BooleanSupplier abandoned) {
        Look look = look(task.trial().answer(), where, abandoned);
        BitSet ignored = new BitSet();
        if (task.trial().measure() == Trial.Measure.PICTURE) {
            return new Expected(look, ignored, STRAY_PIXELS);
        }
        RenderRequest request = Look.request(where.scene());
        IntPredicate turnedAway = turnedAwayOrGrazed(request, abandoned);
        int[] truth = request.bare(Techniques.reference(where.scene()), true)
                .render(1, abandoned)
                .buffers()
                .colours();
        for (int i = 0; i < truth.length; i++) {
            ignored.set(
                    i,
                    look.isShaded(i) != (truth[i] == 0xffffffff)
                            || Look.around(i, 1).anyMatch(turnedAway));
        }
        long shaded = IntStream.range(0, truth.length).filter(look::isShaded).count();
        return new Expected(look, ignored, STRAY_PIXELS + (int) (STRAY_SHARE_OF_SHADOW * shaded));
    }

    /** No constant bias keeps acne off a face that the light only grazes, and its own shading hides that. */
    private static IntPredicate turnedAwayOrGrazed(RenderRequest request, BooleanSupplier abandoned) {
        Scene scene = request.scene();
        Light light = scene.light();
        Vec3 travel = light.travelAt(Vec3.ZERO).unit();
        Vec3 across = travel.cross(Math.abs(travel.y()) < 0.9 ? Vec3.Y : Vec3.X).unit();
        return Stream.of(across, across.negated(), across.cross(travel), travel.cross(across))
                .map(axis -> Mat4.rotation(axis, GRAZING_DEGREES))
                .map(turn -> scene.withLight(
                        light.withSun(Heading.of(turn.move(light.sun().vector())))
                                .withLamp(turn.move(light.lamp()))))
                .map(turned -> ShadowErrorMap.turnedAway(request.bare(turned, false), abandoned))
                .reduce(IntPredicate::or)
                .orElseThrow();
    }
}
