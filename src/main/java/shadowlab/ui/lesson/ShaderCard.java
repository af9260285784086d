package shadowlab.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import shadowlab.debugger.Warning;
import shadowlab.debugger.Warnings;
import shadowlab.effect.EffectSettings;
import shadowlab.error.BadInput;
import shadowlab.lesson.Progress;
import shadowlab.lesson.Prose;
import shadowlab.lesson.shader.ShaderDifference;
import shadowlab.lesson.shader.ShaderJudge;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.lesson.shader.Trial;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.editor.Workshop;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;
import shadowlab.ui.view.RenderLoop;

/** A shader to finish or to repair in the editor. Check judges its pictures. */
final class ShaderCard extends VBox implements ViewStateListener {

    private static final PseudoClass MET = PseudoClass.getPseudoClass("met");
    private static final double MOSTLY = 0.8;

    private final Lab lab;
    private final Workshop workshop;
    private final ShaderTask task;
    private final ShaderJudge judge;
    private final Progress progress;
    private final Consumer<Node> reveal;
    private final RenderLoop<Runnable> judging = new RenderLoop<>(Runnable::run);

    private final Label caption = Layouts.label("", "caption");
    private final VBox hints = new VBox(5);
    private final VBox report = new VBox(5);
    private final Button hintButton;
    private final WantedPicture wanted;
    private final ProseView ask;

    private boolean hasPointed;
    private boolean hasFailed;

    /** The text that the report is about. */
    private Optional<String> judged = Optional.empty();

    ShaderCard(Lab lab, Workshop workshop, ShaderTask task, Progress progress, Consumer<Node> reveal) {
        this.lab = lab;
        this.workshop = workshop;
        this.task = task;
        this.progress = progress;
        this.reveal = reveal;
        judge = new ShaderJudge(task);
        ask = new ProseView(lab, task.ask());
        wanted = new WantedPicture(task);
        hintButton = Layouts.button("shader-hint", "lesson.hint", this::hint);
        Layouts.setShown(hintButton, task.isRepair() || !task.hints().isEmpty());
        HBox buttons = Layouts.styled(
                new HBox(
                        hintButton,
                        Layouts.button("shader-answer", "lesson.showMe", this::solve),
                        Layouts.styled(Layouts.button("shader-check", "exercise.check", this::check), "accent")),
                "tools");
        Stream.of(hints, report).forEach(box -> box.visibleProperty().bind(Bindings.isNotEmpty(box.getChildren())));
        Stream.of(hints, report).forEach(box -> box.managedProperty().bind(box.visibleProperty()));
        Layouts.styled(this, "task", "goal", "exercise")
                .getChildren()
                .addAll(caption, ask, hints, buttons, report, wanted);
    }

    @Override
    public void show(ViewState state) {
        boolean isOpen = workshop.edit()
                .filter(edit -> edit.document().equals(task.edit().document()))
                .isPresent();
        if (isOpen && !hasPointed && !task.isRepair() && !workshop.isChanged()) {
            workshop.point(task.linesToChange(workshop.text()));
        }
        hasPointed |= isOpen;
        // A failure stays in sight while it is being mended.
        boolean isPassed = judged.equals(Optional.of(workshop.text()));
        if (judged.isPresent() && !isPassed) {
            judged = Optional.empty();
            report.getChildren().clear();
        }
        String toDo = task.isRepair() ? "shader.repair" : "exercise.caption";
        boolean isShownToClass = isDone() && state.display().has(DisplayOptions.Option.PRESENTING);
        caption.setText(Text.of((isPassed || isShownToClass) ? "lesson.done" : isDone() ? "lesson.doneEarlier" : toDo));
        pseudoClassStateChanged(MET, isPassed);
        Layouts.setShown(wanted, !isPassed && (hasFailed || !task.isRepair()));
        if (isOpen && wanted.isVisible()) {
            wanted.show(state);
        }
        Stream.of(List.<Node>of(ask), hints.getChildren(), report.getChildren())
                .flatMap(List::stream)
                .filter(ProseView.class::isInstance)
                .forEach(prose -> ((ProseView) prose).show(state));
    }

    private boolean isDone() {
        return progress.isDone(task.id());
    }

    private void solve() {
        ShaderDifference.Solution solution = task.solution();
        workshop.replace(solution.text());
        workshop.point(solution.marked());
        judged = Optional.empty();
        String places =
                Text.list(solution.places().stream().map(String::valueOf).toList());
        say(Text.sentences(
                Text.of(task.isRepair() ? "shader.shown.repair" : "shader.shown"),
                solution.places().size() > 1 ? Text.of("shader.places", places) : ""));
    }

    /** The last hint of a repair marks the lines. */
    private void hint() {
        int given = hints.getChildren().size();
        boolean marks = given == task.hints().size();
        if (marks) {
            workshop.point(task.linesToChange(workshop.text()));
        }
        hints.getChildren()
                .add(Layouts.styled(
                        new ProseView(
                                lab,
                                marks
                                        ? Prose.plain(Text.of("shader.marked"))
                                        : task.hints().get(given)),
                        "hint"));
        boolean marksNext = given + 1 == task.hints().size() && task.isRepair();
        hintButton.setText(Text.of(marksNext ? "shader.markLine" : "shader.nextHint"));
        Layouts.setShown(hintButton, marksNext || given + 1 < task.hints().size());
        lab.refresh();
        reveal.accept(hints);
    }

    void check() {
        String text = workshop.text();
        judged = Optional.empty();
        if (!workshop.isChanged()) {
            say(Text.sentences(Text.of("shader.unchanged"), hasMovedSliders() ? Text.of("shader.sliders") : ""));
            return;
        }
        say(Text.of("shader.checking", task.trial().cases().size()));
        judging.whenStill(abandoned -> {
            try {
                Optional<ShaderJudge.Failure> failure = judge.judge(text, abandoned);
                Optional<Warning> warning =
                        failure.flatMap(it -> firstWarning(text, it.where().scene(), abandoned));
                return () -> announce(text, failure, warning);
            } catch (BadInput bad) {
                return () -> say(Text.of(
                        "shader.errors",
                        bad.problems().get(0).line(),
                        bad.problems().get(0).cause()));
            }
        });
    }

    private Optional<Warning> firstWarning(String text, Scene scene, BooleanSupplier abandoned) {
        return Warnings.in(ShaderJudge.request(task.drawnWith(text, scene)), abandoned).stream()
                .findFirst();
    }

    private void announce(String text, Optional<ShaderJudge.Failure> failure, Optional<Warning> warning) {
        // The learner may have left the step.
        if (getScene() == null) {
            return;
        }
        if (failure.isEmpty()) {
            judged = Optional.of(text);
            progress.finish(task.id());
            say(Text.of("exercise.passes", task.trial().cases().size()));
            report.getChildren().add(Layouts.styled(new ProseView(lab, task.why()), "why"));
            // A failure may have put another scene on show.
            if (hasFailed) {
                glideTo(task.trial().cases().get(0));
            }
        }
        hasFailed = failure.isPresent();
        failure.ifPresent(it -> explain(it, warning));
        lab.refresh();
    }

    private void explain(ShaderJudge.Failure failure, Optional<Warning> warning) {
        List<String> sentences = new ArrayList<>(List.of(
                failure.suitsFirst()
                        ? Text.of("shader.fails.elsewhere", failure.where().sentence())
                        : Text.of("shader.fails")));
        if (Math.max(failure.falseShare(), failure.missingShare()) > MOSTLY) {
            sentences.add(Text.of(failure.falseShare() > MOSTLY ? "shader.false" : "shader.missing"));
        }
        if (hasMovedSliders()) {
            sentences.add(Text.of("shader.sliders"));
        }
        warning.ifPresent(it -> sentences.add(Text.of("editor.warning", it.line(), it.cause())));
        sentences.add(
                switch (failure.mistakes().size()) {
                    case 0 -> warning.isPresent() || !task.unmet().isEmpty() ? "" : Text.of("shader.unknown");
                    case 1 ->
                        Text.of(failure.mistakes().get(0).fault().isPresent() ? "shader.fault" : "shader.mistake");
                    default -> Text.of("shader.mistakes");
                });
        say(Text.sentences(sentences.toArray(String[]::new)));
        failure.mistakes()
                .forEach(it -> report.getChildren()
                        .addAll(
                                Layouts.styled(Layouts.wrapped(it.name()), "report", "name"),
                                Layouts.styled(new ProseView(lab, it.why()), "why")));
        if (failure.mistakes().isEmpty() && !task.unmet().isEmpty()) {
            report.getChildren().add(Layouts.styled(new ProseView(lab, task.unmet()), "why"));
        }
        glideTo(failure.where());
    }

    private boolean hasMovedSliders() {
        return !lab.scene().get(EffectSettings.UNIFORMS).isEmpty();
    }

    private void glideTo(Trial.Case where) {
        workshop.edit().ifPresent(edit -> lab.glideTo(edit.applyTo(where.scene())));
    }

    private void say(String words) {
        Label label = Layouts.styled(Layouts.wrapped(words), "report");
        label.setId("shader-report");
        report.getChildren().setAll(label);
        reveal.accept(report);
    }
}
