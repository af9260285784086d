package shadowlab.ui.lesson;

import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.lesson.Goal;
import shadowlab.lesson.Progress;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** A goal, with its hint and its demonstration. It is ticked when the learner lets go at the right place. */
final class GoalCard extends VBox implements ViewStateListener {
    private static final PseudoClass MET = PseudoClass.getPseudoClass("met");

    @FXML
    private Label caption;

    @FXML
    private FontIcon tick;

    @FXML
    private VBox texts;

    @FXML
    private Button hintButton;

    @FXML
    private HBox buttons;

    private final Lab lab;
    private final Goal goal;
    private final Scene start;
    private final Progress progress;
    private final Consumer<Node> reveal;
    private final ProseView ask;
    private final ProseView hint;
    private final ProseView why;
    private final ProseView unmet;
    private final Label shortfall = Layouts.styled(Layouts.wrapped(""), "shortfall");
    private final boolean reachedEarlier;
    private boolean hinting;
    private boolean revealed;

    GoalCard(Lab lab, Goal goal, Scene start, Progress progress, Consumer<Node> reveal) {
        this.lab = lab;
        this.goal = goal;
        this.start = start;
        this.progress = progress;
        this.reveal = reveal;
        reachedEarlier = progress.hasReached(goal);
        Layouts.load("goal", this);
        ask = new ProseView(lab, goal.ask());
        hint = Layouts.styled(new ProseView(lab, goal.hint()), "hint");
        why = Layouts.styled(new ProseView(lab, goal.why()), "why");
        unmet = Layouts.styled(new ProseView(lab, goal.unmet()), "shortfall");
        texts.getChildren().addAll(ask, shortfall, unmet, hint, why);
    }

    @Override
    public void show(ViewState state) {
        // A glide to a new step passes through scenes that the learner did not make.
        boolean judges = state.settled() || !goal.isCostly();
        boolean metOnScreen = judges && goal.isMetBy(state.scene());
        boolean met = metOnScreen && goal.isMetBy(lab.scene());
        if (met && state.settled() && !progress.hasReached(goal)) {
            progress.reach(goal);
            reveal.accept(this);
        }
        boolean reached = progress.hasReached(goal);
        pseudoClassStateChanged(MET, met || reached);
        // A step begins from its own scene again, which may belie the tick.
        boolean belied = reachedEarlier && !met;
        String status = reached ? "lesson.done" : "lesson.try";
        caption.setText(Text.of(belied ? "lesson.doneEarlier" : status));
        tick.setVisible(met || reached);
        showShortfall(state, !metOnScreen && !reached, judges);
        Layouts.setShown(hint, hinting && !reached);
        Layouts.setShown(hintButton, !hinting && !reached && !goal.hint().isEmpty());
        Layouts.setShown(buttons, !reached || belied);
        Layouts.setShown(why, reached && !goal.why().isEmpty());
        Stream.of(ask, hint, why).forEach(prose -> prose.show(state));
    }

    /** It waits for the learner's first try. A costly goal is measured only when the scene is still. */
    private void showShortfall(ViewState state, boolean isUnmet, boolean judges) {
        boolean tried = !lab.scene().with(Scene.TIME, start.get(Scene.TIME)).equals(start);
        boolean wanted = isUnmet && (tried || hinting);
        boolean hasOwnWords = !goal.unmet().isEmpty();
        if (wanted && judges) {
            shortfall.setText(hasOwnWords ? "" : goal.shortfallIn(state.scene()));
            unmet.show(state);
        }
        Layouts.setShown(shortfall, wanted && !shortfall.getText().isEmpty());
        Layouts.setShown(unmet, wanted && hasOwnWords);
        if (wanted && state.settled() && !revealed) {
            revealed = true;
            reveal.accept(this);
        }
    }

    @FXML
    void hint() {
        hinting = true;
        show(lab.state());
        reveal.accept(this);
    }

    @FXML
    void solve() {
        lab.demonstrate(goal.demonstration(start, lab.scene()));
    }

    /** Puts the words between the caption and the buttons, for a wide and low place. */
    GoalCard inOneRow() {
        // Another line would change the height of the pictures in the middle of a drag.
        texts.getChildren().removeAll(shortfall, unmet);
        HBox.setHgrow(texts, Priority.ALWAYS);
        HBox.setHgrow(buttons, Priority.NEVER);
        Stream.of(caption, buttons).forEach(part -> part.setMinWidth(USE_PREF_SIZE));
        ((HBox) buttons.getParent()).getChildren().add(2, texts);
        return this;
    }
}
