package shadowlab.ui;

import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventType;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;

/** Lets a control ask the user for a file. The answer comes later, or not at all. */
public interface FileRequests {
    void choosePicture(Consumer<Picture> then);

    void chooseModel(Consumer<Model> then);

    /** Goes up from a control to the window, which has the dialogs. */
    final class Request extends Event {
        public static final EventType<Request> TYPE = new EventType<>("FILE_REQUEST");

        private final Consumer<FileRequests> question;

        public Request(Consumer<FileRequests> question) {
            super(TYPE);
            this.question = question;
        }

        public void putTo(FileRequests files) {
            question.accept(files);
        }
    }
}
