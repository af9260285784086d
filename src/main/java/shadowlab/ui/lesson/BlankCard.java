package shadowlab.ui.lesson;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import shadowlab.glsl.BadExpression;
import shadowlab.homework.BadAnswer;
import shadowlab.homework.GoalAnswer;
import shadowlab.lesson.AnswerSheet;
import shadowlab.lesson.Blank;
import shadowlab.lesson.Exercise;
import shadowlab.lesson.Numeric;
import shadowlab.lesson.Prose;
import shadowlab.lesson.Question;
import shadowlab.lesson.ScoredTask;
import shadowlab.lesson.Step;
import shadowlab.presentation.ViewState;
import shadowlab.text.Numbers;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.editor.Workshop;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** A task of a homework. It stores each answer at once, and never says whether that is right. */
final class BlankCard extends VBox implements ViewStateListener {
    private final Lab lab;
    private final Step step;
    private final Blank blank;
    private final AnswerSheet sheet;
    private final Label status = Layouts.styled(Layouts.wrapped(""), "reading");
    private final List<ViewStateListener> parts = new ArrayList<>();

    BlankCard(Lab lab, Workshop workshop, Step step, ScoredTask scored, AnswerSheet sheet) {
        this.lab = lab;
        this.step = step;
        this.sheet = sheet;
        blank = (Blank) scored.task();
        ProseView ask = new ProseView(lab, blank.ask());
        Layouts.styled(this, "task")
                .getChildren()
                .addAll(
                        Layouts.label(
                                Text.of(
                                        scored.points() == 1 ? "homework.point" : "homework.points",
                                        Numbers.exact(scored.points())),
                                "caption"),
                        ask);
        if (blank instanceof Blank.OfNumber number) {
            Numeric.Problem problem = sheet.problemOf(number);
            parts.add(state -> ask.show(NumericCard.stateOf(problem, state)));
            addNumber(problem);
        } else {
            parts.add(ask);
            addOther(workshop);
        }
        status.setId("blank-status");
        getChildren().add(status);
    }

    @Override
    public void show(ViewState state) {
        parts.forEach(part -> part.show(state));
        status.setText(sheet.answer(blank).map(this::describe).orElse(Text.of("homework.unanswered")));
    }

    private void addOther(Workshop workshop) {
        if (blank instanceof Blank.OfChoice choice) {
            ToggleGroup group = new ToggleGroup();
            IntStream.range(0, choice.choices().size())
                    .forEach(i -> addChoice(Question.letter(i), choice.choices().get(i), group));
        } else if (blank instanceof Blank.OfGoal) {
            addGoal();
        } else if (blank instanceof Blank.OfLine line) {
            addLine(line.exercise());
        } else if (blank instanceof Blank.OfShader shader) {
            parts.add(state -> workshop.edit()
                    .filter(edit -> edit.document().equals(shader.edit().document()))
                    .ifPresent(edit -> sheet.put(blank, workshop.isChanged() ? workshop.text() : "")));
        }
    }

    private String describe(String answer) {
        if (blank instanceof Blank.OfNumber) {
            OptionalDouble number = Numbers.parseAnswer(answer);
            return number.isEmpty()
                    ? Text.of("numeric.notANumber")
                    : Text.of(
                            "homework.answered.as",
                            Numbers.withoutTrailingZeros(Numbers.fixed(number.getAsDouble(), 6)));
        }
        if (blank instanceof Blank.OfGoal) {
            try {
                String words = GoalAnswer.describe(GoalAnswer.parse(answer), step);
                return Text.of("homework.answered.as", words.isEmpty() ? Text.of("homework.unchanged") : words);
            } catch (BadAnswer stepHasChanged) {
                return Text.of("homework.unanswered");
            }
        }
        return Text.of(blank instanceof Blank.OfChoice ? "homework.answered.as" : "homework.answered", answer);
    }

    private void put(String answer) {
        sheet.put(blank, answer);
        lab.refresh();
    }

    private void addChoice(String letter, Prose words, ToggleGroup group) {
        RadioButton radio = new RadioButton(letter);
        radio.setId("choice-" + letter);
        radio.setToggleGroup(group);
        radio.setMinWidth(USE_PREF_SIZE);
        radio.setAccessibleText(letter + ". " + words.plainText());
        radio.setSelected(sheet.answer(blank).equals(Optional.of(letter)));
        radio.selectedProperty().addListener((property, was, now) -> {
            if (now) {
                put(letter);
            }
        });
        ProseView text = new ProseView(lab, words);
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox row = Layouts.styled(new HBox(radio, text), "choice", "entry-row");
        row.setOnMouseClicked(event -> radio.setSelected(true));
        parts.add(text);
        getChildren().add(row);
    }

    private void addNumber(Numeric.Problem problem) {
        TextField field = field("answer", this::put);
        field.focusedProperty().addListener((property, was, now) -> {
            if (now) {
                NumericCard.showNumbers(lab, problem);
            }
        });
        getChildren()
                .add(Layouts.styled(
                        new HBox(field, Layouts.label(problem.within().inWords(), "reading")), "entry-row"));
    }

    /** The scene is then made again from the answer, so that the student sees exactly what will be marked. */
    private void addGoal() {
        Button keep = Layouts.styled(
                Layouts.button(Text.of("homework.button.keep"), () -> {
                    lab.pendingEntry().finish();
                    JsonObject answer = GoalAnswer.of(step, lab.scene());
                    put(answer.toString());
                    showAnswer();
                }),
                "accent");
        keep.setId("homework-keep");
        Button again = Layouts.button(Text.of("homework.button.again"), this::showAnswer);
        parts.add(state -> Layouts.setShown(again, sheet.answer(blank).isPresent()));
        getChildren().add(Layouts.styled(new HBox(again, keep), "tools"));
        if (sheet.answer(blank).isPresent() && step.tasks().size() == 1) {
            showAnswer();
        }
    }

    private void showAnswer() {
        try {
            lab.glideTo(GoalAnswer.sceneOf(GoalAnswer.parse(sheet.answer(blank).orElse("")), step));
        } catch (BadAnswer stepHasChanged) {
            put("");
        }
    }

    private void addLine(Exercise exercise) {
        Label complaint = Layouts.styled(Layouts.wrapped(""), "report");
        Consumer<String> draw = typed -> {
            try {
                lab.jumpTo(lab.scene().withLearnerCode(Optional.of(exercise.compile(typed))));
                complaint.setText("");
            } catch (BadExpression bad) {
                complaint.setText(bad.text());
            }
        };
        String declared =
                exercise.inputs().stream().map(input -> input.declared() + "; ").collect(Collectors.joining()) + "\n"
                        + exercise.result().declared() + " =";
        getChildren()
                .addAll(
                        Layouts.styled(Layouts.wrapped(declared), "source"),
                        field("source", draw.andThen(this::put)),
                        complaint);
        sheet.answer(blank).ifPresent(draw);
    }

    private TextField field(String style, Consumer<String> typed) {
        TextField field = Layouts.styled(new TextField(sheet.answer(blank).orElse("")), style);
        field.setId("blank-field");
        field.setAccessibleText(Text.of("numeric.field"));
        field.textProperty().addListener((property, was, now) -> typed.accept(now));
        return field;
    }
}
