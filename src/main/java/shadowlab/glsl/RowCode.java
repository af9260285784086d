package shadowlab.glsl;

import java.util.Arrays;
import java.util.List;
import shadowlab.glsl.jvm.Kernel;
import shadowlab.glsl.jvm.KernelClass;
import shadowlab.glsl.scalar.RowStep;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Vectoriser;
import shadowlab.glsl.translate.Buffers;

/** A fragment shader's second class, for long runs. It does much of its arithmetic on whole rows. */
final class RowCode {
    private final List<RowStep> steps;
    private final int scalarCount;
    private final int rowCount;
    private final int firstBuffer;
    private final KernelClass type;

    RowCode(StageCode code, Value counter, int firstBuffer) {
        Vectoriser.Result result =
                Vectoriser.apply(code.listing(), counter, firstBuffer, buffer -> buffer >= Buffers.FIRST_TEXTURE);
        steps = result.steps();
        scalarCount = result.scalars();
        rowCount = result.rows();
        this.firstBuffer = firstBuffer;
        type = code.classFor(result.listing());
    }

    /** One thread's rows. */
    final class Instance {
        private final float[] scalars = new float[scalarCount];
        private final float[][] rows = new float[rowCount][FragmentRunner.LONGEST_RUN];
        private final Object[] buffers;
        private final Kernel kernel;

        Instance(Object[] shared, Kernel.Host host) {
            for (int i = 0; i < rows[0].length; i++) {
                rows[0][i] = (float) i;
            }
            buffers = Arrays.copyOf(shared, firstBuffer + 1 + rowCount);
            buffers[firstBuffer] = scalars;
            System.arraycopy(rows, 0, buffers, firstBuffer + 1, rowCount);
            kernel = type.prepared(buffers, host);
        }

        void run(float[] corners) {
            buffers[FragmentInputs.CORNERS.number()] = corners;
            kernel.run();
        }

        /** Whole vectors are quicker than a few floats fewer. */
        void runSteps(int fragments) {
            int count = (fragments + 7) & ~7;
            for (int i = 0; i < steps.size(); i++) {
                steps.get(i).run(rows, scalars, count);
            }
        }
    }
}
