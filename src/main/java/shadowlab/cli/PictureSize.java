package shadowlab.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;
import shadowlab.scene.ScreenSettings;
import shadowlab.text.Text;

/** What --size gives. */
record PictureSize(int width, int height) {

    /** The largest texture that JavaFX makes. */
    private static final int LARGEST_SIDE = 4096;

    static PictureSize parse(String size, CommandSpec spec) {
        Matcher sides = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})").matcher(size);
        int width = sides.matches() ? Integer.parseInt(sides.group(1)) : 0;
        int height = sides.matches() ? Integer.parseInt(sides.group(2)) : 0;
        if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_SIDE) {
            throw new ParameterException(spec.commandLine(), Text.of("cli.badSize", LARGEST_SIDE));
        }
        return new PictureSize(width, height);
    }

    /** A coarse scene is drawn at its own few rows, to be blown up afterwards. */
    RenderRequest request(Scene scene, boolean mask) {
        ScreenSettings screen = scene.screen();
        return screen.coarse()
                ? RenderRequest.of(
                        scene, Math.max(1, Math.round((float) width * screen.rows() / height)), screen.rows(), mask)
                : RenderRequest.of(scene, width, height, mask);
    }
}
