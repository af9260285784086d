package shadowlab.ui.figure;

import javafx.scene.Node;
import shadowlab.ui.Panel;

/** A pane that draws marks. */
public interface FigurePanel extends Panel {

    /** The node that the marks are painted on. */
    Node canvas();

    FigurePointer pointer();
}
