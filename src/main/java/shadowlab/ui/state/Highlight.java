package shadowlab.ui.state;

import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import shadowlab.figure.ConceptTag;

/** What the pointer is on, which lights up in every pane. */
public final class Highlight {
    private final Runnable changed;
    private ConceptTag pointed = ConceptTag.NONE;

    Highlight(Runnable changed) {
        this.changed = changed;
    }

    ConceptTag pointed() {
        return pointed;
    }

    public void pointAt(ConceptTag tag) {
        if (!tag.equals(pointed)) {
            pointed = tag;
            changed.run();
        }
    }

    /** Makes the pointer light a tag while it is over a node, or dragging it. */
    public void attach(Node node, ConceptTag tag) {
        node.addEventHandler(MouseEvent.MOUSE_MOVED, event -> pointAt(tag));
        node.addEventHandler(
                MouseEvent.MOUSE_EXITED, event -> pointAt(event.isPrimaryButtonDown() ? pointed : ConceptTag.NONE));
    }
}
