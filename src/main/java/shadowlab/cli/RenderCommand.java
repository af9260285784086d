package shadowlab.cli;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.evaluate.Catalog;
import shadowlab.files.BadInput;
import shadowlab.files.SceneReader;
import shadowlab.files.Source;
import shadowlab.scene.Scene;
import shadowlab.ui.view.StillPicture;
import shadowlab.ui.view.SubSceneRenderer;

@Command(name = "render", description = "Draws a scene, without marks, to a PNG file.")
final class RenderCommand implements Callable<Integer> {
    /** The largest texture that JavaFX makes. */
    private static final int LARGEST_SIDE = 4096;

    enum Buffer {
        COLOUR,
        MASK
    }

    enum Renderer {
        SOFTWARE,
        SUBSCENE
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE", description = "A scene file, in YAML or JSON.")
    private String file;

    @Option(names = "--out", required = true, paramLabel = "F.png", description = "The file to write.")
    private File out;

    @Option(names = "--size", paramLabel = "WxH", description = "In pixels; 960x640 by default.")
    private String size = "960x640";

    @Option(
            names = "--buffer",
            paramLabel = "colour|mask",
            description = "The picture, or white where the shadow or the projection falls.")
    private Buffer buffer = Buffer.COLOUR;

    @Option(
            names = "--renderer",
            paramLabel = "subscene",
            description = "JavaFX's 3D, which needs a display. It must be given.")
    private Renderer renderer = Renderer.SOFTWARE;

    @Override
    public Integer call() {
        Matcher sides = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})").matcher(size);
        int width = sides.matches() ? Integer.parseInt(sides.group(1)) : 0;
        int height = sides.matches() ? Integer.parseInt(sides.group(2)) : 0;
        if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_SIDE) {
            throw new ParameterException(
                    spec.commandLine(), "--size must be like 960x640, with each side from 1 to " + LARGEST_SIDE);
        }
        if (renderer == Renderer.SOFTWARE) {
            throw new ParameterException(
                    spec.commandLine(), "This version has no software renderer; add --renderer subscene");
        }
        Scene scene = SceneReader.read(Source.onDisk(file));
        Catalog.undrawable(scene).ifPresent(cause -> {
            throw new BadInput(file, cause);
        });
        write(Desktop.call(() -> {
            if (!SubSceneRenderer.isSupported()) {
                throw new Desktop.Unavailable("machine.no3d");
            }
            return StillPicture.of(scene, width, height, buffer == Buffer.MASK);
        }));
        return 0;
    }

    private void write(BufferedImage picture) {
        try (OutputStream png = new BufferedOutputStream(new FileOutputStream(out))) {
            ImageIO.write(picture, "png", png);
        } catch (IOException unwritable) {
            throw new BadInput(out.getPath(), "the picture cannot be written: " + unwritable.getMessage());
        }
    }
}
