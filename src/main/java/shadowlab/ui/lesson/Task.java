package shadowlab.ui.lesson;

import shadowlab.ui.state.Live;

/** A card that a teacher can have answered or demonstrated before a class. */
interface Task extends Live {
    boolean isDone();

    void solve();
}
