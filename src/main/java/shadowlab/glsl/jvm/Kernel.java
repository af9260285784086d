package shadowlab.glsl.jvm;

import java.util.Arrays;

/** The base of the class that is made for a shader. An instance holds one draw's values, and is for one thread. */
public abstract class Kernel {
    /** The turns of all the loops of one vertex or fragment. */
    public static final int MOST_TURNS = 100_000;

    private static final int TURNS_BETWEEN_ASKING = 1024;

    /** What a running shader needs of its caller. */
    public interface Host {
        /** Now and then, in a loop. It may throw, to end the draw. */
        void poll();

        /** What to throw for a loop at this line. */
        RuntimeException runaway(int line);

        default float derivative(int site, int axis, float value) {
            return 0;
        }

        /** One of the numbers that an assignment has stored. */
        default void report(int site, int bits) {}

        /** The arithmetic that has been moved out of the loop over fragments. */
        default void runRows() {}
    }

    /** A float[] or an int[] for each buffer's number, or an array of those for a texture that has layers. */
    protected final Object[] buffers;

    private final Host host;
    private int ticks;

    protected Kernel(Object[] buffers, Host host) {
        this.buffers = buffers;
        this.host = host;
    }

    /** Works out all that depends only on uniforms. */
    public abstract void prepare();

    public abstract void run();

    protected final void turn(int turns, int line) {
        if (turns > MOST_TURNS || ++ticks % TURNS_BETWEEN_ASKING == 0) {
            check(turns, line);
        }
    }

    protected final float derivative(int site, int axis, float value) {
        return host.derivative(site, axis, value);
    }

    protected final void report(int site, int bits) {
        host.report(site, bits);
    }

    protected final void runRows() {
        host.runRows();
    }

    /** A negative index gives 0. */
    protected final int intInLayer(int buffer, int layer, int index) {
        return index < 0 ? 0 : ((int[]) ((Object[]) buffers[buffer])[layer])[index];
    }

    protected final float floatInLayer(int buffer, int layer, int index) {
        return index < 0 ? 0 : ((float[]) ((Object[]) buffers[buffer])[layer])[index];
    }

    protected final void clear(int buffer, int first, int end) {
        Arrays.fill((int[]) buffers[buffer], first, end, 0);
    }

    private void check(int turns, int line) {
        if (turns > MOST_TURNS) {
            throw host.runaway(line);
        }
        host.poll();
    }
}
