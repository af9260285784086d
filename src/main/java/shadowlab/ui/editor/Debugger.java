package shadowlab.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shadowlab.debugger.Inspection;
import shadowlab.debugger.Lookup;
import shadowlab.debugger.Warning;
import shadowlab.drawing.PaneCameras;
import shadowlab.effect.Edit;
import shadowlab.effect.Effect;
import shadowlab.error.BadInput;
import shadowlab.geometry.Vec2;
import shadowlab.glsl.FragmentOutput;
import shadowlab.glsl.ShaderTrace;
import shadowlab.glsl.translate.Observer;
import shadowlab.io.scene.Edits;
import shadowlab.presentation.ViewState;
import shadowlab.raster.Pixel;
import shadowlab.raster.PixelTrace;
import shadowlab.render.RenderRequest;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;
import shadowlab.ui.view.RenderLoop;

/** What is being looked into: a pixel or a texel, one of its fragments or vertices, and one iteration. */
public final class Debugger implements ViewStateListener {

    /** In place of a corner. */
    static final int FRAGMENT = -1;

    private final Lab lab;
    private final Workshop workshop;
    private final RenderLoop<Runnable> inspecting = new RenderLoop<>(Runnable::run);
    private final WarningSearch search;

    private @Nullable RenderRequest request;
    private Optional<Vec2> place = Optional.empty();

    /** The effect that the inspection is of. */
    private Optional<Effect> inspected = Optional.empty();

    private Optional<Selection> selection = Optional.empty();

    /** The selections whose lookups led to this one, the last first. */
    private final Deque<Reader> readers = new ArrayDeque<>();

    private Optional<Warning> sought = Optional.empty();

    private int line;
    private boolean isChosenByUser;

    /** The count tells one jump from the next. */
    record Jump(int line, int count) {}

    private Jump jump = new Jump(0, 0);

    private record Reader(Selection selection, int line) {}

    public Debugger(Lab lab, Workshop workshop) {
        this.lab = lab;
        this.workshop = workshop;
        search = new WarningSearch(lab);
    }

    Optional<Selection> selection() {
        return selection;
    }

    /** The selection, while its lines are those in the editor. */
    Optional<Selection> current() {
        return selection.filter(it -> inspected.map(Effect::text).equals(Optional.of(workshop.text())));
    }

    boolean isOfOwnShader() {
        return selection
                .flatMap(Selection::invocation)
                .flatMap(it -> inspected.map(it::isIn))
                .orElse(false);
    }

    /** Not until a pixel, a pass or a vertex has been chosen. */
    boolean showsValues() {
        return isOfOwnShader() && (isChosenByUser || place.isPresent());
    }

    public List<Warning> warnings() {
        return search.warningsIn(workshop.text());
    }

    Jump jump() {
        return jump;
    }

    /** The one that the caret is in. */
    int line() {
        return line;
    }

    void setLine(int to) {
        line = to;
        lab.refresh();
    }

    @Override
    public void show(ViewState state) {
        Optional<Edit> edit = Edit.in(state.scene());
        if (edit.isEmpty() || Edits.isBlank(edit.get().effect().get())) {
            request = null;
            selection = Optional.empty();
            return;
        }
        Effect effect = edit.get().effect().get();
        RenderRequest now = RenderRequest.seenIn(state.scene(), PaneCameras.ofView(state.scene(), state.viewSize()));
        boolean isNew = request == null
                || !request.viewport().equals(now.viewport())
                || !Edit.closedIn(request.scene()).equals(Edit.closedIn(now.scene()))
                || !Edit.in(request.scene()).map(it -> it.effect().get()).equals(Optional.of(effect));
        boolean isPicked = !lab.picked().equals(place);
        isChosenByUser &=
                request != null && Edit.in(request.scene()).map(Edit::document).equals(edit.map(Edit::document));
        request = now;
        place = lab.picked();
        if (isPicked) {
            inspecting.request(inspect(now, effect, true));
        } else if (isNew) {
            inspecting.whenStill(inspect(now, effect, false));
        }
        if (isNew) {
            search.begin(now, effect);
        }
    }

    void select(int entry, int corner) {
        isChosenByUser = true;
        selection.ifPresent(it -> inspected.ifPresent(
                effect -> selection = Optional.of(Selection.of(it.inspection(), entry, corner, 0, effect))));
        jumpToShader();
    }

    void iterate(int to) {
        selection = selection.map(it -> new Selection(
                it.inspection(),
                it.entry(),
                it.corner(),
                it.invocation(),
                it.iterations(),
                Math.max(0, Math.min(to, it.iterations().all().size() - 1))));
        lab.refresh();
    }

    /** To the texel that a lookup read, and the fragment that wrote it. */
    void follow(ShaderTrace.Step lookup) {
        RenderRequest frame = request;
        current().filter(it -> frame != null).ifPresent(from -> {
            Effect effect = inspected.orElseThrow();

            inspecting.request(ignoringErrors(abandoned -> {
                Inspection texel = Inspection.behind(
                        Lookup.of(lookup),
                        from.chosen().orElseThrow().draw(),
                        Objects.requireNonNull(frame),
                        abandoned);
                Selection next = Selection.of(texel, texel.mostTelling(), FRAGMENT, 0, effect);
                return () -> {
                    readers.push(new Reader(from, lookup.line()));
                    // A shader that only writes depth has all of its work in its vertices.
                    selection = Optional.of(
                            next.iterations().all().get(0).isEmpty()
                                    ? Selection.of(texel, next.entry(), 0, 0, effect)
                                    : next);
                    jumpToShader();
                };
            }));
        });
    }

    boolean canGoBack() {
        return !readers.isEmpty();
    }

    void back() {
        Optional.ofNullable(readers.poll()).ifPresent(reader -> {
            selection = Optional.of(reader.selection());
            line = reader.line();
        });
        jumpToShader();
    }

    /** Whether a value is a variable of a fragment in the view. */
    boolean canPaint(ShaderTrace.Step step) {
        return Set.of(Observer.Kind.ASSIGNMENT, Observer.Kind.INPUT, Observer.Kind.ARGUMENT)
                        .contains(step.kind())
                && step.type().size() <= 4
                && !step.name().startsWith("gl_")
                && current()
                        .filter(it -> it.corner() == FRAGMENT
                                && it.inspection().texture().equals(PixelTrace.VIEW))
                        .isPresent();
    }

    /** Paints it, or stops if it is painted already. */
    void togglePaint(ShaderTrace.Step step) {
        FragmentOutput.Watch watch = new FragmentOutput.Watch(step.name(), step.line());
        boolean isOn = workshop.edit()
                .flatMap(Edit::paint)
                .filter(it -> it.watch().equals(watch))
                .isPresent();
        workshop.paint(isOn ? Optional.empty() : Optional.of(new Edit.Paint(watch, 0, 1)));
    }

    /** Picks its pixel and its pass. */
    void visit(Warning warning) {
        RenderRequest frame = request;
        if (frame != null) {
            sought = Optional.of(warning);
            isChosenByUser = true;
            warning.pixel()
                    .ifPresent(at -> lab.pick(Optional.of(new Vec2(
                            (at.x() + 0.5) / frame.viewport().width(),
                            (at.y() + 0.5) / frame.viewport().height()))));
            place = lab.picked();
            inspecting.request(
                    inspect(frame, Edit.in(frame.scene()).orElseThrow().effect().get(), false));
        }
    }

    private RenderLoop.Job<Runnable> inspect(RenderRequest frame, Effect effect, boolean isPicked) {
        Optional<Pixel> pixel =
                place.map(at -> new Pixel((int) (at.x() * frame.viewport().width()), (int)
                        (at.y() * frame.viewport().height())));
        return ignoringErrors(abandoned -> {
            Inspection inspection = Inspection.of(frame, pixel, abandoned);
            return () -> take(inspection, effect, isPicked);
        });
    }

    /** After an edit or a drag, the same pass and corner stay chosen. */
    private void take(Inspection inspection, Effect effect, boolean isPicked) {
        Optional<Selection> before = Optional.ofNullable(readers.peekLast())
                .map(Reader::selection)
                .or(() -> selection)
                .filter(it -> !isPicked
                        && it.inspection().entries().size()
                                == inspection.entries().size());
        int entry = sought.map(it -> inspection.mostTellingOf(it.passLine()))
                .or(() -> before.map(Selection::entry))
                .orElseGet(inspection::mostTelling);
        int corner = sought.map(it -> it.isOfVertex() ? 0 : FRAGMENT)
                .or(() -> before.map(Selection::corner))
                .orElse(FRAGMENT);
        readers.clear();
        sought = Optional.empty();
        inspected = Optional.of(effect);
        selection = Optional.of(Selection.of(
                inspection, entry, corner, before.map(Selection::iteration).orElse(0), effect));
        if (isPicked && inspection.pixel().isPresent()) {
            jumpToShader();
        }
    }

    /** To the last line that has a value, unless the caret's line has one. */
    private void jumpToShader() {
        List<ShaderTrace.Step> steps = selection.stream()
                .flatMap(it -> it.iterations().all().stream())
                .flatMap(List::stream)
                .toList();
        if (!steps.isEmpty()) {
            jump = new Jump(
                    steps.stream().anyMatch(step -> step.line() == line)
                            ? line
                            : steps.get(steps.size() - 1).line(),
                    jump.count() + 1);
        }
        lab.refresh();
    }

    /** The picture's own frame tells of a loop that runs away. */
    private RenderLoop.Job<Runnable> ignoringErrors(RenderLoop.Job<Runnable> job) {
        return abandoned -> {
            try {
                Runnable result = job.run(abandoned);
                return () -> {
                    result.run();
                    lab.refresh();
                };
            } catch (BadInput runaway) {
                return () -> {};
            }
        };
    }
}
