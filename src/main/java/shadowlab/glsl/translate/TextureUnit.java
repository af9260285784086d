package shadowlab.glsl.translate;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import shadowlab.glsl.scalar.Buffer;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Op;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;

/**
 * Writes the code that looks a texture up, by section 3.8 of OpenGL 3.3's specification. There are no mipmaps.
 *
 * @param size the width and height, as ints
 * @param isRectangle whether coordinates count texels, and do not run from 0 to 1
 */
public record TextureUnit(Buffer texels, Sampling sampling, Values size, boolean isRectangle) {
    private static final int FARTHEST = (1 << 24) - 1;

    /** A column or row that is in the texture, and all ones unless the border is meant instead. */
    private record Index(Value value, Value mask) {}

    /** Each texel is handed to a function before any are blended, which is where a shadow sampler compares. */
    Values sample(Values uv, Values offset, UnaryOperator<Values> each) {
        Values place = Values.of(
                2, i -> isRectangle ? uv.get(i) : uv.get(i).times(size.get(i).toFloat()));
        if (!sampling.isLinear()) {
            Values texel = place.map(it -> it.floor().toInt()).zip(offset, Value::plus);
            return each.apply(texel(wrapped(texel.get(0), 0), wrapped(texel.get(1), 1)));
        }
        Values centred = place.map(it -> it.plus(-0.5));
        Values corner = centred.map(Value::floor);
        Values share = centred.minus(corner);
        Values first = corner.map(Value::toInt).zip(offset, Value::plus);
        Index left = wrapped(first.get(0), 0);
        Index right = wrapped(first.get(0).plus(1), 0);
        Function<Index, Values> row = y -> mix(each.apply(texel(left, y)), each.apply(texel(right, y)), share.get(0));
        return mix(
                row.apply(wrapped(first.get(1), 1)),
                row.apply(wrapped(first.get(1).plus(1), 1)),
                share.get(1));
    }

    Values fetch(Values texel) {
        return texel(clamped(texel.get(0), 0), clamped(texel.get(1), 1));
    }

    private static Values mix(Values from, Values to, Value share) {
        return from.zip(to, (a, b) -> a == b ? a : a.mix(b, share));
    }

    private Index clamped(Value index, int axis) {
        return new Index(index.clamp(index.like(0), size.get(axis).plus(-1)), index.like(-1));
    }

    private Index wrapped(Value index, int axis) {
        Index clamped = clamped(index, axis);
        Value count = size.get(axis);
        return switch (sampling.wrap()) {
            case CLAMP -> clamped;
            case BORDER ->
                new Index(clamped.value(), clamped.value().equalTo(index).select(index.like(-1), index.like(0)));
            case REPEAT -> new Index(index.call("modulo", count), clamped.mask());
            case MIRROR ->
                new Index(
                        index.call("modulo", count.times(2))
                                .min(index.like(-1).minus(index).call("modulo", count.times(2))),
                        clamped.mask());
        };
    }

    /** The border is a texel whose bits are all 0. That is clear for a colour, and 1 for a depth. */
    private Values texel(Index x, Index y) {
        Code code = x.value().code();
        Value at = size.get(1).plus(-1).minus(y.value()).times(size.get(0)).plus(x.value());
        Value mask = x.mask().and(y.mask());
        if (sampling.format() == Sampling.Format.RGBA32F) {
            Value isBorder = mask.equalTo(mask.like(0));
            Value first = at.times(4);
            return Values.of(4, i -> isBorder.select(code.constant(0f), code.load(texels, first.plus(i))));
        }
        Value bits = code.load(texels, at).and(mask);
        if (sampling.format() == Sampling.Format.DEPTH) {
            // Like OpenGL's own division, this gives exactly 1 for the far plane, and a multiplication would not.
            Value depth = bits.like(FARTHEST).minus(bits).toFloat().over(code.constant((float) FARTHEST));
            return Values.of(depth, depth.like(0), depth.like(0), depth.like(1));
        }
        return Values.of(
                4,
                i -> bits.apply(Op.USHR, bits.like((48 - 8 * i) % 32))
                        .and(bits.like(255))
                        .toFloat()
                        .times(1 / 255.0));
    }
}
