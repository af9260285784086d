package shadowlab.cli;

import java.io.File;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import shadowlab.export.FaultGallery;

@Command(name = "gallery")
final class GalleryCommand implements Runnable {
    @Option(names = "--out", required = true, paramLabel = "FOLDER", descriptionKey = "cli.gallery.out")
    private File out;

    @Override
    public void run() {
        FaultGallery.writeInto(out);
    }
}
