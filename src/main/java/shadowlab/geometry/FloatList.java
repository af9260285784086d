package shadowlab.geometry;

import java.util.Arrays;

/** A list of floats that grows, without a box for each. */
public final class FloatList {
    private float[] values = new float[48];
    private int size;

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = (float) value;
    }

    public void add(Vec3 vector) {
        add(vector.x());
        add(vector.y());
        add(vector.z());
    }

    public float get(int index) {
        return values[index];
    }

    /** The list's numbers taken in threes. */
    public Vec3 vector(int index) {
        return new Vec3(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
    }

    public int size() {
        return size;
    }

    public float[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
