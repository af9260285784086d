package shadowlab.cli;

import java.awt.image.BufferedImage;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.effect.Edit;
import shadowlab.effect.Effect;
import shadowlab.error.BadInput;
import shadowlab.export.ExportFigure;
import shadowlab.figure.Backdrop;
import shadowlab.glsl.FragmentOutput;
import shadowlab.io.AtomicFile;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.registry.Techniques;
import shadowlab.render.RenderRequest;
import shadowlab.render.SubSceneSupport;
import shadowlab.scene.Scene;
import shadowlab.text.Spelling;
import shadowlab.text.Text;
import shadowlab.ui.view.StillPicture;
import shadowlab.ui.view.SubSceneRenderer;

@Command(name = "render")
final class RenderCommand implements Callable<Integer> {

    /** Smoothing takes nine samples a pixel, which a larger picture has no memory for, and little need of. */
    private static final int MOST_SMOOTHED_PIXELS = 1920 * 1200;

    enum Buffer {
        COLOUR,
        MASK,
        VISIBILITY,
        DEPTH,
        STENCIL
    }

    enum Renderer {
        SOFTWARE,
        SUBSCENE
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE|EFFECT", descriptionKey = "cli.render.input")
    private String file;

    @Option(names = "--out", required = true, paramLabel = "F.png", descriptionKey = "cli.out")
    private File out;

    @Option(names = "--size", paramLabel = "WxH", descriptionKey = "cli.render.size")
    private String size = "960x640";

    @Option(
            names = "--buffer",
            paramLabel = "colour|mask|visibility|depth|stencil",
            descriptionKey = "cli.render.buffer")
    private Buffer buffer = Buffer.COLOUR;

    @Option(names = "--renderer", paramLabel = "software|subscene", descriptionKey = "cli.render.renderer")
    private Renderer renderer = Renderer.SOFTWARE;

    @Option(names = "--samples", paramLabel = "1|4|9", descriptionKey = "cli.render.samples")
    private @Nullable Integer samples;

    @Option(names = "--watch", paramLabel = "NAME", descriptionKey = "cli.render.watch")
    private @Nullable String watch;

    @Override
    public Integer call() {
        PictureSize sides = PictureSize.parse(size, spec);
        if (renderer == Renderer.SUBSCENE && buffer != Buffer.COLOUR && buffer != Buffer.MASK) {
            throw new ParameterException(spec.commandLine(), Text.of("cli.render.softwareOnly"));
        }
        if (samples != null
                && (renderer == Renderer.SUBSCENE || !Set.of(1, 4, 9).contains(samples))) {
            throw new ParameterException(spec.commandLine(), Text.of("cli.render.badSamples"));
        }
        if (watch != null && (renderer == Renderer.SUBSCENE || buffer != Buffer.COLOUR)) {
            throw new ParameterException(spec.commandLine(), Text.of("cli.render.badWatch"));
        }
        Scene scene = SceneReader.read(Source.onDisk(file));
        ReadLog.current().requireUnread(out);
        omissionIn(scene).ifPresent(it -> ReadLog.warn(Source.onDisk(file), it));

        BufferedImage picture = renderer == Renderer.SOFTWARE
                ? inSoftware(scene, sides)
                : inSubScene(scene, sides.width(), sides.height());
        AtomicFile.write(out, png -> png.write(ExportFigure.png(picture)));
        return 0;
    }

    /** Why an effect's picture will have no shadow. */
    private Optional<String> omissionIn(Scene scene) {
        Optional<Effect> effect = Techniques.of(scene).usersEffect(scene);
        if (effect.isEmpty() && scene.technique().equals(Techniques.CUSTOM)) {
            return Optional.of(Text.of("cli.render.noEffect"));
        }
        return effect.filter(it -> (buffer == Buffer.MASK || buffer == Buffer.VISIBILITY) && !it.hasMask())
                .map(it -> Text.of(buffer == Buffer.MASK ? "cli.render.emptyMask" : "cli.render.allWhite"));
    }

    /** A coarse scene's few pixels are blown up. */
    private BufferedImage inSoftware(Scene scene, PictureSize sides) {
        RenderRequest request = sides.request(scene, buffer == Buffer.MASK);
        BufferedImage picture = watch != null
                ? watched(request, new FragmentOutput.Watch(watch, 0))
                : switch (buffer) {
                    case COLOUR ->
                        scene.screen().coarse()
                                ? request.render().colour(1)
                                : colour(request, (long) sides.width() * sides.height());
                    case MASK -> request.render().colour(1);
                    case VISIBILITY -> request.visibilityOf(scene).render().onWhite();
                    case DEPTH -> request.render().depth();
                    case STENCIL -> request.render().stencil();
                };
        return Backdrop.behind(picture, sides.width(), sides.height(), buffer == Buffer.MASK);
    }

    /** With one sample unless more are asked for, so that each pixel is one fragment's value. */
    private BufferedImage watched(RenderRequest request, FragmentOutput.Watch variable) {
        Scene scene = request.scene();
        List<String> known = Techniques.of(scene).effect(scene, Optional.empty()).passes().stream()
                .filter(pass -> pass.settings().target().isEmpty())
                .flatMap(pass -> pass.shaders().fragment().variableNames().stream())
                .toList();
        if (!known.contains(variable.variable())) {
            throw new BadInput(
                    file, Text.of("cli.render.noVariable", Spelling.unknown("variable", variable.variable(), known)));
        }
        int side = samples == null ? 1 : (int) Math.sqrt(samples);
        return request.render(side, new Edit.Paint(variable, 0, 1), () -> false).colour(side);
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
            ReadLog.warn(Source.onDisk(file), Text.of("cli.render.lessSmooth"));
            return coarser;
        }
    }

    private BufferedImage inSubScene(Scene scene, int width, int height) {
        if (!SubSceneSupport.canDraw(scene)) {
            throw new BadInput(file, Text.of("cli.render.notIn3d"));
        }
        if (!SubSceneRenderer.hasRoomFor(scene, 1)) {
            throw new BadInput(file, Text.of("cli.render.noMemory"));
        }
        return FxRuntime.callWith3d(() -> StillPicture.of(scene, width, height, buffer == Buffer.MASK));
    }
}
