package shadowlab.ui.lesson;

import java.util.List;
import java.util.Set;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import shadowlab.lesson.Step;
import shadowlab.presentation.ViewState;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.state.ViewStateListener;

/** A step's notes, and the title of the step after it. */
public final class SpeakerNotes extends VBox implements ViewStateListener {
    private final Lab lab;
    private final Navigator navigator;
    private ViewStateListener notes = state -> {};
    private Navigator.@Nullable Position position;

    public SpeakerNotes(Lab lab, Navigator navigator) {
        this.lab = lab;
        this.navigator = navigator;
        Layouts.styled(this, "page", "speaker-notes");
    }

    /** Notes show the values that the class is still to work out. The step's own text does not. */
    @Override
    public void show(ViewState state) {
        if (!navigator.position().equals(position)) {
            position = navigator.position();
            build(position);
        }
        notes.show(
                navigator.position().step().notes().isEmpty()
                        ? state
                        : state.showing(state.scene(), state.display().withholding(Set.of())));
    }

    private void build(Navigator.Position at) {
        List<Step> steps = at.lesson().steps();
        ProseView view = new ProseView(
                lab, at.step().notes().isEmpty() ? at.step().text() : at.step().notes());
        notes = view;
        getChildren()
                .setAll(
                        Layouts.label(Text.of("lesson.counter", at.index() + 1, steps.size()), "caption"),
                        Layouts.styled(Layouts.wrapped(at.step().title()), "step-title"),
                        view,
                        Layouts.styled(
                                Layouts.wrapped(
                                        at.isLast()
                                                ? Text.of("notes.last")
                                                : Text.of(
                                                        "notes.next",
                                                        steps.get(at.index() + 1)
                                                                .title())),
                                "reading"));
    }
}
