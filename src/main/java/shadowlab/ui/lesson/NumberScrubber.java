package shadowlab.ui.lesson;

import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import shadowlab.lesson.Prose;
import shadowlab.presentation.Snapping;
import shadowlab.presentation.ViewState;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Range;
import shadowlab.text.Text;
import shadowlab.ui.ArrowKeys;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** A number in the text that can be dragged sideways, or stepped with the arrow keys. */
final class NumberScrubber extends Label implements ViewStateListener {
    /** How far the pointer travels for the parameter's whole range. */
    private static final double TRAVEL = 320;

    private final Prose.Scrub scrub;
    private final NumberParameter parameter;
    private double pressedAt;
    private double valueAtPress;

    NumberScrubber(Lab lab, Prose.Scrub scrub) {
        this.scrub = scrub;
        this.parameter = lab.presentation().editable().ranged(scrub.parameter());
        Range range = parameter.range();
        Layouts.styled(this, "scrubber");

        setAccessibleRole(AccessibleRole.SLIDER);
        setTooltip(new Tooltip(Text.of("lesson.scrub", parameter.label())));
        setOnMousePressed(event -> {
            pressedAt = event.getSceneX();
            valueAtPress = parameter.get(lab.scene());
        });
        setOnMouseDragged(event -> lab.slide(
                parameter,
                valueAtPress + range.span() * (event.getSceneX() - pressedAt) / TRAVEL,
                Snapping.POINTER_STEPS));
        setOnMouseReleased(event -> lab.endGesture());
        ArrowKeys.slide(this, lab, () -> Optional.of(parameter));
    }

    @Override
    public void show(ViewState state) {
        String value = parameter.range().unit().format(parameter.get(state.scene()));
        setText(scrub.words().isEmpty() ? value : Text.of("phrase.aside", scrub.words(), value));
        setAccessibleText(parameter.label() + " " + value);
    }
}
