package shadowlab.export.gpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.geometry.Heading;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.io.LoadProgress;
import shadowlab.scene.Light;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;

/**
 * The uniforms that change as a page's light is dragged, for a grid of places over the sky. So the page needs no copy
 * of the code that fits a frustum or works out a readout.
 *
 * @param mover what is dragged
 * @param step between two places, in degrees; elevations begin at one step
 * @param starts for each of the frame's calls that changes, where its numbers begin in a place's row
 * @param rows one after another, by elevation and then by azimuth; a row is NaN where the frame needs other calls
 * @param blends whether the numbers between two places may be interpolated, which matrices that must agree may not
 */
record LightTable(
        Mover mover, int step, Heading first, Map<Integer, Integer> starts, List<float[]> rows, boolean blends) {

    private static final int FINE_STEP = 3;
    private static final int COARSE_STEP = 10;
    private static final int MOST_CALLS_WHEN_FINE = 400;
    private static final int MOST_CALLS = 4000;

    /** The first projector goes round its target, and a lamp round the floor's centre. */
    enum Mover {
        PROJECTOR,
        LIGHT;

        Heading headingIn(Scene scene) {
            if (this == PROJECTOR) {
                Projector projector = scene.projectors().get(0);
                return Heading.of(projector.position().minus(projector.target()));
            }
            return scene.light().isSun()
                    ? scene.light().sun()
                    : Heading.of(
                            scene.light().lamp().minus(scene.floor().square().centre()));
        }

        Scene moved(Scene scene, double elevation, double azimuth) {
            Heading to = headingIn(scene).withAzimuth(azimuth).withElevation(elevation);
            if (this == PROJECTOR) {
                Projector projector = scene.projectors().get(0);
                return scene.withProjector(
                        0, projector.withPosition(projector.target().plus(to.vector())));
            }
            Light light = scene.light();
            return scene.withLight(
                    light.isSun()
                            ? light.withSun(to)
                            : light.withLamp(scene.floor().square().centre().plus(to.vector())));
        }
    }

    /** There is none if a move changes meshes or textures too, as it does for the ray cast, or if the scene is very large. */
    static Optional<LightTable> of(Scene scene, HostProgram still, Function<Scene, HostProgram> programs) {
        int calls = still.calls().size();
        return Stream.of(Mover.values())
                .filter(mover -> calls <= MOST_CALLS
                        && (mover == Mover.LIGHT || !scene.projectors().isEmpty()))
                .filter(mover -> changesOnlyUniforms(
                        still,
                        programs.apply(mover.moved(
                                scene,
                                mover.headingIn(scene).elevation() - 2,
                                mover.headingIn(scene).azimuth() + 2))))
                .findFirst()
                .map(mover -> measure(
                        mover, calls <= MOST_CALLS_WHEN_FINE ? FINE_STEP : COARSE_STEP, scene, still, programs));
    }

    private static boolean changesOnlyUniforms(HostProgram one, HostProgram other) {
        Function<HostProgram, Object[]> arrays = it ->
                it.resources().data().stream().map(HostResources.Data::array).toArray();
        return hasSameShape(one, other)
                && !one.calls().equals(other.calls())
                && Arrays.deepEquals(arrays.apply(one), arrays.apply(other));
    }

    private static boolean hasSameShape(HostProgram one, HostProgram other) {
        Function<HostProgram, List<Object>> shape = it -> it.calls().stream()
                .<Object>map(call ->
                        valueOf(call).<Object>map(Call.UniformValue::name).orElse(call))
                .toList();
        Function<HostProgram, List<StageSource>> shaders = it -> it.programs().stream()
                .map(linked -> linked.shaders().fragment().source())
                .toList();
        return shape.apply(one).equals(shape.apply(other)) && shaders.apply(one).equals(shaders.apply(other));
    }

    private static LightTable measure(
            Mover mover, int step, Scene scene, HostProgram still, Function<Scene, HostProgram> programs) {
        List<Call> usual = still.calls();
        List<Optional<Map<Integer, List<Double>>>> places = new ArrayList<>();
        for (int elevation = step; elevation < 90; elevation += step) {
            LoadProgress.reached(elevation / 90.0);
            for (int azimuth = 0; azimuth < 360; azimuth += step) {
                places.add(Optional.of(programs.apply(mover.moved(scene, elevation, azimuth)))
                        .filter(it -> hasSameShape(still, it))
                        .map(it -> changes(usual, it.calls())));
            }
        }
        // Several passes often have the same uniform, whose numbers are then kept once.
        Map<List<List<Double>>, Integer> columns = new LinkedHashMap<>();
        Map<Integer, Integer> starts = new TreeMap<>();
        for (int call : new TreeSet<>(places.stream()
                .flatMap(Optional::stream)
                .flatMap(it -> it.keySet().stream())
                .toList())) {
            List<Double> own = valueOf(usual.get(call)).orElseThrow().numbers();
            List<List<Double>> column = places.stream()
                    .map(place -> place.map(it -> it.getOrDefault(call, own))
                            .orElse(Collections.nCopies(own.size(), Double.NaN)))
                    .toList();
            columns.putIfAbsent(
                    column,
                    columns.keySet().stream().mapToInt(it -> it.get(0).size()).sum());
            starts.put(call, columns.get(column));
        }
        List<float[]> rows = Lists.generate(
                places.size(),
                place -> floats(columns.keySet().stream()
                        .flatMap(it -> it.get(place).stream())
                        .toList()));
        return new LightTable(
                mover,
                step,
                mover.headingIn(scene),
                starts,
                rows,
                starts.keySet().stream()
                        .noneMatch(call ->
                                valueOf(usual.get(call)).orElseThrow().type().startsWith("mat")));
    }

    private static Map<Integer, List<Double>> changes(List<Call> usual, List<Call> moved) {
        return IntStream.range(0, usual.size())
                .boxed()
                .filter(i -> !usual.get(i).equals(moved.get(i)))
                .collect(Collectors.toMap(
                        i -> i, i -> valueOf(moved.get(i)).orElseThrow().numbers()));
    }

    private static Optional<Call.UniformValue> valueOf(Call call) {
        return call.function().equals(HostProgram.SET_UNIFORM)
                ? Optional.of((Call.UniformValue) call.arguments().get(0))
                : Optional.empty();
    }

    private static float[] floats(List<Double> numbers) {
        float[] floats = new float[numbers.size()];
        IntStream.range(0, floats.length)
                .forEach(i -> floats[i] = numbers.get(i).floatValue());
        return floats;
    }
}
