package shadowlab.glsl.translate;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import shadowlab.asset.Wrap;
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

    private static final float HALVES = 0x1.8p22f;

    /** Each texel is handed to a function before any are blended, which is where a shadow sampler compares. */
    Values sample(Values uv, Values offset, UnaryOperator<Values> each) {
        Values place = Values.of(
                2, i -> isRectangle ? uv.get(i) : uv.get(i).times(size.get(i).toFloat()));
        if (!sampling.isLinear()) {
            Values texel = place.map(TextureUnit::floor).zip(offset, Value::plus);
            return each.apply(texel(wrapped(texel.get(0), 0), wrapped(texel.get(1), 1)));
        }
        Values centred = place.map(it -> it.plus(-0.5));
        Values corner = centred.map(TextureUnit::floor);
        Values share = centred.minus(corner.map(Value::toFloat));
        Values first = corner.zip(offset, Value::plus);
        Value left = wrapped(first.get(0), 0);
        Value right = wrapped(first.get(0).plus(1), 0);
        Function<Value, Values> row = y -> mix(each.apply(texel(left, y)), each.apply(texel(right, y)), share.get(0));
        return mix(
                row.apply(wrapped(first.get(1), 1)),
                row.apply(wrapped(first.get(1).plus(1), 1)),
                share.get(1));
    }

    Values fetch(Values texel) {
        return texel(clamped(texel.get(0), 0), clamped(texel.get(1), 1));
    }

    /**
     * Several times quicker than a floor and a cast, and right for two million texels each way. Near the constant, floats
     * are half a unit apart, so the sum's low bits count halves. Taking a quarter off first makes it round down.
     */
    private static Value floor(Value x) {
        Value bits = x.plus(-0.25).plus(HALVES).reinterpreted(false);
        return bits.apply(Op.SHR, bits.like(1)).plus(-(Float.floatToRawIntBits(HALVES) >> 1));
    }

    private static Values mix(Values from, Values to, Value share) {
        return from.zip(to, (a, b) -> a == b ? a : a.mix(b, share));
    }

    private Value clamped(Value index, int axis) {
        return index.clamp(index.like(0), size.get(axis).plus(-1));
    }

    /** For a border, an index may still be outside. */
    private Value wrapped(Value index, int axis) {
        Value count = size.get(axis);
        return switch (sampling.wrap()) {
            case CLAMP -> clamped(index, axis);
            case BORDER -> index;
            case REPEAT -> index.call("modulo", count);
            case MIRROR ->
                index.call("modulo", count.times(2))
                        .min(index.like(-1).minus(index).call("modulo", count.times(2)));
        };
    }

    /** The border is a texel whose bits are all 0. That is clear for a colour, and 1 for a depth. */
    private Values texel(Value x, Value y) {
        Code code = x.code();
        boolean hasBorder = sampling.wrap() == Wrap.BORDER;
        Value at = hasBorder
                ? code.call("texelIndex", x, y, size.get(0), size.get(1))
                : size.get(1).plus(-1).minus(y).times(size.get(0)).plus(x);
        UnaryOperator<Value> load = index -> hasBorder ? code.loadOrZero(texels, index) : code.load(texels, index);
        if (sampling.format() == Sampling.Format.RGBA32F) {
            Value first = at.times(4);
            return Values.of(4, i -> load.apply(first.plus(i)));
        }
        Value bits = load.apply(at);
        if (sampling.format() == Sampling.Format.DEPTH) {
            Value depth = bits.like(Sampling.FARTHEST).minus(bits).toFloat().times(1.0 / Sampling.FARTHEST);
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
