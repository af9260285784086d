package shadowlab.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.fxmisc.flowless.VirtualizedScrollPane;
import shadowlab.debugger.Invocation;
import shadowlab.debugger.Iterations;
import shadowlab.effect.Edit;
import shadowlab.io.scene.Edits;
import shadowlab.presentation.ViewState;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaneCard;
import shadowlab.ui.Panel;
import shadowlab.ui.state.Lab;

/** The shader's text, with its errors and warnings under it, and the debugger's values beside its lines. */
public final class EditorPanel implements Panel {

    /** Half a line is nearly always an error, so errors wait until the typing stops. */
    private static final Duration PAUSE = Duration.millis(700);

    private final Workshop workshop;
    private final Debugger debugger;
    private final CodeEditor area = new CodeEditor();
    private final FindBar find = new FindBar(area);
    private final Completion completion = new Completion(area);
    private final ProblemList problemList = new ProblemList(this::visit);
    private final EditorTools tools;
    private final PaneCard card;
    private final PauseTransition typing = new PauseTransition(PAUSE);

    private String documentKey = "";
    private List<ProblemList.Problem> problems = List.of();
    private List<Object> decorated = List.of();
    private Workshop.Pointing pointing;
    private Debugger.Jump jump;
    private boolean isFollowing;

    public EditorPanel(Lab lab, Workshop workshop, Debugger debugger, WorkshopCommands commands) {
        this.workshop = workshop;
        this.debugger = debugger;
        pointing = new Workshop.Pointing(Set.of(), -1);
        jump = debugger.jump();
        StackPane text = new StackPane(new VirtualizedScrollPane<>(area), completion);
        text.setMinHeight(0);
        VBox.setVgrow(text, Priority.ALWAYS);
        card = new PaneCard(PaneKind.EDITOR, Layouts.styled(new VBox(find, text, problemList), "editor"));
        tools = new EditorTools(workshop, commands, find::open);
        card.addTool(tools);
        card.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        area.plainTextChanges().subscribe(change -> {
            if (!isFollowing) {
                typing.playFromStart();
                workshop.type(area.getText());
            }
        });
        area.currentParagraphProperty().addListener((property, was, now) -> debugger.setLine(area.line()));
        Stream.of(area.widthProperty(), area.estimatedScrollXProperty())
                .forEach(it -> it.addListener(changed -> lab.refresh()));
        typing.setOnFinished(event -> lab.refresh());
        completion.visibleProperty().addListener(changed -> lab.refresh());
        // The list of errors takes its room from the text.
        area.heightProperty().addListener(changed -> {
            if (area.isFocused()) {
                area.requestFollowCaret();
            }
        });
    }

    @Override
    public PaneCard card() {
        return card;
    }

    public void focus() {
        area.requestFocus();
    }

    public boolean hasFocusInText() {
        return area.isFocused();
    }

    @Override
    public void show(ViewState state) {
        workshop.edit().ifPresent(edit -> {
            follow(edit.document());
            tools.show(state, edit.document());
            card.setTitle(edit.document().origin().name()
                    + (workshop.isChanged() && edit.document().origin().file().isPresent() ? " •" : ""));
            boolean isTyping = typing.getStatus() == Animation.Status.RUNNING || completion.isVisible();
            problems = isTyping || workshop.text().isBlank() ? List.of() : problemsNow();
            if (!isTyping || workshop.errors().isEmpty()) {
                problemList.show(problems, area.line(), status(edit));
            }
            decorate();
            obey();
        });
    }

    /** Another document has undos of its own. */
    private void follow(Edit.Document document) {
        isFollowing = true;
        if (!area.getText().equals(workshop.text())) {
            int line = area.line();
            area.getUndoManager().preventMerge();
            area.replaceText(workshop.text());
            area.getUndoManager().preventMerge();
            area.goTo(document.key().equals(documentKey) ? line : 1);
        }
        if (!document.key().equals(documentKey)) {
            documentKey = document.key();
            area.getUndoManager().forgetHistory();
            typing.stop();
        }
        isFollowing = false;
    }

    private List<ProblemList.Problem> problemsNow() {
        return Stream.concat(
                        workshop.errors().stream()
                                .map(it ->
                                        new ProblemList.Problem(Math.max(1, it.line()), it.cause(), Optional.empty())),
                        debugger.warnings().stream()
                                .map(it -> new ProblemList.Problem(it.line(), it.cause(), Optional.of(it))))
                .toList();
    }

    private String status(Edit edit) {
        if (workshop.text().isBlank()) {
            return Text.of("editor.empty");
        }
        if (!workshop.errors().isEmpty()) {
            return Text.of(Edits.isBlank(edit.effect().get()) ? "editor.noPicture" : "editor.oldPicture");
        }
        return workshop.notice().isEmpty() ? Text.of("editor.runs") : workshop.notice();
    }

    private void decorate() {
        Optional<Selection> selection = debugger.current().filter(it -> debugger.showsValues());
        List<Object> now = List.of(
                workshop.text(),
                problems,
                selection.map(System::identityHashCode),
                area.getWidth(),
                area.getEstimatedScrollX());
        if (now.equals(decorated)) {
            return;
        }
        decorated = now;
        Map<Integer, Iterations.LineValues> values =
                selection.map(it -> it.iterations().at(it.iteration())).orElse(Map.of());
        Map<Integer, String> errors = new HashMap<>();
        Map<Integer, String> marks = new HashMap<>();
        problems.forEach(it -> marks.putIfAbsent(it.line(), it.warning().isPresent() ? "is-warning" : "is-error"));
        problems.stream().filter(it -> it.warning().isEmpty()).forEach(it -> errors.putIfAbsent(it.line(), it.cause()));
        area.setStyleSpans(
                0,
                Highlighter.spans(
                        area.getText(),
                        errors,
                        selection
                                .flatMap(Selection::invocation)
                                .map(Invocation::linesSkipped)
                                .orElse(Set.of())));
        area.setParagraphGraphicFactory(index -> new LineMargin(
                area,
                index + 1,
                marks.getOrDefault(index + 1, "sound"),
                Optional.ofNullable(values.get(index + 1))
                        .filter(it -> index < area.getParagraphs().size()),
                debugger));
    }

    /** Goes where the lesson or the debugger has asked. A mark then moves with its line. */
    private void obey() {
        if (!workshop.pointing().equals(pointing)) {
            pointing = workshop.pointing();
            IntStream.range(0, area.getParagraphs().size())
                    .filter(i -> pointing.lines().contains(i + 1)
                            || !area.getParagraph(i).getParagraphStyle().isEmpty())
                    .forEach(i -> area.setParagraphStyle(
                            i, pointing.lines().contains(i + 1) ? List.of("marked") : List.of()));
            pointing.lines().stream().min(Integer::compare).ifPresent(area::goTo);
        }
        if (!debugger.jump().equals(jump)) {
            jump = debugger.jump();
            area.goTo(jump.line());
        }
    }

    private void visit(ProblemList.Problem problem) {
        area.goTo(problem.line());
        area.requestFocus();
        problem.warning().ifPresent(debugger::visit);
    }

    private void press(KeyEvent event) {
        completion.press(event);
        if (event.isConsumed()) {
            return;
        }
        if (event.getCode() == KeyCode.F && event.isShortcutDown()) {
            find.open();
        } else if (event.getCode() == KeyCode.F8) {
            problems.stream()
                    .filter(it -> it.line() > area.line())
                    .findFirst()
                    .or(() -> problems.stream().findFirst())
                    .ifPresent(this::visit);
        } else if (event.getCode() == KeyCode.ESCAPE && area.isFocused()) {
            // Tab indents here, so this is the way out.
            tools.focus();
        } else {
            return;
        }
        event.consume();
    }
}
