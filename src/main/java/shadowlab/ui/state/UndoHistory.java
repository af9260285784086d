package shadowlab.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import shadowlab.scene.Scene;

/** The scenes that led to this one, and those that were undone. */
public final class UndoHistory {
    private static final int MOST_UNDOS = 500;

    private final Deque<Scene> past = new ArrayDeque<>();
    private final Deque<Scene> future = new ArrayDeque<>();
    private Scene present;
    private boolean inGesture;

    public UndoHistory(Scene start) {
        present = start;
    }

    public Scene present() {
        return present;
    }

    /** Changes the scene. All changes up to the next {@link #endGesture} are one undo. */
    public void change(Scene to) {
        if (to.equals(present)) {
            return;
        }
        if (!inGesture) {
            past.push(present);
            future.clear();
            inGesture = true;
        }
        if (past.size() > MOST_UNDOS) {
            past.removeLast();
        }
        present = to;
    }

    /** Changes the scene without making an undo of it, as time does when it passes. */
    public void drift(Scene to) {
        present = to;
    }

    /** Changes every scene, for what is not to be undone with them, such as the text in the editor. */
    public void rewrite(UnaryOperator<Scene> change) {
        present = change.apply(present);
        for (Deque<Scene> scenes : List.of(past, future)) {
            List<Scene> changed = scenes.stream().map(change).toList();
            scenes.clear();
            scenes.addAll(changed);
        }
    }

    public void endGesture() {
        inGesture = false;
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    private void travel(Deque<Scene> from, Deque<Scene> to) {
        endGesture();
        if (!from.isEmpty()) {
            to.push(present);
            present = from.pop();
        }
    }
}
