package shadowlab.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import shadowlab.Samples;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.Evaluation;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.Pixel;
import shadowlab.scene.Scene;
import shadowlab.technique.Reading;

/** The probe's readouts are worked out in Java, in doubles. They must be what the running shader has at that point. */
class ReadoutsAgainstTraceTest {
    private static final String PROJECTOR = "technique: projector, projector: {border: spot, fade: ramp}, ";
    private static final String PROJECTED =
            "clip=clip ndc=ndc lookup=uv depth=depth border=border along=along fade=fade";
    private static final String MAPPED = "mapUv=mapUv mapDepth=mapDepth bias=bias stored=stored lit=lit";

    static Stream<Arguments> cases() {
        return Stream.of(
                Arguments.of("technique: planar, shadow.falloff: 0.2", "P=world opacity=opacity"),
                Arguments.of("technique: planar, light.kind: lamp", "P=world"),
                Arguments.of(PROJECTOR + "projection.way: redraw", PROJECTED),
                Arguments.of(PROJECTOR + "projection.way: material", "lookup=uv depth=depth border=border fade=fade"),
                Arguments.of(PROJECTOR + "projection.divide: per-vertex", "lookup=uv"),
                Arguments.of(PROJECTOR + "projection: {divide: never, remap: false}", "lookup=uv"),
                Arguments.of(PROJECTOR + "projection.fadeByUv: true", "fade=fade"),
                Arguments.of("technique: mesh-decal, projector.kind: orthographic", "uv=uv"),
                Arguments.of("technique: shadow-map, shadowMap.size: 64", MAPPED),
                Arguments.of("technique: shadow-map, shadowMap: {size: 64, filter: 2}", MAPPED),
                Arguments.of("technique: shadow-map, shadowMap: {size: 64, fromCamera: true}", MAPPED),
                Arguments.of("technique: shadow-map, light.kind: lamp, shadowMap: {size: 64, linear: true}", MAPPED),
                Arguments.of(
                        "technique: shadow-map, light: {kind: lamp, position: [0.9, 0.6, 0.9]}, shadowMap.size: 64",
                        MAPPED),
                Arguments.of("technique: ray-cast", "seen=lit rays=rays clearRays=clearRays"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aReadoutIsTheShadersVariable(String changes, String pairs) {
        Scene scene = Samples.scene(
                "{objects: [{model: cube}], camera: {target: [0, 0.3, 0], distance: 6}, " + changes + "}");
        RenderRequest request = RenderRequest.of(scene, 60, 40, false);
        Set<String> compared = new TreeSet<>();
        for (int i = 0; i < 60 * 40; i += 23) {
            request.trace(new Pixel(i % 60, i / 60))
                    .trace()
                    .last(it -> it.isKept()
                            && (!pairs.startsWith("P=") || it.point("caster").isPresent()))
                    .ifPresent(fragment -> {
                        Vec3 probe = fragment.point("caster")
                                .or(() -> fragment.point("world"))
                                .orElseThrow();
                        Stream.of(pairs.split(" "))
                                .filter(pair -> compare(pair.split("=", 2), scene.withProbe(probe), fragment))
                                .forEach(compared::add);
                    });
        }
        assertThat(compared).containsExactlyInAnyOrder(pairs.split(" "));
    }

    /** Returns whether the fragment came to that variable. */
    private static boolean compare(String[] names, Scene probed, FragmentRecord fragment) {
        Reading reading = new Evaluation(probed).read(names[0]);
        List<Double> expected =
                reading instanceof Reading.Tuple tuple ? tuple.values() : List.of(reading.numberOrNaN());
        Optional<List<Double>> traced = fragment.numbers(names[1], expected.size());
        traced.ifPresent(values -> assertThat(values)
                .as(names[0] + " at " + probed.probe())
                .zipSatisfy(
                        expected,
                        (value, right) -> assertThat(value).isCloseTo(right, within(1e-4 * (1 + Math.abs(right))))));
        return traced.isPresent();
    }
}
