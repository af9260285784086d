package shadowlab.ui.lesson;

import shadowlab.ui.state.ViewStateListener;

/** A card that a teacher can have answered or demonstrated before a class. */
interface TaskCard extends ViewStateListener {
    boolean isDone();

    void solve();
}
