package shadowlab.technique.planar;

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
import shadowlab.scene.LearnerCode;
import shadowlab.scene.Scene;
import shadowlab.technique.Pen;

/** Where a learner's own line sends a vertex. Each vertex takes the probe's place in turn. */
record LearnerProjection(LearnerCode code, Scene scene) {
    /** For each vertex, the values of the readouts that the line needs and the shader does not have. */
    static final Sampled VERTEX_READOUTS = Sampled.buffer(
            "vertexReadouts",
            draw -> in(draw.scene()).map(it -> it.readAtVertices(draw)).orElse(new float[0]));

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
        Patch.Cause yours = Patch.change("", true);
        String call = code.call(this::inShader);
        List<Patch> line = code.readout().equals("d")
                ? List.of(
                        yours.replace("dot(P0 - L0, N) / dot(L, N)", call),
                        yours.replace("d * L;", "d * " + inShader("L", 3) + ";"))
                : List.of(yours.remove("float d ="), yours.replace("L0 + d * L", call));
        return Lists.concat(
                line,
                List.of(
                        Patch.change("", !fetched().isEmpty())
                                .insertBefore("in vec4 position;", "uniform samplerBuffer vertexReadouts;"),
                        yours.insertBefore("// For each vertex.", code.declaration()),
                        yours.insertBefore("landed = vec4(P", "if (!(length(P) < " + FARTHEST + ")) P = L0;")));
    }

    private Vec3 ofProbe() {
        double[] value = code.valueIn(scene);
        Vec3 landed =
                value.length == 1 ? ProbeRay.of(scene).line().at(value[0]) : new Vec3(value[0], value[1], value[2]);
        return landed.length() < FARTHEST ? landed : scene.probe();
    }

    private String inShader(String readout, int size) {
        List<String> names = fetched().stream().map(LearnerCode.Input::readout).toList();
        return names.contains(readout)
                ? "texelFetch(vertexReadouts, " + names.size() + " * gl_VertexID + " + names.indexOf(readout) + ")."
                        + "xyzw".substring(0, size)
                : readout;
    }

    /** A lamp's L differs from vertex to vertex. */
    private List<LearnerCode.Input> fetched() {
        List<LearnerCode.Input> inputs = code.inputs().stream()
                .filter(input -> !Set.of("L0", "L", "P0", "N").contains(input.readout()))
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
