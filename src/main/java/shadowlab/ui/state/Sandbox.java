package shadowlab.ui.state;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.presentation.Presentation;
import shadowlab.scene.Scene;

/** The sandbox's scene and panes, which are kept while the user is at a lesson. */
public final class Sandbox {
    private final Lab lab;
    private UndoHistory history = new UndoHistory(SceneReader.read(new Source.BuiltIn("lessons/scenes/sandbox.yaml")));
    private @Nullable Presentation left;
    private boolean shown;
    private Consumer<Runnable> guard = Runnable::run;

    Sandbox(Lab lab) {
        this.lab = lab;
    }

    /** The guard is handed whatever would replace the scene, and runs it if nothing is lost by that. */
    public void guardWith(Consumer<Runnable> to) {
        guard = to;
    }

    public Scene scene() {
        return history.present();
    }

    boolean isShown() {
        return shown;
    }

    /** Enters it with the scene that is on show. */
    public void takeScene() {
        guard.accept(() -> {
            Scene scene = lab.scene().withLearnerCode(Optional.empty());
            enter(scene, lab.presentation().freed(scene));
        });
    }

    /** Returns to it as it was left. */
    public void resume() {
        if (!shown) {
            enter(scene(), left == null ? Presentation.showcase(scene()) : left);
        }
    }

    /** With undos of its own, or Undo and then Save would write the scene before it into its file. */
    public void open(Scene scene) {
        history = new UndoHistory(scene);
        enter(scene, Presentation.showcase(scene));
    }

    /** The scene that it replaces can be had back by an undo. */
    public void enter(Scene scene, Presentation presentation) {
        lab.pendingEntry().finish();
        shown = true;
        history.endGesture();
        history.change(scene);
        history.endGesture();
        lab.enter(history, presentation, false);
    }

    void takeOver(Sandbox former) {
        history = former.history;
        left = former.shown ? former.lab.presentation() : former.left;
        if (former.shown) {
            resume();
        }
    }

    void leave() {
        left = shown ? lab.presentation() : left;
        shown = false;
    }
}
