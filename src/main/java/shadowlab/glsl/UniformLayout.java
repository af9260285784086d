package shadowlab.glsl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import shadowlab.glsl.scalar.Buffer;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.translate.Buffers;
import shadowlab.glsl.translate.Sampling;
import shadowlab.glsl.translate.TextureUnit;

/** Where each uniform's numbers lie in a program's buffer of uniforms. A sampler's are its texture's width and height. */
final class UniformLayout {
    private record Slot(Port port, int offset, int unit) {}

    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final List<Slot> samplers = new ArrayList<>();
    private final Function<String, Sampling> sampling;
    private int size;

    UniformLayout(List<CompiledShader> shaders, Function<String, Sampling> sampling) {
        this.sampling = sampling;
        for (CompiledShader shader : shaders) {
            for (Port port : shader.uniforms()) {
                Type known = slots.computeIfAbsent(port.name(), name -> add(port))
                        .port()
                        .type();
                if (!known.name().equals(port.type().name())) {
                    throw shader.error(
                            port,
                            "'" + port.name() + "' has the type " + port.type().name() + " here, but " + known.name()
                                    + " in the vertex shader");
                }
            }
        }
    }

    int bufferCount() {
        return Buffers.FIRST_TEXTURE + samplers.size();
    }

    /** The buffers for a kernel, with only the uniforms and the textures filled in. */
    Object[] bind(Bindings bindings) {
        Object[] buffers = new Object[bufferCount()];
        int[] bits = new int[size];
        buffers[Buffers.UNIFORMS.number()] = bits;
        for (Slot slot : slots.values()) {
            if (slot.port().isSampler()) {
                Bindings.Texels texels = bindings.texture(slot.port().name());
                bits[slot.offset()] = texels.width();
                bits[slot.offset() + 1] = texels.height();
                buffers[Buffers.FIRST_TEXTURE + slot.unit()] = texels.array();
            } else {
                List<Double> numbers = bindings.numbers(slot.port().name());
                for (int i = 0; i < numbers.size(); i++) {
                    bits[slot.offset() + i] = slot.port().type().scalarAt(i).bitsOf(numbers.get(i));
                }
            }
        }
        return buffers;
    }

    Values valuesOf(Port port, Code code) {
        Slot slot = Objects.requireNonNull(slots.get(port.name()));
        return port.isSampler()
                ? Values.of(code.constant(slot.unit()))
                : Values.of(
                        port.type().size(),
                        i -> code.load(Buffers.UNIFORMS, slot.offset() + i)
                                .reinterpreted(port.type().scalarAt(i) == Type.Scalar.FLOAT));
    }

    String nameOf(int unit) {
        return samplers.get(unit).port().name();
    }

    TextureUnit unit(int number, Code code) {
        Slot slot = samplers.get(number);
        Sampling how = sampling.apply(slot.port().name());
        return new TextureUnit(
                new Buffer(Buffers.FIRST_TEXTURE + number, how.format() == Sampling.Format.RGBA32F, true),
                how,
                Values.of(2, i -> code.load(Buffers.UNIFORMS, slot.offset() + i)),
                slot.port().type().name().contains("Rect"));
    }

    private Slot add(Port port) {
        Slot slot = new Slot(port, size, samplers.size());
        size += port.isSampler() ? 2 : port.type().size();
        if (port.isSampler()) {
            samplers.add(slot);
        }
        return slot;
    }
}
