package shadowlab.raster;

import java.util.Arrays;
import shadowlab.geometry.Vec4;

/** What the vertex shader made: for each vertex its clip coordinates, then its varyings. They are floats, as on a GPU. */
final class VertexBuffer {
    private static final int CLIP_SIZE = 4;

    private final int stride;
    private float[] numbers;
    private int count;

    VertexBuffer(int count, int varyings) {
        this.stride = CLIP_SIZE + varyings;
        this.numbers = new float[count * stride];
        this.count = count;
    }

    int count() {
        return count;
    }

    Vec4 clip(int vertex) {
        int at = vertex * stride;
        return new Vec4(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
    }

    void setClip(int vertex, Vec4 clip) {
        int at = vertex * stride;
        numbers[at] = (float) clip.x();
        numbers[at + 1] = (float) clip.y();
        numbers[at + 2] = (float) clip.z();
        numbers[at + 3] = (float) clip.w();
    }

    float varying(int vertex, int slot) {
        return numbers[vertex * stride + CLIP_SIZE + slot];
    }

    void setVarying(int vertex, int slot, double value) {
        numbers[vertex * stride + CLIP_SIZE + slot] = (float) value;
    }

    /** Adds the vertex where clipping cuts an edge. Before the divide by w, a straight blend is exact. */
    int between(int from, int to, double t) {
        if ((count + 1) * stride > numbers.length) {
            numbers = Arrays.copyOf(numbers, (count + count / 4 + 64) * stride);
        }
        for (int i = 0; i < stride; i++) {
            double start = numbers[from * stride + i];
            numbers[count * stride + i] = (float) (start + t * (numbers[to * stride + i] - start));
        }
        return count++;
    }
}
