package shadowlab.io.model;

import java.util.Arrays;

/** Numbers an OBJ's distinct corners. It holds only ints, in a tenth of the memory that a HashMap would take. */
final class ObjVertexIndex {
    private int[] triples = new int[48];

    /** A corner's number plus 1, or 0. At most half are taken. */
    private int[] slots = new int[32];

    private int size;

    /** The numbers of a position, a texture coordinate and a normal. The last two are −1 if there is none. */
    record Corner(int position, int uv, int normal) {}

    int size() {
        return size;
    }

    Corner get(int number) {
        return new Corner(triples[3 * number], triples[3 * number + 1], triples[3 * number + 2]);
    }

    int numberOf(Corner corner) {
        if (2 * size == slots.length) {
            grow();
        }
        int slot = slotOf(corner);
        if (slots[slot] == 0) {
            triples[3 * size] = corner.position();
            triples[3 * size + 1] = corner.uv();
            triples[3 * size + 2] = corner.normal();
            slots[slot] = ++size;
        }
        return slots[slot] - 1;
    }

    private int slotOf(Corner corner) {
        long hash =
                ((corner.position() * 0x10000019L + corner.uv()) * 0x10000019L + corner.normal()) * 0x9E3779B97F4A7C15L;
        int slot = (int) (hash >>> 36) & (slots.length - 1);
        while (slots[slot] != 0 && !get(slots[slot] - 1).equals(corner)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        triples = Arrays.copyOf(triples, 2 * triples.length);
        slots = new int[2 * slots.length];
        for (int i = 0; i < size; i++) {
            slots[slotOf(get(i))] = i + 1;
        }
    }
}
