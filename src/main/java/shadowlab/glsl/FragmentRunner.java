package shadowlab.glsl;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.glsl.jvm.Kernel;

/** Shades runs of one draw's fragments. It is for one thread. */
@SuppressWarnings("EnumOrdinal") // The enums' orders are the layouts of two buffers.
public final class FragmentRunner {
    /** A fragment's results are red, green, blue and alpha; its depth, if it writes one; and 1 if it was discarded. */
    public static final int STRIDE = 6;

    public static final int DEPTH = 4;
    public static final int DISCARDED = 5;

    private final FragmentStage stage;
    private final Kernel kernel;
    private final Object[] buffers;
    private final int[] wholes = new int[FragmentInputs.Whole.values().length];
    private final float[] reals = new float[FragmentInputs.Real.values().length];
    private final float[] results;
    private final float[] spare;
    private final ScreenPlanes planes;
    private final Quad quad;
    private final int height;
    private final int stride;
    private @Nullable Tracer tracer;

    private double aOverW;
    private double bOverW;
    private double cOverW;
    private int origin;
    private int row;

    FragmentRunner(
            FragmentStage stage,
            Object[] bound,
            float[] vertices,
            ScreenPlanes planes,
            int width,
            int height,
            BooleanSupplier abandoned) {
        this.stage = stage;
        this.planes = planes;
        this.height = height;
        stride = Varyings.POSITION_SIZE + stage.varyings().count();
        quad = stage.newQuad();
        results = new float[STRIDE * (width + 1)];
        spare = new float[quad.rounds() == 0 ? 0 : results.length];
        buffers = stage.code().buffersFrom(bound);
        buffers[FragmentInputs.WHOLES.number()] = wholes;
        buffers[FragmentInputs.REALS.number()] = reals;
        buffers[FragmentInputs.VERTICES.number()] = vertices;
        buffers[FragmentInputs.CORNERS.number()] = vertices;
        buffers[FragmentStage.OUTPUT.number()] = results;
        reals[FragmentInputs.Real.HEIGHT.ordinal()] = (float) height;
        kernel = stage.code().type().prepared(buffers, new Host(stage.code().source(), abandoned));
    }

    /** The array that every run fills. */
    public float[] results() {
        return results;
    }

    /** Where the results of the fragment in a column of the current row begin. */
    public int placeOf(int x) {
        return STRIDE * (x - origin);
    }

    /** Flat varyings come from the provoking vertex, which is the last one of the triangle before it was clipped. */
    public void beginTriangle(int number, boolean isFront, int provoking) {
        wholes[FragmentInputs.Whole.TRIANGLE.ordinal()] = number;
        wholes[FragmentInputs.Whole.FRONT.ordinal()] = isFront ? 1 : 0;
        wholes[FragmentInputs.Whole.PROVOKING.ordinal()] = provoking * stride;
    }

    public void setCorners(float[] vertices, double[] oneOverW, int a, int b, int c) {
        buffers[FragmentInputs.CORNERS.number()] = vertices;
        wholes[FragmentInputs.Whole.A.ordinal()] = a * stride;
        wholes[FragmentInputs.Whole.B.ordinal()] = b * stride;
        wholes[FragmentInputs.Whole.C.ordinal()] = c * stride;
        aOverW = oneOverW[a];
        bOverW = oneOverW[b];
        cOverW = oneOverW[c];
    }

    /** The runs that follow are in this row, from this column on. */
    public void beginRow(int x, int y) {
        origin = x & ~1;
        row = y;
        aim(y);
    }

    public void shade(int first, int end) {
        if (quad.rounds() == 0) {
            run(first, end);
            return;
        }
        for (int x = first; x < end; x++) {
            if (x == first || x % 2 == 0) {
                recordQuad(x);
            }
            runLane(x, row);
        }
    }

    /** Shades one fragment. There are assignments only if the program was linked to be traced. */
    public List<Tracer.Assignment> trace(int x) {
        recordQuad(x);
        Tracer listening = new Tracer(stage.sites());
        tracer = listening;
        runLane(x, row);
        tracer = null;
        return listening.assignments();
    }

    private void recordQuad(int x) {
        int bottom = height - 1 - ((height - 1 - row) & ~1);
        buffers[FragmentStage.OUTPUT.number()] = spare;
        for (int i = 0; i < quad.rounds() * Quad.LANES; i++) {
            int y = bottom - i / 2 % 2;
            if (i % 2 == 0) {
                aim(y);
            }
            runLane((x & ~1) + i % 2, y);
        }
        buffers[FragmentStage.OUTPUT.number()] = results;
        aim(row);
    }

    private void runLane(int x, int y) {
        quad.beginLane((x & 1) + 2 * ((height - 1 - y) & 1));
        run(x, x + 1);
        quad.endLane();
    }

    private void run(int first, int end) {
        wholes[FragmentInputs.Whole.FIRST.ordinal()] = first - origin;
        wholes[FragmentInputs.Whole.END.ordinal()] = end - origin;
        kernel.run();
    }

    private void aim(int y) {
        double a = planes.shareOfA(origin, y);
        double b = planes.shareOfB(origin, y);
        double aStep = planes.shareOfA(origin + 1, y) - a;
        double bStep = planes.shareOfB(origin + 1, y) - b;
        double depth = planes.windowDepth(origin, y);
        set(FragmentInputs.Real.A_OVER_W, a * aOverW, aStep * aOverW);
        set(FragmentInputs.Real.B_OVER_W, b * bOverW, bStep * bOverW);
        set(
                FragmentInputs.Real.ONE_OVER_W,
                cOverW + a * (aOverW - cOverW) + b * (bOverW - cOverW),
                aStep * (aOverW - cOverW) + bStep * (bOverW - cOverW));
        set(FragmentInputs.Real.DEPTH, depth, planes.windowDepth(origin + 1, y) - depth);
        set(FragmentInputs.Real.X, origin + 0.5, height - y - 0.5);
    }

    private void set(FragmentInputs.Real which, double value, double next) {
        reals[which.ordinal()] = (float) value;
        reals[which.ordinal() + 1] = (float) next;
    }

    private final class Host extends LoopGuard {
        Host(StageSource source, BooleanSupplier abandoned) {
            super(source, abandoned);
        }

        @Override
        public float derivative(int site, int axis, float value) {
            return quad.derivative(site, axis, value);
        }

        @Override
        public void report(int site, int bits) {
            if (tracer != null) {
                tracer.report(site, bits);
            }
        }
    }
}
