package shadowlab.cli;

import java.io.File;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import shadowlab.export.FaultGallery;

@Command(name = "gallery", description = "Draws the fault gallery as a Markdown page with pictures.")
final class GalleryCommand implements Runnable {
    @Option(names = "--out", required = true, paramLabel = "FOLDER", description = "The folder to write into.")
    private File out;

    @Override
    public void run() {
        FaultGallery.writeInto(out);
    }
}
