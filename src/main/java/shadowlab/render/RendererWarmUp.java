package shadowlab.render;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import shadowlab.error.BadInput;
import shadowlab.registry.Techniques;

/** Starts the shader compiler in the background, so that the first software frame need not wait so long for it. */
public final class RendererWarmUp {
    private static final int SIDE = 16;

    private RendererWarmUp() {}

    public static void after(Duration delay) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, RendererWarmUp::inBackground)
                .execute(RendererWarmUp::draw);
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "renderer warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void draw() {
        try {
            RenderRequest.of(Techniques.standardScene(), SIDE, SIDE, false)
                    .withGrid()
                    .render();
        } catch (BadInput noCompiler) {
            // The first frame that is wanted will say why.
        }
    }
}
