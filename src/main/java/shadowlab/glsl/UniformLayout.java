package shadowlab.glsl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import shadowlab.glsl.scalar.Buffer;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.translate.Buffers;
import shadowlab.glsl.translate.Sampling;
import shadowlab.glsl.translate.TextureUnit;
import shadowlab.text.Text;

/** Where each uniform's numbers lie in a program's buffer of uniforms. A sampler's are its texture's sizes. */
final class UniformLayout {
    private record Slot(Port port, int offset, int unit) {}

    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final List<Slot> samplers = new ArrayList<>();
    private final Set<String> read = new HashSet<>();
    private final Specialisation specialisation;
    private int size;

    UniformLayout(List<CompiledShader> shaders, Specialisation specialisation) {
        this.specialisation = specialisation;
        for (CompiledShader shader : shaders) {
            for (Port port : shader.uniforms()) {
                if (shader.reads(port)) {
                    read.add(port.name());
                }
                Type known = slots.computeIfAbsent(port.name(), name -> add(port))
                        .port()
                        .type();
                if (!known.name().equals(port.type().name())) {
                    throw shader.error(
                            port,
                            Text.of(
                                    "glsl.uniformDiffers",
                                    port.name(),
                                    port.type().name(),
                                    known.name()));
                }
            }
        }
    }

    int bufferCount() {
        return Buffers.FIRST_TEXTURE + samplers.size();
    }

    /** The buffers for a kernel, with only the uniforms and the textures filled in, and only those that it needs. */
    Object[] bind(Bindings bindings, Predicate<String> looksUp) {
        Object[] buffers = new Object[bufferCount()];
        int[] bits = new int[size];
        buffers[Buffers.UNIFORMS.number()] = bits;
        for (Slot slot : slots.values()) {
            String name = slot.port().name();
            if (slot.port().isSampler() && looksUp.test(name)) {
                buffers[Buffers.FIRST_TEXTURE + slot.unit()] = bindTexture(slot, bindings.texture(name), bits);
            } else if (!slot.port().isSampler() && read.contains(name)) {
                List<Double> numbers = bindings.numbers(name);
                for (int i = 0; i < numbers.size(); i++) {
                    bits[slot.offset() + i] = slot.port().type().scalarAt(i).bitsOf(numbers.get(i));
                }
            }
        }
        return buffers;
    }

    /** See {@link TextureUnit} for the order of the sizes. */
    private Object bindTexture(Slot slot, List<Bindings.Texels> given, int[] bits) {
        Sampling how = samplingOf(slot);
        List<Bindings.Texels> layers = how.hasMipmaps() ? Mipmaps.of(given.get(0), how.premultiplies()) : given;
        bits[slot.offset()] = layers.size();
        for (int i = 0; i < layers.size(); i++) {
            bits[slot.offset() + 1 + 2 * i] = layers.get(i).width();
            bits[slot.offset() + 2 + 2 * i] = layers.get(i).height();
        }
        return TextureUnit.Kind.of(slot.port().type()) == TextureUnit.Kind.ARRAY || how.hasMipmaps()
                ? layers.stream().map(Bindings.Texels::array).toArray()
                : layers.get(0).array();
    }

    Values valuesOf(Port port, Code code) {
        Slot slot = Objects.requireNonNull(slots.get(port.name()));
        Boolean isOn = specialisation.switches().get(port.name());
        if (isOn != null) {
            return Values.of(code.constant(isOn ? 1 : 0));
        }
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
        Sampling how = samplingOf(slot);
        return new TextureUnit(
                slot.port().name(),
                new Buffer(Buffers.FIRST_TEXTURE + number, how.format() == Sampling.Format.RGBA32F, true),
                how,
                TextureUnit.Kind.of(slot.port().type()),
                slot.offset(),
                code.constant(0));
    }

    private Sampling samplingOf(Slot slot) {
        return Objects.requireNonNull(specialisation.sampling().get(slot.port().name()));
    }

    private Slot add(Port port) {
        Slot slot = new Slot(port, size, samplers.size());
        size += port.isSampler() ? 1 + 2 * TextureUnit.MOST_LAYERS : port.type().size();
        if (port.isSampler()) {
            samplers.add(slot);
        }
        return slot;
    }
}
