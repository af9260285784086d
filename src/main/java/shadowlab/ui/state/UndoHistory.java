package shadowlab.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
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
