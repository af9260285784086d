package shadowlab.ui;

import shadowlab.ui.state.ViewStateListener;

/** A pane of the workspace. */
public interface Panel extends ViewStateListener {

    PaneCard card();

    /** Whether a class would miss its title and its tools. */
    default boolean needsHeader() {
        return true;
    }

    /** The height that its card would like at a width. Pictures take whatever the others leave. */
    default double heightAt(double width) {
        return 0;
    }

    /** The width below which it would have to shrink its contents. */
    default double naturalWidth() {
        return 380;
    }
}
