package shadowlab.ui;

import java.util.function.Consumer;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;

/** Lets a control ask the user for a file. The answer comes later, or not at all. */
public interface FileRequests {
    void choosePicture(Consumer<Picture> then);

    void chooseModel(Consumer<Model> then);
}
