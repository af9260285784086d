package shadowlab.glsl.spirv;

import java.util.List;
import shadowlab.text.Keyword;

/** A GLSL type. A value of it is a flat row of numbers, with a matrix's in columns. */
public sealed interface Type {
    /** Sizes stop growing here, so that they cannot overflow. */
    int HUGE = 1 << 24;

    /** So many floats in a row. */
    static Type floats(int count) {
        return Sequence.of("float[" + count + "]", new Single(Scalar.FLOAT), count);
    }

    /** As GLSL writes it. */
    String name();

    /** How many numbers a value has. */
    int size();

    /** How many components, columns, elements or members it has. */
    default int count() {
        return 1;
    }

    default Type part(int index) {
        return this;
    }

    /** Where a part's numbers begin. */
    default int offsetOf(int index) {
        return index * part(index).size();
    }

    /** The type of the number at a place in the row. */
    default Scalar scalarAt(int place) {
        return part(0).scalarAt(place % part(0).size());
    }

    enum Scalar {
        FLOAT,
        INT,
        UINT,
        BOOL;

        public double valueOf(int bits) {
            return switch (this) {
                case FLOAT -> Float.intBitsToFloat(bits);
                case UINT -> (double) Integer.toUnsignedLong(bits);
                case INT, BOOL -> bits;
            };
        }

        public int bitsOf(double value) {
            return switch (this) {
                case FLOAT -> Float.floatToRawIntBits((float) value);
                case INT, UINT -> (int) (long) value;
                case BOOL -> value == 0 ? 0 : 1;
            };
        }
    }

    record Single(Scalar scalar) implements Type {
        @Override
        public String name() {
            return Keyword.of(scalar);
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public Scalar scalarAt(int place) {
            return scalar;
        }
    }

    /** A vector, a matrix or an array. */
    record Sequence(String name, Type element, int count, int size) implements Type {
        static Sequence of(String name, Type element, int count) {
            return new Sequence(name, element, count, (int) Math.min(HUGE, (long) count * element.size()));
        }

        @Override
        public Type part(int index) {
            return element;
        }
    }

    /** A struct, or an interface block. */
    record Struct(String name, List<Member> members, boolean isBlock, int size) implements Type {
        @Override
        public int count() {
            return members.size();
        }

        @Override
        public Type part(int index) {
            return members.get(index).type();
        }

        @Override
        public int offsetOf(int index) {
            return members.get(index).offset();
        }

        @Override
        public Scalar scalarAt(int place) {
            Member member = memberAt(place);
            return member.type().scalarAt(place - member.offset());
        }

        /** The one that holds a place in the row. */
        public Member memberAt(int place) {
            int index = members.size() - 1;
            while (offsetOf(index) > place) {
                index--;
            }
            return members.get(index);
        }
    }

    record Member(String name, Type type, int offset, Interpolation interpolation) {}

    /** Its one number says which texture it reads. */
    record Sampler(String name) implements Type {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public Scalar scalarAt(int place) {
            return Scalar.INT;
        }
    }
}
