package shadowlab.glsl;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shadowlab.collections.Memoiser;
import shadowlab.geometry.Mesh;

/** A vertex shader and a fragment shader, linked and made into classes. */
public final class Program {
    private record Parts(CompiledShader vertex, CompiledShader fragment, Specialisation specialisation) {}

    private static final Memoiser<Parts, Program> KNOWN = new Memoiser<>(256, Program::new);

    private final Parts parts;
    private final UniformLayout layout;
    private final VertexStage vertex;
    private final FragmentStage fragment;
    private @Nullable VertexStage tracedVertex;

    private Program(Parts parts) {
        this.parts = parts;
        FragmentOutput wanted = parts.specialisation().wanted();
        layout = new UniformLayout(List.of(parts.vertex(), parts.fragment()), parts.specialisation());
        fragment = new FragmentStage(parts.fragment(), layout, wanted);
        // A trace reports every varying, even one that the shader itself never reads.
        if (wanted != FragmentOutput.Colour.TRACED && !(wanted instanceof FragmentOutput.Watch)) {
            Varyings.check(
                    parts.vertex(),
                    parts.fragment(),
                    fragment.varyings().places().keySet().stream()
                            .map(Varyings.Component::name)
                            .collect(Collectors.toSet()));
        }
        vertex = new VertexStage(parts.vertex(), layout, fragment.varyings(), false);
    }

    public static Program of(CompiledShader vertex, CompiledShader fragment, Specialisation specialisation) {
        return KNOWN.get(new Parts(vertex, fragment, specialisation));
    }

    public CompiledShader vertexShader() {
        return parts.vertex();
    }

    public CompiledShader fragmentShader() {
        return parts.fragment();
    }

    private synchronized VertexStage tracedVertex() {
        if (tracedVertex == null) {
            tracedVertex = new VertexStage(parts.vertex(), layout, new Varyings(List.of()), true);
        }
        return tracedVertex;
    }

    /** If so, vertices that differ only in their normals or the like need not be shaded apart. */
    public boolean needsOnlyPositions() {
        return vertex.needsOnlyPositions();
    }

    /** How many numbers a vertex has after the four of its position. */
    public int varyings() {
        return fragment.varyings().count();
    }

    public boolean discards() {
        return fragment.discards();
    }

    public boolean writesDepth() {
        return fragment.writesDepth();
    }

    /** Whether all of a draw's fragments are kept, and have the same colour. */
    public boolean isConstant() {
        return fragment.isConstant();
    }

    public boolean looksUp(String sampler) {
        return vertex.textures().contains(sampler) || fragment.code().textures().contains(sampler);
    }

    /** Once the frame is abandoned, a shader's loop may throw {@link CancellationException}. */
    public Bound bind(Bindings bindings, BooleanSupplier abandoned) {
        return new Bound(layout.bind(bindings, this::looksUp), abandoned);
    }

    /** The program with one draw's uniforms. Any number of threads may use it. */
    public final class Bound {
        private final Object[] buffers;
        private final BooleanSupplier abandoned;

        private Bound(Object[] buffers, BooleanSupplier abandoned) {
            this.buffers = buffers;
            this.abandoned = abandoned;
        }

        public Program program() {
            return Program.this;
        }

        /** Writes each vertex's position and varyings at that vertex's place in the output. */
        public void shadeVertices(Mesh mesh, int first, int end, float[] output) {
            vertex.run(buffers, mesh, first, end, output, abandoned);
        }

        public ShaderTrace traceVertex(Mesh mesh, int index) {
            return tracedVertex().trace(buffers, mesh, index);
        }

        /** For a target of this height, and those vertices. */
        public FragmentRunner fragments(float[] vertices, ScreenPlanes planes, int height) {
            return new FragmentRunner(fragment, buffers, vertices, planes, height, abandoned);
        }
    }
}
