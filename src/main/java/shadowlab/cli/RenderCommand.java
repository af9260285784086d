package shadowlab.cli;

import java.awt.image.BufferedImage;
import java.io.File;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.effect.Effect;
import shadowlab.error.BadInput;
import shadowlab.export.ExportFigure;
import shadowlab.figure.Backdrop;
import shadowlab.io.AtomicFile;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.render.SubSceneSupport;
import shadowlab.scene.Scene;
import shadowlab.scene.ScreenSettings;
import shadowlab.ui.view.StillPicture;
import shadowlab.ui.view.SubSceneRenderer;

@Command(name = "render", description = "Draws a scene, without marks, to a PNG file.")
final class RenderCommand implements Callable<Integer> {
    /** The largest texture that JavaFX makes. */
    private static final int LARGEST_SIDE = 4096;

    /** Smoothing takes nine samples a pixel, which a larger picture has no memory for, and little need of. */
    private static final int MOST_SMOOTHED_PIXELS = 1920 * 1200;

    enum Buffer {
        COLOUR,
        MASK,
        DEPTH,
        STENCIL
    }

    enum Renderer {
        SOFTWARE,
        SUBSCENE
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SCENE|EFFECT",
            description = "A scene file, in YAML or JSON; or an effect file, for a default scene.")
    private String file;

    @Option(names = "--out", required = true, paramLabel = "F.png", description = "The file to write.")
    private File out;

    @Option(names = "--size", paramLabel = "WxH", description = "In pixels; 960x640 by default.")
    private String size = "960x640";

    @Option(
            names = "--buffer",
            paramLabel = "colour|mask|depth|stencil",
            description = "The picture; white where the shadow or the projection falls; or a buffer.")
    private Buffer buffer = Buffer.COLOUR;

    @Option(
            names = "--renderer",
            paramLabel = "software|subscene",
            description = "The default needs no display; subscene is JavaFX's 3D.")
    private Renderer renderer = Renderer.SOFTWARE;

    @Option(
            names = "--samples",
            paramLabel = "1|4|9",
            description =
                    "Samples a pixel of the colour picture. With 1, it is exactly the framebuffer, with no grid on the floor.")
    private @Nullable Integer samples;

    @Override
    public Integer call() {
        Matcher sides = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})").matcher(size);
        int width = sides.matches() ? Integer.parseInt(sides.group(1)) : 0;
        int height = sides.matches() ? Integer.parseInt(sides.group(2)) : 0;
        if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_SIDE) {
            throw new ParameterException(
                    spec.commandLine(), "--size must be like 960x640, with each side from 1 to " + LARGEST_SIDE);
        }
        if (renderer == Renderer.SUBSCENE && (buffer == Buffer.DEPTH || buffer == Buffer.STENCIL)) {
            throw new ParameterException(
                    spec.commandLine(), "Only the software renderer can show its depth and stencil");
        }
        if (samples != null
                && (renderer == Renderer.SUBSCENE || !Set.of(1, 4, 9).contains(samples))) {
            throw new ParameterException(
                    spec.commandLine(), "--samples must be 1, 4 or 9, and is only for the software renderer");
        }
        Scene scene = SceneReader.read(Source.onDisk(file));
        ReadLog.current().requireUnread(out);
        omissionIn(scene).ifPresent(it -> ReadLog.warn(Source.onDisk(file), it));

        BufferedImage picture =
                renderer == Renderer.SOFTWARE ? inSoftware(scene, width, height) : inSubScene(scene, width, height);
        AtomicFile.write(out, png -> png.write(ExportFigure.png(picture)));
        return 0;
    }

    /** Why an effect's picture will have no shadow. */
    private Optional<String> omissionIn(Scene scene) {
        Optional<Effect> effect = Techniques.of(scene).usersEffect(scene);
        if (effect.isEmpty() && scene.technique().equals(Techniques.CUSTOM)) {
            return Optional.of("the technique is 'custom', but the scene has no 'effect'");
        }
        return effect.filter(it -> buffer == Buffer.MASK
                        && it.passes().stream()
                                .allMatch(pass -> pass.settings().mask().isEmpty()))
                .map(it -> "the mask is empty, since no pass has '#pragma mask'");
    }

    /** A coarse scene is drawn at its own few rows, and then blown up. */
    private BufferedImage inSoftware(Scene scene, int width, int height) {
        ScreenSettings screen = scene.screen();
        RenderRequest request = screen.coarse()
                ? RenderRequest.of(
                        scene,
                        Math.max(1, Math.round((float) width * screen.rows() / height)),
                        screen.rows(),
                        buffer == Buffer.MASK)
                : RenderRequest.of(scene, width, height, buffer == Buffer.MASK);

        BufferedImage picture =
                switch (buffer) {
                    case COLOUR ->
                        screen.coarse() ? request.render().colour(1) : colour(request, (long) width * height);
                    case MASK -> request.render().colour(1);
                    case DEPTH -> request.render().depth();
                    case STENCIL -> request.render().stencil();
                };
        return Backdrop.behind(picture, width, height, buffer == Buffer.MASK);
    }

    private BufferedImage colour(RenderRequest request, long pixels) {
        if (samples == null) {
            return smoothed(request.withGrid(), request.samplesUpTo(pixels <= MOST_SMOOTHED_PIXELS ? 3 : 1));
        }
        return smoothed(samples == 1 ? request : request.withGrid(), (int) Math.sqrt(samples));
    }

    private BufferedImage smoothed(RenderRequest request, int side) {
        try {
            return request.render(side, () -> false).colour(side);
        } catch (OutOfMemoryError tooLarge) {
            if (side == 1) {
                throw BadInput.outOfMemory(file);
            }
            BufferedImage coarser = smoothed(request, side - 1);
            ReadLog.warn(
                    Source.onDisk(file), "memory is short, so edges are less smooth; start Java with a larger -Xmx");
            return coarser;
        }
    }

    private BufferedImage inSubScene(Scene scene, int width, int height) {
        if (!SubSceneSupport.canDraw(scene)) {
            throw new BadInput(file, "JavaFX's 3D cannot draw this scene truly; leave out --renderer subscene");
        }
        if (!SubSceneRenderer.hasRoomFor(scene, 1)) {
            throw new BadInput(
                    file,
                    "there is not enough memory for JavaFX's 3D to draw this scene; leave out --renderer subscene, or start Java with a larger -Xmx");
        }
        return FxRuntime.callWith3d(() -> StillPicture.of(scene, width, height, buffer == Buffer.MASK));
    }
}
