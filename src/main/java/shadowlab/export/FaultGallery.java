package shadowlab.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.stream.Collectors;
import shadowlab.io.AtomicFile;
import shadowlab.lesson.Fault;
import shadowlab.lesson.Faults;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.text.Text;

/** The fault gallery as a Markdown page and its pictures. */
public final class FaultGallery {
    static final String PAGE = "faults.md";

    private static final int WIDTH = 330;
    private static final int HEIGHT = 220;
    private static final int GAP = 8;

    private FaultGallery() {}

    public static void writeInto(File folder) {
        folder.mkdirs();
        AtomicFile.write(new File(folder, PAGE), page());
        Faults.all()
                .forEach(fault -> AtomicFile.write(new File(folder, fileOf(fault)), out -> {
                    if (fault.moves().isPresent()) {
                        GifWriter.write(fault.frames(), Fault.SECONDS_A_FRAME, frame -> pair(fault, frame), out);
                    } else {
                        out.write(ExportFigure.png(pair(fault, 0)));
                    }
                }));
    }

    static String fileOf(Fault fault) {
        return fault.id() + (fault.moves().isPresent() ? ".gif" : ".png");
    }

    static String page() {
        return "# " + Text.of("gallery.title") + "\n\n" + Text.of("gallery.page") + "\n"
                + Faults.techniques().stream()
                        .map(technique -> "\n## " + ChoiceParameter.optionLabel(technique.name()) + "\n"
                                + Faults.of(technique).stream()
                                        .map(FaultGallery::entry)
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining());
    }

    static BufferedImage picture(Fault fault, boolean mended, int frame) {
        return ExportFigure.small(fault.drawing(mended, frame), WIDTH, HEIGHT).picture(WIDTH);
    }

    private static String entry(Fault fault) {
        String cure = Text.of("gallery.cure", fault.cure());
        return "\n### %s\n\n![%s](%s)\n\n%s\n\n%s\n"
                .formatted(
                        fault.cause(),
                        Text.of("gallery.pair"),
                        fileOf(fault),
                        Text.sentences(fault.seen(), cure),
                        Text.of("gallery.called", Text.list(fault.called())));
    }

    private static BufferedImage pair(Fault fault, int frame) {
        BufferedImage both = new BufferedImage(2 * WIDTH + GAP, HEIGHT, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = both.createGraphics();
        if (fault.moves().isPresent()) {
            g.fillRect(WIDTH, 0, GAP, HEIGHT);
        }
        g.drawImage(picture(fault, false, frame), 0, 0, null);
        g.drawImage(picture(fault, true, frame), WIDTH + GAP, 0, null);
        g.dispose();
        return both;
    }
}
