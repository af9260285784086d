package shadowlab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import shadowlab.glsl.BadExpression;
import shadowlab.lesson.Exercise;
import shadowlab.lesson.ExerciseJudge;
import shadowlab.lesson.Progress;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;
import shadowlab.scene.LearnerCode;
import shadowlab.scene.Scene;
import shadowlab.technique.Reading;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;
import shadowlab.ui.view.RenderLoop;

/** A line of GLSL to write. The picture follows it as it is typed, and Check judges it. */
final class ExerciseCard extends VBox implements ViewStateListener {
    private static final PseudoClass MET = PseudoClass.getPseudoClass("met");

    private final Lab lab;
    private final Exercise exercise;
    private final ExerciseJudge judge;
    private final Progress progress;
    private final Consumer<Node> reveal;
    private final TextField field = Layouts.styled(new TextField(), "source");
    private final Label report = Layouts.styled(Layouts.wrapped(""), "report");
    private final ProseView ask;
    private final ProseView hint;
    private final ProseView why;
    private final RenderLoop<Runnable> judging = new RenderLoop<>(Runnable::run);

    /** The line that the picture was last known to have. */
    private String drawn;

    /** What Check or the compiler last said of the line as it now is. */
    private Optional<String> verdict = Optional.empty();

    private boolean passed;
    private boolean failed;

    ExerciseCard(Lab lab, Exercise exercise, Scene start, Progress progress, Consumer<Node> reveal) {
        this.lab = lab;
        this.exercise = exercise;
        this.judge = new ExerciseJudge(exercise, start);
        this.progress = progress;
        this.reveal = reveal;
        ask = new ProseView(lab, exercise.ask());
        hint = Layouts.styled(new ProseView(lab, exercise.hint()), "hint");
        why = Layouts.styled(new ProseView(lab, exercise.why()), "why");
        Layouts.setShown(hint, false);
        drawn = lineIn(lab.scene());
        passed = progress.hasSolved(exercise)
                && progress.written(exercise).isPresent()
                && progress.typed(exercise).equals(progress.written(exercise))
                && judge.counterexample(exercise.compile(drawn), start).isEmpty();
        setUpField();
        Label caption = Layouts.label(Text.of("exercise.caption"), "caption");
        Layouts.styled(this, "task", "goal", "exercise")
                .getChildren()
                .addAll(caption, ask, declarations(), field, report, hint, why, buttons());
    }

    @Override
    public void show(ViewState state) {
        // An undo changes the line too.
        if (!lineIn(lab.scene()).equals(drawn)) {
            drawn = lineIn(lab.scene());
            field.setText(drawn);
        }
        report.setText(verdict.orElseGet(() -> values(failed ? lab.scene() : state.scene())
                + lab.scene().learnerCode().map(ExerciseCard::remarksOn).orElse("")));
        pseudoClassStateChanged(MET, passed);
        Layouts.setShown(why, passed && !exercise.why().isEmpty());
        Stream.of(ask, hint, why).forEach(prose -> prose.show(state));
    }

    private void setUpField() {
        field.setId("exercise-line");
        field.setText(progress.typed(exercise).orElse(drawn));
        verdict = complaintAbout(field.getText());
        field.setAccessibleText(Text.of("exercise.field", exercise.result().name()));
        field.textProperty().addListener((property, was, typed) -> type(typed));
        field.setOnAction(event -> check());
        field.focusedProperty().addListener((property, was, focused) -> {
            if (focused && field.getText().equals(exercise.start())) {
                Platform.runLater(field::selectAll);
            }
        });
    }

    /** The inputs, and then the start of the line. */
    private Node declarations() {
        FlowPane inputs = Layouts.styled(new FlowPane(), "inputs");
        exercise.inputs().forEach(input -> inputs.getChildren().add(declared(input, ";")));
        return Layouts.styled(new VBox(inputs, declared(exercise.result(), " =")), "source");
    }

    private Node declared(Exercise.NamedReadout variable, String after) {
        Label label = new Label(variable.declared() + after);
        lab.highlight().attach(label, variable.readout().tag());
        return Layouts.coloured(
                Layouts.styled(label, "concept"), variable.readout().tag().concept());
    }

    private Node buttons() {
        Button hintButton = Layouts.button(Text.of("lesson.hint"), () -> {
            Layouts.setShown(hint, true);
            reveal.accept(this);
        });
        hintButton
                .visibleProperty()
                .bind(hint.visibleProperty()
                        .not()
                        .and(new SimpleBooleanProperty(!exercise.hint().isEmpty())));
        Button answer = Layouts.button(Text.of("lesson.showMe"), () -> field.setText(exercise.answer()));
        answer.setId("exercise-answer");
        Button check = Layouts.styled(Layouts.button(Text.of("exercise.check"), this::check), "accent");
        check.setId("exercise-check");
        return Layouts.styled(new HBox(hintButton, answer, check), "tools");
    }

    /** A line that is only half typed leaves the picture as it was. */
    private void type(String typed) {
        passed = false;
        failed = false;
        verdict = complaintAbout(typed);
        judging.whenStill(abandoned -> () -> {});
        progress.type(exercise, typed);
        if (verdict.isEmpty()) {
            progress.write(exercise, typed);
            if (!typed.equals(drawn)) {
                drawn = typed;
                lab.edit(lab.scene().withLearnerCode(Optional.of(exercise.compile(typed))));
                judging.whenStill(abandoned -> lab::endGesture);
            }
        }
        field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
        lab.refresh();
    }

    private Optional<String> complaintAbout(String line) {
        try {
            exercise.compile(line);
            return Optional.empty();
        } catch (BadExpression bad) {
            return Optional.of(bad.text());
        }
    }

    private void check() {
        lab.endGesture();
        try {
            LearnerCode draft = exercise.compile(field.getText());
            Scene shown = lab.scene();
            judging.request(abandoned -> {
                Optional<Scene> failing = judge.counterexample(draft, shown);
                return () -> announce(draft, failing);
            });
        } catch (BadExpression bad) {
            verdict = Optional.of(bad.text());
            field.pseudoClassStateChanged(Styles.STATE_DANGER, true);
            field.requestFocus();
            field.selectRange(bad.column() - 1, bad.column());
        }
    }

    private void announce(LearnerCode draft, Optional<Scene> failing) {
        // The learner may have typed on, or left the step.
        if (getScene() == null || !field.getText().equals(draft.expression().text())) {
            return;
        }
        passed = failing.isEmpty();
        if (passed) {
            progress.solve(exercise);
        }
        failed = !passed;
        verdict = Optional.of(Text.of("exercise.passes", ExerciseJudge.SCENES) + remarksOn(draft))
                .filter(words -> passed);
        failing.ifPresent(
                scene -> lab.demonstrate(scene.withCamera(lab.scene().camera()).withLearnerCode(Optional.of(draft))));
        lab.refresh();
        show(lab.state());
        reveal.accept(this);
    }

    /** The right value is given only once a line has failed. */
    private String values(Scene scene) {
        return failed
                ? Text.of(
                        "exercise.fails",
                        valueIn(scene),
                        ValueFormatter.plain(exercise.result().readout().read(scene.withLearnerCode(Optional.empty()))))
                : Text.of("exercise.value", valueIn(scene));
    }

    private static String remarksOn(LearnerCode code) {
        return code.expression().remarks().stream()
                .map(remark -> Text.of("join.sentences") + remark)
                .collect(Collectors.joining());
    }

    private static String valueIn(Scene scene) {
        List<Double> values = scene.learnerCode().stream()
                .flatMapToDouble(draft -> DoubleStream.of(draft.valueIn(scene)))
                .boxed()
                .toList();
        Reading reading = values.size() == 1 ? Reading.of(values.get(0)) : Reading.tuple(values);
        return reading instanceof Reading.Undefined ? Text.of("exercise.noNumber") : ValueFormatter.plain(reading);
    }

    private String lineIn(Scene scene) {
        return scene.learnerCode().map(draft -> draft.expression().text()).orElse(exercise.start());
    }
}
