package shadowlab.ui.state;

import shadowlab.presentation.Moment;

/** A part of the screen that follows the scene. */
@FunctionalInterface
public interface Live {

    void show(Moment moment);
}
