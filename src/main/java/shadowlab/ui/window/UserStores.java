package shadowlab.ui.window;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.stage.Stage;
import shadowlab.lesson.Progress;
import shadowlab.storage.Drafts;
import shadowlab.storage.Preferences;
import shadowlab.storage.UserFolder;

/** What is kept for the user. It outlives a window that is made again. */
record UserStores(Progress progress, Drafts drafts, Preferences preferences) {
    /** Their notices may come from any thread. */
    static UserStores in(UserFolder home, Stage stage) {
        Consumer<String> notices =
                notice -> Platform.runLater(() -> MainWindow.on(stage).bar().complain(notice));
        return new UserStores(Progress.savedIn(home, notices), new Drafts(home, notices), new Preferences(home));
    }

    void save() {
        progress.save();
        drafts.save();
    }
}
