package shadowlab.effect;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import shadowlab.Samples;
import shadowlab.asset.MaskPictures;
import shadowlab.lesson.Faults;
import shadowlab.lesson.OpenedFile;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;

/** Scenes that between them use every option and every patch of the built-in effects. */
public final class BuiltInScenes {
    private static final String THINGS =
            "objects: [{model: leafy-tree}, {model: house, position: [-2, 0, 1], scale: 0.6, receives: false},"
                    + " {model: cube, position: [1.5, -0.3, 1.5], scale: 0.8}], ";
    private static final String LAMP = "light: {kind: lamp, position: [-2, 4, 2]}, ";
    private static final String AMONG = "light: {kind: lamp, position: [-0.8, 1, 1.3]}, ";
    private static final String PROJECTORS =
            "projectors: [{position: [2, 4, 4], target: [0, 0.5, 0], picture: splat, occlusion: true, border: spot},"
                    + " {position: [-1, 3, 2], target: [0, 0, 1], kind: orthographic, picture: splat, maxAngle: 70},"
                    + " {position: [3, 3, 0], target: [1, 0, 1], picture: splat, blend: multiply, fade: ramp, occlusion: true},"
                    + " {position: [0, 3, 3], target: [-1, 0, 0], picture: splat, blend: add}], light.room: 0.6, ";

    private BuiltInScenes() {}

    /** Each is a scene file's keys. */
    public static Stream<String> options() {
        return Stream.of(
                        "technique: none",
                        LAMP + "technique: none, plane.picture: "
                                + MaskPictures.GROUNDS.names().get(1),
                        "technique: planar, shadow.falloff: 0.3",
                        "technique: planar, shadow.flatten: 0.6",
                        "technique: planar, shadow.buried: clamp",
                        "technique: planar, shadow: {clipToFloor: false, stencil: false}",
                        LAMP + "technique: planar, shadow.flatten: 0.6",
                        "technique: shadow-map, shadowMap: {size: 256, filter: 2}",
                        "technique: shadow-map, shadowMap: {size: 32, grid: true}",
                        "technique: shadow-map, light: {kind: lamp, position: [-0.8, 1, 1.3]}, shadowMap: {size: 128, filter: 1}",
                        "technique: shadow-map, shadowMap: {size: 64, kernel: bilinear, normalOffset: 1.5, slope: 0}",
                        "technique: shadow-map, shadowMap: {size: 64, kernel: bilinear, filter: 1, receiverPlane: true, faces: front-only}",
                        "technique: shadow-map, shadowMap: {size: 128, kernel: disc, filter: 3, polygonOffset: 2}",
                        "technique: pcss, light.radius: 0.6, shadowMap.size: 256",
                        LAMP + "technique: pcss, light.radius: 0.3, shadowMap.size: 256",
                        AMONG + "technique: pcss, light.radius: 0.1, shadowMap.size: 128",
                        "technique: cascades, cascades.tint: true, shadowMap: {size: 256, filter: 1}",
                        "technique: cascades, cascades.count: 2, shadowMap: {size: 64, grid: true}",
                        AMONG + "technique: cascades, shadowMap.size: 128",
                        "technique: variance-map, variance.cut: 0.3, shadowMap.size: 128",
                        LAMP + "technique: variance-map, variance.warp: 20, shadowMap.size: 128",
                        AMONG + "technique: variance-map, shadowMap.size: 64",
                        "technique: shadow-volume, volume.show: true",
                        AMONG + "technique: shadow-volume",
                        "technique: ray-cast",
                        LAMP + "technique: ray-cast, light.radius: 0.3",
                        PROJECTORS + "technique: projector, projection.cull: false",
                        PROJECTORS + "technique: projector, projection.way: material",
                        PROJECTORS
                                + "technique: projector, projection: {way: material, divide: per-vertex, fadeByUv: true}",
                        "technique: projector, projection: {testUv: false, wrap: repeat}",
                        "technique: projector, projection: {testUv: false, wrap: border, remap: false, way: material}",
                        PROJECTORS + "technique: box-decal, box.prepass: true",
                        "technique: box-decal, box.depthRange: reversed",
                        "technique: box-decal, box.mipmaps: true, projector.picture: blob",
                        PROJECTORS + "technique: mesh-decal",
                        "technique: mesh-decal, decal: {clip: false, reclip: false}",
                        PROJECTORS + "technique: mesh-decal, decal: {batched: true, lift: 0.2}",
                        "technique: triangles, triangles: {both: true, alpha: 0.6, paint: corners, stencil: true}",
                        "technique: triangles, triangles: {both: true, depthTest: true, push: 1}")
                .map(keys -> THINGS + keys);
    }

    /** The course's exercises, drawn with their first lines and with their answers; and the first under a lamp. */
    public static Stream<Scene> exercises() {
        List<Scene> scenes = Stream.of("2", "3", "8", "13")
                .flatMap(lesson -> OpenedFile.builtIn(lesson).steps().stream())
                .flatMap(step -> step.exercise().stream()
                        .flatMap(it -> Stream.of(
                                step.start(), step.start().withLearnerCode(Optional.of(it.compile(it.answer()))))))
                .toList();
        Scene planar = scenes.get(1);
        return Stream.concat(
                scenes.stream(), Stream.of(planar.withLight(planar.light().withKind(Light.Kind.LAMP))));
    }

    /** Those, and each fault's two. */
    public static Stream<Scene> all() {
        return Stream.of(
                        options().map(keys -> Samples.scene("{" + keys + "}")),
                        exercises(),
                        Faults.all().stream().flatMap(fault -> Stream.of(fault.right(), fault.broken())))
                .flatMap(Function.identity());
    }
}
