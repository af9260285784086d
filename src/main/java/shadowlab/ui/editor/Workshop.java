package shadowlab.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import shadowlab.debugger.TrialRun;
import shadowlab.effect.Edit;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectSettings;
import shadowlab.error.BadInput;
import shadowlab.glsl.FragmentOutput;
import shadowlab.io.scene.Edits;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.storage.Drafts;
import shadowlab.text.ShaderComments;
import shadowlab.text.Text;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;
import shadowlab.ui.view.RenderLoop;

/** The text in the editor. It stores each change, compiles it, and puts whatever compiles into the scene. */
public final class Workshop implements ViewStateListener {

    private final Lab lab;
    private final Drafts drafts;
    private final RenderLoop<Runnable> compiler = new RenderLoop<>(Runnable::run);

    private Optional<Edit> edit = Optional.empty();
    private String text = "";

    /** The key that the text is stored under. */
    private String draft = "";

    private List<BadInput.Problem> errors = List.of();
    private String notice = "";
    private Pointing pointing = new Pointing(Set.of(), 0);

    /** Lines that a lesson marks. The count tells one request from the next. */
    record Pointing(Set<Integer> lines, int count) {}

    public Workshop(Lab lab, Drafts drafts) {
        this.lab = lab;
        this.drafts = drafts;
    }

    /** Opens the shader that the scene is drawn with. */
    public static void begin(Lab lab) {
        if (Edit.in(lab.scene()).isEmpty() && !lab.display().has(DisplayOptions.Option.CODE_WITHHELD)) {
            lab.rewrite(Edits.of(lab.scene())::applyTo);
        }
    }

    /** What was typed is there again the next time. */
    public void close() {
        lab.rewrite(Edit::closedIn);
    }

    public Optional<Edit> edit() {
        return edit;
    }

    public String text() {
        return text;
    }

    public List<BadInput.Problem> errors() {
        return errors;
    }

    public boolean isChanged() {
        return edit.filter(it -> !it.document().original().equals(text)).isPresent();
    }

    String notice() {
        return notice;
    }

    Pointing pointing() {
        return pointing;
    }

    List<Drafts.Version> earlier() {
        return edit.map(it -> drafts.earlier(draft)).orElse(List.of());
    }

    /** The scene says which document is open. An undo or a reset may bring an older state of it, which gives way. */
    @Override
    public void show(ViewState state) {
        Optional<Edit> wanted = Edit.in(lab.scene());
        if (!wanted.map(Workshop::keyOf).equals(edit.map(Workshop::keyOf))) {
            edit = wanted;
            wanted.ifPresent(this::load);
        } else if (!wanted.equals(edit)) {
            edit.ifPresent(it -> lab.rewrite(it::applyTo));
        }
    }

    private static List<Object> keyOf(Edit edit) {
        return List.of(edit.technique(), edit.document());
    }

    public void type(String typed) {
        if (!typed.equals(text)) {
            text = typed;
            notice = "";
            edit.ifPresent(it -> store(it.document()));
            compile();
        }
    }

    private void store(Edit.Document document) {
        if (text.equals(document.original())) {
            drafts.forget(draft);
        } else {
            drafts.keep(draft, basisOf(document), text);
        }
    }

    /** What a draft is known to have begun as. The comments of a built-in shader change with the language. */
    private static String basisOf(Edit.Document document) {
        return document.origin().file().isPresent() ? document.original() : ShaderComments.without(document.original());
    }

    /** Shows a text to a class. What the user had typed stays stored, and is back when the document is opened again. */
    public void showUnstored(String shown) {
        text = shown;
        compile();
    }

    /** Goes back to what is stored. */
    public void reload() {
        edit.ifPresent(this::load);
    }

    /** Whatever the user had typed is set aside. */
    public void replace(String to) {
        boolean setsAside = isChanged() && !to.equals(text);
        if (setsAside) {
            drafts.setAside(draft, text);
        }
        type(to);
        notice = setsAside ? Text.of("editor.setAside") : "";
        point(Set.of());
    }

    /** The document has been saved, by this program or by another, and maybe under another name. */
    public void savedAs(Edit.Document document) {
        edit.ifPresent(it -> {
            if (!document.original().equals(text)) {
                replace(document.original());
            }
            draft = document.key();
            drafts.forget(draft);
            change(new Edit(it.technique(), document, it.effect(), it.paint()));
            compile();
        });
    }

    /** Before the file is written over. */
    public void setAsideIfNew(Edit.Document stored) {
        edit.filter(it -> !it.document().equals(stored))
                .ifPresent(it -> drafts.setAside(stored.key(), stored.original()));
    }

    /** Marks lines, and scrolls to the first. */
    public void point(Set<Integer> lines) {
        pointing = new Pointing(lines, pointing.count() + 1);
        lab.refresh();
    }

    void paint(Optional<Edit.Paint> paint) {
        edit.ifPresent(it -> change(it.with(paint)));
    }

    private void load(Edit opened) {
        Edit.Document document = opened.document();
        draft = document.continues()
                .filter(earlier -> drafts.typed(earlier).isPresent())
                .orElse(document.key());
        Optional<String> typed = drafts.typed(draft);
        boolean fits = document.isExercise()
                || Stream.of(basisOf(document), document.original()).anyMatch(it -> drafts.beganAs(document.key(), it));
        typed.filter(it -> !fits).ifPresent(it -> {
            drafts.setAside(document.key(), it);
            drafts.forget(document.key());
        });
        text = typed.filter(it -> fits).orElse(document.original());
        errors = List.of();
        notice = noticeOnOpening(document, typed.isPresent(), fits);
        lab.pick(Optional.empty());
        point(Set.of());
        compile();
    }

    private static String noticeOnOpening(Edit.Document document, boolean wasTyped, boolean fits) {
        if (document.isExercise()) {
            return "";
        }
        if (wasTyped) {
            return Text.of(fits ? "editor.restored" : "editor.setAside");
        }
        return document.origin().file().isPresent() ? "" : Text.of("editor.copy");
    }

    private void compile() {
        Scene scene = lab.scene();
        String tried = text;
        edit.ifPresent(it -> compiler.request(abandoned -> {
            try {
                Effect effect = TrialRun.of(tried, it, scene, abandoned);
                Effect before = it.effect().get();
                return () -> take(it, tried, () -> use(before, effect), List.of());
            } catch (BadInput bad) {
                return () -> take(it, tried, () -> {}, bad.problems());
            }
        }));
        lab.refresh();
    }

    /** While the user types on, an older text may still give its picture, but not its errors. */
    private void take(Edit of, String tried, Runnable use, List<BadInput.Problem> found) {
        if (edit.map(Workshop::keyOf).equals(Optional.of(keyOf(of)))
                && Edit.in(lab.scene()).map(Workshop::keyOf).equals(Optional.of(keyOf(of)))) {
            use.run();
            errors = tried.equals(text) ? found : List.of();
            lab.refresh();
        }
    }

    private void use(Effect before, Effect effect) {
        Edit now = edit.orElseThrow();
        boolean isSavedFile = now.document().origin().file().isPresent()
                && now.document().original().equals(effect.text());
        lab.rewrite(scene -> isSavedFile
                ? EffectSettings.with(effect, EffectSettings.afterTyping(before, effect, scene))
                : EffectSettings.afterTyping(before, effect, scene));
        // A line's number may have changed, so the painted variable goes by its name from now on.
        change(now.with(effect)
                .with(now.paint()
                        .map(it -> new Edit.Paint(
                                new FragmentOutput.Watch(it.watch().name(), 0), it.low(), it.high()))));
    }

    private void change(Edit to) {
        edit = Optional.of(to);
        lab.rewrite(to::applyTo);
    }
}
