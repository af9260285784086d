package shadowlab.glsl.translate;

import static org.lwjgl.util.spvc.Spv.*;

import java.util.Optional;
import java.util.function.IntFunction;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Instruction;

/** GLSL's texture functions. A texture has one level, so a bias, a level or a gradient changes nothing. */
record TextureCalls(IntFunction<TextureUnit> units, IntFunction<Values> values) {
    Optional<Values> call(Instruction it) {
        return Optional.ofNullable(
                switch (it.opcode()) {
                    case SpvOpImage -> operand(it, 2);
                    case SpvOpImageQuerySize, SpvOpImageQuerySizeLod -> unit(it).dimensions();
                    case SpvOpImageFetch ->
                        unit(it).at(operand(it, 3))
                                .fetch(operand(it, 3)
                                        .slice(0, Math.min(2, operand(it, 3).size()))
                                        .zip(offset(it, 4), Value::plus));
                    case SpvOpImageSampleImplicitLod, SpvOpImageSampleExplicitLod -> sample(it, operand(it, 3));
                    case SpvOpImageSampleProjImplicitLod, SpvOpImageSampleProjExplicitLod -> sample(it, divided(it, 3));
                    case SpvOpImageSampleDrefImplicitLod, SpvOpImageSampleDrefExplicitLod ->
                        compare(it, operand(it, 3), operand(it, 4).first());
                    case SpvOpImageSampleProjDrefImplicitLod, SpvOpImageSampleProjDrefExplicitLod ->
                        compare(it, divided(it, 3), divided(it, 4).first());
                    default -> null;
                });
    }

    private Values sample(Instruction it, Values uv) {
        return unit(it).at(uv).sample(uv, offset(it, 4), texel -> texel);
    }

    private Values compare(Instruction it, Values uv, Value depth) {
        Value reference = depth.clamp(depth.like(0), depth.like(1));
        return unit(it).at(uv)
                .sample(
                        uv,
                        offset(it, 5),
                        texel -> Values.of(reference.atMost(texel.first()).select(depth.like(1), depth.like(0))));
    }

    /** glslang puts the divisor straight after the two coordinates. */
    private Values divided(Instruction it, int index) {
        return operand(it, index).times(operand(it, 3).get(2).reciprocal());
    }

    /** Of the optional operands that GLSL 3.30 can give, the offset comes last. */
    private Values offset(Instruction it, int maskAt) {
        boolean isGiven = it.count() > maskAt
                && (it.operand(maskAt) & (SpvImageOperandsConstOffsetMask | SpvImageOperandsOffsetMask)) != 0;
        return isGiven
                ? operand(it, it.count() - 1)
                : Values.of(operand(it, 2).first().like(0));
    }

    private TextureUnit unit(Instruction it) {
        return units.apply(operand(it, 2).first().number());
    }

    private Values operand(Instruction it, int index) {
        return values.apply(it.operand(index));
    }
}
