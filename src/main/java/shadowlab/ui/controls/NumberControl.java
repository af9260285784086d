package shadowlab.ui.controls;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.effect.Edit;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.Snapping;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Conflicts;
import shadowlab.scene.Conflict;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Range;
import shadowlab.scene.parameter.Unit;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** A slider with a field to type in. A wrong entry is marked, and the old value stays. */
final class NumberControl extends HBox implements ViewStateListener {
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("danger");

    @FXML
    private Slider slider;

    @FXML
    private TextField field;

    private final Lab lab;
    private NumberParameter parameter;
    private final Tooltip complaintTip = new Tooltip();
    private final Button sweep;
    private boolean following;
    private boolean byKey;

    /** Whether the field holds something that the user typed, and has not yet entered. */
    private boolean typing;

    NumberControl(Lab lab, NumberParameter parameter) {
        this.lab = lab;
        this.parameter = parameter;
        Layouts.load("number", this);
        Range range = parameter.range();
        sweep = Layouts.styled(
                Layouts.iconButton(Feather.REPEAT, Text.of("control.sweep", parameter.label()), this::toggleSweep),
                "sweep");
        sweep.setFocusTraversable(false);
        getChildren().add(sweep);
        slider.setContextMenu(new ContextMenu(new MenuItem(sweep.getAccessibleText())));
        slider.getContextMenu().setOnAction(event -> toggleSweep());
        slider.setOnKeyTyped(event -> {
            if (event.getCharacter().equals(" ")) {
                toggleSweep();
            }
        });
        slider.setMin(range.min());
        slider.setMax(range.max());
        slider.setBlockIncrement(range.step());
        slider.setAccessibleText(parameter.label());
        slider.valueProperty().addListener((property, was, value) -> slide(value.doubleValue()));
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> byKey = false);
        slider.addEventFilter(KeyEvent.KEY_PRESSED, event -> byKey = true);
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> lab.endGesture());
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> lab.endGesture());
        field.setAccessibleText(parameter.label());
        field.pseudoClassStateChanged(PseudoClass.getPseudoClass("long"), range.unit() == Unit.DEPTH);
        field.textProperty().addListener((property, was, text) -> {
            typing = !following;
            if (typing) {
                lab.pendingEntry().set(this::leave);
            }
        });
        field.setOnAction(event -> {
            enter().ifPresent(this::complain);
            // The presenter's keys are letters, which the field would keep.
            if (!typing && lab.display().has(DisplayOptions.Option.PRESENTING)) {
                slider.requestFocus();
            }
        });
        field.setOnKeyPressed(this::giveUpOnEscape);
        field.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                Platform.runLater(field::selectAll);
            } else {
                leave();
            }
        });
    }

    @Override
    public void show(ViewState state) {
        double value = parameter.get(state.scene());
        String text = parameter.range().unit().format(value);
        Layouts.setShown(
                sweep,
                lab.animator().isSweeping(parameter)
                        || (state.display().has(DisplayOptions.Option.PRESENTING)
                                && !state.presentation().controls().isEmpty()
                                && Edit.in(state.scene()).isEmpty()));
        ((FontIcon) sweep.getGraphic())
                .setIconCode(lab.animator().isSweeping(parameter) ? Feather.PAUSE : Feather.REPEAT);
        following = true;
        slider.setMax(parameter.range().max());
        slider.setValue(value);
        if (!typing && !text.equals(field.getText())) {
            field.setText(text);
        }
        following = false;
    }

    /** For a slider whose end depends on the scene. */
    void endAt(double max) {
        parameter = parameter.withRange(parameter.range().from(parameter.range().min(), max));
    }

    private void toggleSweep() {
        lab.toggleSweep(parameter);
    }

    private void slide(double value) {
        if (!following) {
            stopTyping();
            lab.slide(parameter, value, byKey ? Snapping.KEY_STEPS : Snapping.POINTER_STEPS);
        }
    }

    /** Returns what is wrong with the entry, if it is refused. */
    private Optional<String> enter() {
        if (!typing || !parameter.existsIn(lab.scene())) {
            return Optional.empty();
        }
        OptionalDouble typed = parameter.range().unit().parse(field.getText());
        Optional<String> complaint =
                typed.isEmpty() ? Optional.of(Text.of("control.notANumber")) : complaint(typed.getAsDouble());
        if (complaint.isEmpty()) {
            lab.jumpTo(parameter.set(lab.scene(), typed.getAsDouble()));
            stopTyping();
        }
        return complaint;
    }

    /** A wrong entry is dropped, since the field may be going off the screen. */
    private void leave() {
        enter();
        stopTyping();
    }

    private void complain(String complaint) {
        field.pseudoClassStateChanged(WRONG, true);
        complaintTip.setText(complaint);
        Point2D below = field.localToScreen(0, field.getHeight());
        complaintTip.show(field, below.getX(), below.getY());
    }

    private Optional<String> complaint(double value) {
        return parameter
                .constraint()
                .complaint(value)
                .map(demand -> Text.of("phrase.demand", parameter.label(), demand))
                .or(() -> Conflicts.in(parameter.set(lab.scene(), value)).map(Conflict::cause));
    }

    private void giveUpOnEscape(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            stopTyping();
        }
    }

    private void stopTyping() {
        typing = false;
        field.pseudoClassStateChanged(WRONG, false);
        complaintTip.hide();
        lab.refresh();
    }
}
