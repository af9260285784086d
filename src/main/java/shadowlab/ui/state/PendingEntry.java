package shadowlab.ui.state;

/** A number that the user has typed and not yet entered. */
public final class PendingEntry {
    private Runnable enter = () -> {};

    /** A field that holds one says here how to enter it. */
    public void set(Runnable to) {
        enter = to;
    }

    /** Must come before any command, or the number would land in whatever scene the command leads to. */
    public void finish() {
        Runnable pending = enter;
        enter = () -> {};
        pending.run();
    }
}
