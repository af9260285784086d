package shadowlab.ui.state;

import shadowlab.presentation.ViewState;

/** A part of the screen that follows the scene. */
@FunctionalInterface
public interface ViewStateListener {

    void show(ViewState state);
}
