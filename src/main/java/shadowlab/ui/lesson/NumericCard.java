package shadowlab.ui.lesson;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import shadowlab.lesson.Numeric;
import shadowlab.lesson.Practice;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.text.Numbers;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.state.ViewStateListener;

/** A sum to do by hand. The panes keep its answer back until it is found, and then it can be had with other numbers. */
final class NumericCard extends VBox implements ViewStateListener {
    private static final PseudoClass MET = PseudoClass.getPseudoClass("met");

    private final Lab lab;
    private final Navigator navigator;
    private final Numeric numeric;
    private final Practice practice;
    private final Consumer<Node> reveal;
    private final ProseView ask;
    private final ProseView hint;
    private final ProseView why;
    private final TextField field = Layouts.styled(new TextField(), "answer");
    private final Label report = Layouts.styled(Layouts.wrapped(""), "report");
    private final Button check = Layouts.button("numeric-check", "exercise.check", this::check);
    private final Button hintButton = Layouts.button("numeric-hint", "lesson.hint", this::hint);
    private final Button showMe = Layouts.button("numeric-answer", "lesson.showMe", this::solve);
    private final Button another = Layouts.button("numeric-another", "numeric.another", this::another);
    private final HBox entry;
    private Numeric.Problem problem;
    private int round;
    private String verdict = "";
    private boolean hinting;

    NumericCard(Lab lab, Navigator navigator, Numeric numeric, Consumer<Node> reveal) {
        this.lab = lab;
        this.navigator = navigator;
        this.numeric = numeric;
        this.reveal = reveal;
        practice = navigator.progress().practice(numeric);
        problem = practice.problem();
        round = practice.round();
        ask = new ProseView(lab, numeric.ask());
        hint = Layouts.styled(new ProseView(lab, numeric.hint()), "hint");
        why = Layouts.styled(new ProseView(lab, numeric.why()), "why");
        field.setId("numeric-field");
        field.setAccessibleText(Text.of("numeric.field"));
        field.setOnAction(event -> check());
        field.focusedProperty().addListener((property, was, now) -> {
            if (now) {
                showNumbers(lab, problem);
            }
        });
        entry = Layouts.styled(
                new HBox(
                        field,
                        Layouts.styled(check, "accent"),
                        Layouts.label(numeric.within().inWords(), "reading")),
                "entry-row");
        Layouts.styled(this, "task", "goal")
                .getChildren()
                .addAll(
                        Layouts.label(Text.of("numeric.caption"), "caption"),
                        ask,
                        entry,
                        report,
                        hint,
                        why,
                        Layouts.styled(new HBox(hintButton, showMe, another), "tools"));
    }

    /** Brings a question's own numbers into the pictures, which another question or a drag may have changed. */
    static void showNumbers(Lab lab, Numeric.Problem problem) {
        Scene wanted = problem.shownIn(lab.scene()).withCamera(lab.scene().camera());
        if (!wanted.equals(lab.scene())) {
            lab.glideTo(wanted);
        }
    }

    /** A question's words keep its numbers, whatever is dragged, and withhold none. */
    static ViewState stateOf(Numeric.Problem problem, ViewState shown) {
        return shown.showing(problem.scene(), shown.display().withholding(Set.of()));
    }

    @Override
    public void show(ViewState state) {
        followRound();
        boolean open = practice.isOpen();
        List<Numeric> all = navigator.position().step().numerics();
        boolean offersMore = !navigator.disclosure().isCalculating()
                && all.indexOf(numeric) == all.size() - 1
                && all.stream().anyMatch(it -> !it.varied().isEmpty());
        pseudoClassStateChanged(MET, !open);
        report.setText(open ? verdict : Text.sentences(verdict, Text.of("numeric.answer", problem.writtenAnswer())));
        Layouts.setShown(report, !report.getText().isEmpty());
        Stream.of(entry, showMe).forEach(part -> Layouts.setShown(part, open));
        Layouts.setShown(hint, open && hinting);
        Layouts.setShown(hintButton, open && !hinting && !numeric.hint().isEmpty());
        Layouts.setShown(why, !open && !numeric.why().isEmpty());
        Layouts.setShown(another, offersMore);
        ViewState own = stateOf(problem, state);
        Stream.of(ask, hint, why).forEach(prose -> prose.show(own));
    }

    /** Leaves only the words, for a wide and low place. */
    NumericCard forClass() {
        getChildren().setAll(ask, report, why);
        return this;
    }

    private void check() {
        OptionalDouble typed = Numbers.parseAnswer(field.getText());
        if (typed.isEmpty()) {
            say(Text.of("numeric.notANumber"));
        } else if (problem.accepts(typed.getAsDouble())) {
            finish(Text.of("numeric.right"));
        } else {
            say(Text.of(
                    "numeric." + problem.slipIn(typed.getAsDouble()).orElse("wrong"),
                    field.getText().strip()));
        }
    }

    private void solve() {
        finish("");
    }

    private void finish(String words) {
        practice.solve();
        showNumbers(lab, problem);
        say(words);
        another.requestFocus();
    }

    private void hint() {
        hinting = true;
        say(verdict);
    }

    private void another() {
        practice.nextRound();
        navigator.setOptions();
        showNumbers(
                lab,
                navigator
                        .progress()
                        .practice(navigator.position().step().numerics().get(0))
                        .problem());
        lab.publish();
        getParent().lookup("#numeric-field").requestFocus();
    }

    private void followRound() {
        if (round != practice.round()) {
            round = practice.round();
            problem = practice.problem();
            field.clear();
            verdict = "";
        }
    }

    private void say(String words) {
        verdict = words;
        lab.refresh();
        show(lab.state());
        reveal.accept(this);
    }
}
