package shadowlab.technique.planar;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shadowlab.collections.Lists;
import shadowlab.effect.supply.Draw;
import shadowlab.effect.supply.Sampled;
import shadowlab.effect.variant.Patch;
import shadowlab.figure.Mark;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.glsl.Expression;
import shadowlab.scene.LearnerCode;
import shadowlab.scene.Scene;
import shadowlab.technique.Pen;

/** Where a learner's own line sends a vertex. Each vertex takes the probe's place in turn. */
record LearnerProjection(LearnerCode code, Scene scene) {
    /** For each vertex, the values of the readouts that the line needs and the shader does not have. */
    static final Sampled VERTEX_READOUTS = Sampled.buffer(
            "readouts",
            draw -> in(draw.scene()).map(it -> it.readAtVertices(draw)).orElse(new float[0]));

    private static final Set<String> IN_SHADER = Set.of("L0", "L", "P0", "N");

    /** Far outside any view, and yet harmless to the clipper. */
    private static final double FARTHEST = 1e4;

    static Optional<LearnerProjection> in(Scene scene) {
        return scene.learnerCode()
                .filter(code -> Set.of("d", "P", "similar").contains(code.readout()))
                .map(code -> new LearnerProjection(code, scene));
    }

    static void mark(Scene scene, Pen pen) {
        in(scene).map(LearnerProjection::ofProbe).ifPresent(landed -> {
            pen.segment(Mark.Style.THICK, scene.probe(), landed);
            pen.tethered(Mark.Symbol.POINT, landed, scene.probe(), Pen.word("mark.yours"));
        });
    }

    /** A shadow that misses the plane must not be clipped to the floor, or the learner could not see it. */
    boolean isOnPlane() {
        Vec3 landed = ofProbe();
        // The line runs in floats.
        return Math.abs(scene.floor().plane().heightOf(landed)) < 1e-5 * (1 + landed.length());
    }

    /** A vertex for which the line gives no sound place stays where it is. */
    List<Patch> patches() {
        Patch.Cause yours = Patch.learner();
        String call = code.call(LearnerProjection::variableFor);
        List<Patch> line = code.readout().equals("d")
                ? List.of(yours.replace("dot(P0 - L0, N) / dot(L, N)", call))
                : List.of(yours.remove("float d ="), yours.replace("L0 + d * L", call));
        Patch.Cause fetches = Patch.change("", !fetched().isEmpty());
        return Lists.concat(
                line,
                List.of(
                        fetches.insertBefore("in vec4 position;", "uniform samplerBuffer readouts;"),
                        fetches.insertBefore("caster = L0;", fetching()),
                        yours.insertBefore("// For each vertex.", code.declaration()),
                        Patch.change("", true)
                                .insertBefore("landed = vec4(P", "if (!(length(P) < " + FARTHEST + ")) P = L0;")));
    }

    private Vec3 ofProbe() {
        double[] value = code.valueIn(scene);
        Vec3 landed =
                value.length == 1 ? ProbeRay.of(scene).line().at(value[0]) : new Vec3(value[0], value[1], value[2]);
        return landed.length() < FARTHEST ? landed : scene.probe();
    }

    /** The others have a prefix, since the shader may have other uses for their names. */
    private static String variableFor(String readout) {
        return IN_SHADER.contains(readout) ? readout : "its_" + readout.replace('.', '_');
    }

    private String fetching() {
        List<LearnerCode.Input> inputs = fetched();
        StringBuilder lines = new StringBuilder("// The program has worked these out for each vertex.\n");
        lines.append("int at = ").append(inputs.size()).append(" * gl_VertexID;\n");
        for (int i = 0; i < inputs.size(); i++) {
            int size = inputs.get(i).size();
            lines.append("%s %s = texelFetch(readouts, at + %s).%s;\n"
                    .formatted(
                            Expression.typeFor(size),
                            variableFor(inputs.get(i).readout()),
                            i,
                            "xyzw".substring(0, size)));
        }
        return lines.toString();
    }

    /** A lamp's L differs from vertex to vertex. */
    private List<LearnerCode.Input> fetched() {
        Set<String> seen = new HashSet<>(IN_SHADER);
        List<LearnerCode.Input> inputs = code.inputs().stream()
                .filter(input -> seen.add(input.readout()))
                .toList();
        LearnerCode.Input ray = new LearnerCode.Input("L", 3, probed -> {
            Vec3 direction = ProbeRay.of(probed).line().direction();
            return new double[] {direction.x(), direction.y(), direction.z()};
        });
        return scene.light().isSun() ? inputs : Lists.concat(inputs, List.of(ray));
    }

    private float[] readAtVertices(Draw draw) {
        List<LearnerCode.Input> inputs = fetched();
        Mesh mesh = draw.part().surface();
        float[] numbers = new float[4 * inputs.size() * mesh.vertexCount()];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Scene probed = scene.withProbe(draw.item().worldFromModel().move(mesh.vertex(vertex)));
            for (int i = 0; i < inputs.size(); i++) {
                double[] value = inputs.get(i).reader().apply(probed);
                for (int k = 0; k < value.length; k++) {
                    numbers[4 * (vertex * inputs.size() + i) + k] = (float) value[k];
                }
            }
        }
        return numbers;
    }
}
