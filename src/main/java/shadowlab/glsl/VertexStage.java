package shadowlab.glsl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import shadowlab.geometry.Mesh;
import shadowlab.glsl.jvm.Kernel;
import shadowlab.glsl.jvm.KernelClass;
import shadowlab.glsl.scalar.Buffer;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Op;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Interpolation;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.translate.Buffers;
import shadowlab.glsl.translate.Observer;
import shadowlab.glsl.translate.Plan;
import shadowlab.glsl.translate.Translator;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** Runs a vertex shader over a mesh. Each vertex's position and varyings are written one after the other. */
public final class VertexStage {
    /** In the order of their locations. */
    private static final List<String> ATTRIBUTES = List.of("position", "normal", "uv", "vertexColour");

    private static final List<Integer> SIZES = List.of(3, 3, 2, 4);

    /** What a vertex has if its mesh lacks that attribute. */
    private static final List<float[]> ABSENT =
            List.of(new float[3], new float[3], new float[2], new float[] {1, 1, 1, 1});
    /** The first vertex, the end, and then each attribute's stride, which is 0 if the mesh lacks it. */
    private static final Buffer ARGUMENTS = new Buffer(Buffers.FIRST_OF_STAGE, false, false);

    private static final Buffer OUTPUT = new Buffer(Buffers.FIRST_OF_STAGE + 1, true, false);
    private static final int FIRST_ATTRIBUTE = Buffers.FIRST_OF_STAGE + 2;

    private final CompiledShader shader;
    private final Varyings varyings;
    private final Tracer.Sites sites = new Tracer.Sites();
    private final Observer observer;
    private final StageCode code;
    private final KernelClass type;
    private final boolean needsOnlyPositions;

    VertexStage(CompiledShader shader, UniformLayout layout, Varyings varyings, boolean isTraced) {
        this.shader = shader;
        this.varyings = varyings;
        observer = isTraced ? sites : Observer.NONE;
        code = new StageCode(shader, layout, new Plan(), observer, this::write);
        type = code.classFor(code.listing());
        needsOnlyPositions = readsOnlyPositions();
    }

    /** Of each of a vertex shader's inputs, by name. */
    public static Map<String, Integer> locationsOf(CompiledShader shader) {
        Map<String, Integer> locations = new TreeMap<>();
        shader.inputs().stream()
                .filter(port -> !port.isBuiltIn())
                .forEach(port -> locations.put(port.name(), locationOf(port, shader)));
        return locations;
    }

    boolean needsOnlyPositions() {
        return needsOnlyPositions;
    }

    private boolean readsOnlyPositions() {
        return shader.inputs().stream().noneMatch(port -> port.name().equals("gl_VertexID") && shader.reads(port))
                && code.listing().statements().stream()
                        .noneMatch(it -> it.op() == Op.LOAD
                                && it.number() > FIRST_ATTRIBUTE
                                && it.number() < FIRST_ATTRIBUTE + ATTRIBUTES.size());
    }

    Set<String> textures() {
        return code.textures();
    }

    void run(Object[] bound, Mesh mesh, int first, int end, float[] output, BooleanSupplier abandoned) {
        run(bound, mesh, first, end, output, new LoopGuard(shader.source(), abandoned));
    }

    ShaderTrace trace(Object[] bound, Mesh mesh, int vertex) {
        Tracer tracer = new Tracer(sites);
        run(
                bound,
                mesh,
                vertex,
                vertex + 1,
                new float[Varyings.POSITION_SIZE],
                new LoopGuard(shader.source(), () -> false) {
                    @Override
                    public void report(int site, int bits) {
                        tracer.report(site, bits);
                    }
                });
        return tracer.trace();
    }

    private void run(Object[] bound, Mesh mesh, int first, int end, float[] output, Kernel.Host host) {
        Object[] buffers = code.buffersFrom(bound);
        int[] arguments = {first, end, 0, 0, 0, 0};
        List<float[]> attributes = List.of(mesh.positions(), mesh.normals(), mesh.uvs(), mesh.colours());
        for (int i = 0; i < attributes.size(); i++) {
            boolean isAbsent = attributes.get(i).length == 0;
            arguments[2 + i] = isAbsent ? 0 : SIZES.get(i);
            buffers[FIRST_ATTRIBUTE + i] = isAbsent ? ABSENT.get(i) : attributes.get(i);
        }
        buffers[ARGUMENTS.number()] = arguments;
        buffers[OUTPUT.number()] = output;
        type.prepared(buffers, host).run();
    }

    private void write(Code out, Supplier<Translator> begin) {
        sites.clear();
        Values strides = Values.of(ATTRIBUTES.size(), i -> out.load(ARGUMENTS, 2 + i));
        out.count(out.load(ARGUMENTS, 0), out.load(ARGUMENTS, 1), vertex -> {
            Translator translator = begin.get();
            shader.inputs().forEach(port -> translator.set(port, input(port, vertex, strides)));
            Tracer.reportInputs(shader, observer, translator);
            translator.runMain();
            // A trace is of one vertex, and has room for only that.
            writeOutputs(translator, vertex.times(sites.isEmpty() ? Varyings.POSITION_SIZE + varyings.count() : 0));
        });
    }

    private Values input(Port port, Value vertex, Values strides) {
        if (port.isBuiltIn()) {
            return Values.of(port.name().equals("gl_VertexID") ? vertex : vertex.like(0));
        }
        int location = locationOf(port, shader);
        Buffer attribute = new Buffer(FIRST_ATTRIBUTE + location, true, false);
        Value start = vertex.times(strides.get(location));
        Code out = vertex.code();
        return Values.of(
                port.type().size(),
                i -> i < SIZES.get(location) ? out.load(attribute, start.plus(i)) : out.constant(i == 3 ? 1f : 0f));
    }

    private static int locationOf(Port input, CompiledShader shader) {
        int location = shader.locationOf(input).orElse(ATTRIBUTES.indexOf(input.name()));
        if (location < 0) {
            throw shader.error(input, Spelling.unknown("vertex input", input.name(), ATTRIBUTES));
        }
        if (location >= ATTRIBUTES.size()) {
            throw shader.error(input, Text.of("glsl.location", location));
        }
        if (!input.type().name().matches("float|vec\\d")) {
            throw shader.error(
                    input,
                    Text.of(
                            "glsl.inputType",
                            ATTRIBUTES.get(location),
                            SIZES.get(location),
                            input.type().name()));
        }
        return location;
    }

    private void writeOutputs(Translator translator, Value start) {
        Map<String, Values> outputs = new HashMap<>();
        shader.outputs().forEach(port -> outputs.put(port.name(), translator.get(port)));
        Values position = outputs.get("gl_Position");
        if (position == null) {
            throw shader.source().error(0, Text.of("glsl.noPosition"));
        }
        Code out = translator.code();
        IntStream.range(0, Varyings.POSITION_SIZE).forEach(i -> out.store(OUTPUT, start.plus(i), position.get(i)));
        varyings.places().forEach((component, place) -> {
            Values whole = outputs.get(component.name());
            Value value = whole == null || component.index() >= whole.size()
                    ? out.constant(0f)
                    : whole.get(component.index());
            // Times w, it can be clipped and blended as the others are, and the division by w that follows cancels.
            out.store(
                    OUTPUT,
                    start.plus(place),
                    component.interpolation() == Interpolation.NOPERSPECTIVE ? value.times(position.get(3)) : value);
        });
    }
}
