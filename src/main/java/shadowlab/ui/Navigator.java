package shadowlab.ui;

import org.jspecify.annotations.Nullable;
import shadowlab.evaluate.Presentation;
import shadowlab.files.SceneReader;
import shadowlab.files.Source;
import shadowlab.lesson.Course;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.Opened;
import shadowlab.lesson.Progress;
import shadowlab.lesson.Step;
import shadowlab.scene.History;
import shadowlab.scene.Scene;

/** Where the user is: at a step of a lesson, or in the sandbox. */
public final class Navigator {
    private final Lab lab;
    private final Progress progress = new Progress();

    private final History sandbox = new History(SceneReader.read(new Source.BuiltIn("lessons/scenes/sandbox.yaml")));
    private Position position;
    private @Nullable Presentation sandboxPresentation;
    private boolean inSandbox;

    /** The visit counts arrivals, so that starting a step afresh is a new position. */
    public record Position(Lesson lesson, int index, int visit) {
        public Step step() {
            return lesson.steps().get(index);
        }

        public boolean isLast() {
            return index == lesson.steps().size() - 1;
        }
    }

    public Navigator(Lab lab, Lesson first) {
        this.lab = lab;
        position = new Position(first, 0, 0);
    }

    /** In the sandbox, it is the step that was left. */
    public Position position() {
        return position;
    }

    public boolean inSandbox() {
        return inSandbox;
    }

    public Progress progress() {
        return progress;
    }

    public void open(Opened opened, int step) {
        if (opened instanceof Opened.OfLesson file) {
            goTo(file.lesson(), step, false);
        } else if (opened instanceof Opened.OfScene file) {
            enterSandbox(file.scene(), Presentation.showcase(file.scene()));
        } else if (opened instanceof Opened.OfModel file) {
            Scene scene = (inSandbox ? lab.scene() : sandbox.present()).showing(file.model());
            enterSandbox(scene, Presentation.showcase(scene));
        }
    }

    public void openBuiltIn(String name) {
        goTo(Course.lesson(name), 0, false);
    }

    public void goToStep(int index) {
        goTo(position.lesson(), index, !inSandbox);
    }

    public void back() {
        if (position.index() > 0) {
            goToStep(position.index() - 1);
        }
    }

    public void next() {
        if (!position.isLast()) {
            goToStep(position.index() + 1);
        } else {
            Course.after(position.lesson().name()).ifPresentOrElse(this::openBuiltIn, this::takeIntoSandbox);
        }
    }

    /** Goes back to how the step or the sandbox began. The change to the scene can be undone. */
    public void reset() {
        lab.glideTo(lab.presentation().landmarks().get(0));
        if (!inSandbox) {
            progress.forget(position.step());
            position = new Position(position.lesson(), position.index(), position.visit() + 1);
        }
    }

    public void takeIntoSandbox() {
        enterSandbox(lab.scene(), lab.presentation().freed(lab.scene()));
    }

    /** Returns to the sandbox as it was left. */
    public void resumeSandbox() {
        if (!inSandbox) {
            enterSandbox(
                    sandbox.present(),
                    sandboxPresentation == null ? Presentation.showcase(sandbox.present()) : sandboxPresentation);
        }
    }

    private void enterSandbox(Scene scene, Presentation presentation) {
        inSandbox = true;
        sandbox.endGesture();
        sandbox.change(scene);
        sandbox.endGesture();
        lab.enter(sandbox, presentation, false);
    }

    private void goTo(Lesson lesson, int index, boolean gliding) {
        if (inSandbox) {
            sandboxPresentation = lab.presentation();
        }
        inSandbox = false;
        position = new Position(lesson, index, position.visit() + 1);
        lab.enter(new History(position.step().start()), position.step().presentation(), gliding);
    }
}
