package shadowlab.glsl;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.glsl.jvm.Kernel;

/** Shades runs of one draw's fragments. It is for one thread. */
@SuppressWarnings("EnumOrdinal") // The enums' orders are the layouts of two buffers.
public final class FragmentRunner {
    /** A run's rows must fit the processor's first cache. */
    public static final int LONGEST_RUN = 512;

    /** In a shorter run, starting a loop for each operation takes longer than vector instructions save. */
    private static final int SHORTEST_IN_ROWS = 64;

    private final FragmentStage stage;
    private final Host host;
    private final Kernel kernel;
    private final Object[] buffers;
    private final int[] wholes = new int[FragmentInputs.Whole.values().length];
    private final float[] reals = new float[FragmentInputs.Real.values().length];
    private final FragmentResults results;
    private final ScreenPlanes planes;
    private final Quad quad;
    private final int height;
    private final int stride;
    private RowCode.@Nullable Instance inRows;
    private @Nullable Tracer tracer;

    private float[] corners;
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
            int height,
            BooleanSupplier abandoned) {
        this.stage = stage;
        this.planes = planes;
        this.height = height;
        corners = vertices;
        stride = Varyings.POSITION_SIZE + stage.varyings().count();
        quad = stage.newQuad();
        buffers = stage.code().buffersFrom(bound);
        // The last place is for the neighbours that run only for their derivatives.
        results = new FragmentResults(LONGEST_RUN + 1, buffers);
        buffers[FragmentInputs.WHOLES.number()] = wholes;
        buffers[FragmentInputs.REALS.number()] = reals;
        buffers[FragmentInputs.VERTICES.number()] = vertices;
        buffers[FragmentInputs.CORNERS.number()] = vertices;
        reals[FragmentInputs.Real.HEIGHT.ordinal()] = (float) height;
        host = new Host(stage.code().source(), abandoned);
        kernel = stage.type().prepared(buffers, host);
    }

    /** Every run fills these again. */
    public FragmentResults results() {
        return results;
    }

    /** Flat varyings come from the provoking vertex, which is the last one of the triangle before it was clipped. */
    public void beginTriangle(int number, boolean isFront, int provoking) {
        set(FragmentInputs.Whole.TRIANGLE, number);
        set(FragmentInputs.Whole.FRONT, isFront ? 1 : 0);
        set(FragmentInputs.Whole.PROVOKING, provoking * stride);
    }

    @SuppressWarnings("ReferenceEquality")
    public void setCorners(float[] vertices, double[] oneOverW, int a, int b, int c) {
        if (vertices != corners) {
            corners = vertices;
            buffers[FragmentInputs.CORNERS.number()] = vertices;
        }
        set(FragmentInputs.Whole.A, a * stride);
        set(FragmentInputs.Whole.B, b * stride);
        set(FragmentInputs.Whole.C, c * stride);
        aOverW = oneOverW[a];
        bOverW = oneOverW[b];
        cOverW = oneOverW[c];
    }

    /** The runs that follow are in this row. They count from this column, so no result depends on how a row is cut up. */
    public void beginRow(int x, int y) {
        origin = x;
        row = y;
        aim(y);
    }

    public void shade(int x, int count) {
        if (quad.rounds() > 0) {
            for (int i = 0; i < count; i++) {
                if (i == 0 || (x + i) % 2 == 0) {
                    recordQuad(x + i);
                }
                runLane(x + i, row, i);
            }
        } else if (count < SHORTEST_IN_ROWS) {
            select(x, 0, count);
            kernel.run();
        } else {
            select(x, 0, count);
            inRows().run(corners);
        }
    }

    /** Shades one fragment into the first place. There are steps only if the program was linked to be traced. */
    public ShaderTrace trace(int x) {
        recordQuad(x);
        Tracer listening = new Tracer(stage.sites());
        tracer = listening;
        runLane(x, row, 0);
        tracer = null;
        return listening.trace();
    }

    private RowCode.Instance inRows() {
        if (inRows == null) {
            inRows = stage.rowCode().new Instance(buffers, host);
        }
        return inRows;
    }

    private void recordQuad(int x) {
        int bottom = height - 1 - ((height - 1 - row) & ~1);
        for (int i = 0; i < quad.rounds() * Quad.LANES; i++) {
            int y = bottom - i / 2 % 2;
            if (i % 2 == 0) {
                aim(y);
            }
            runLane((x & ~1) + i % 2, y, LONGEST_RUN);
        }
        aim(row);
    }

    private void runLane(int x, int y, int place) {
        quad.beginLane((x & 1) + 2 * ((height - 1 - y) & 1));
        select(x, place, 1);
        kernel.run();
        quad.endLane();
    }

    /** So many fragments from a column on, with their results from a place on. */
    private void select(int x, int place, int count) {
        set(FragmentInputs.Whole.FIRST, place);
        set(FragmentInputs.Whole.END, place + count);
        reals[FragmentInputs.Real.SKIPPED.ordinal()] = (float) (x - origin - place);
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

    private void set(FragmentInputs.Whole which, int value) {
        wholes[which.ordinal()] = value;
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

        @Override
        public void runRows() {
            inRows().runSteps(wholes[FragmentInputs.Whole.END.ordinal()]);
        }
    }
}
