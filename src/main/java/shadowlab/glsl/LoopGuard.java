package shadowlab.glsl;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.glsl.jvm.Kernel;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** Ends a loop that runs away, or whose frame is no longer wanted. */
class LoopGuard implements Kernel.Host {
    private final StageSource source;
    private final BooleanSupplier abandoned;

    LoopGuard(StageSource source, BooleanSupplier abandoned) {
        this.source = source;
        this.abandoned = abandoned;
    }

    @Override
    public void poll() {
        if (abandoned.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    @Override
    public RuntimeException runaway(int line) {
        return source.error(
                line,
                Text.of(
                        "glsl.runaway." + Keyword.of(source.stage()),
                        String.format(Locale.ROOT, "%,d", Kernel.MOST_TURNS)));
    }
}
