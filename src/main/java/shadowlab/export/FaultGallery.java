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
        Faults.ALL.forEach(fault -> AtomicFile.write(
                new File(folder, fault.id() + ".png"), out -> out.write(ExportFigure.png(pair(fault)))));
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

    static BufferedImage picture(Fault fault, boolean mended) {
        return ExportFigure.small(fault.drawing(mended), WIDTH, HEIGHT).picture(WIDTH);
    }

    private static String entry(Fault fault) {
        String cure = Text.of("gallery.cure", fault.cure());
        return "\n### %s\n\n![%s](%s.png)\n\n%s %s\n"
                .formatted(fault.cause(), Text.of("gallery.pair"), fault.id(), fault.seen(), cure);
    }

    private static BufferedImage pair(Fault fault) {
        BufferedImage both = new BufferedImage(2 * WIDTH + GAP, HEIGHT, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = both.createGraphics();
        g.drawImage(picture(fault, false), 0, 0, null);
        g.drawImage(picture(fault, true), WIDTH + GAP, 0, null);
        g.dispose();
        return both;
    }
}
