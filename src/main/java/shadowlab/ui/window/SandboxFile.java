package shadowlab.ui.window;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import shadowlab.asset.AssetOrigin;
import shadowlab.effect.Edit;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectSettings;
import shadowlab.error.BadInput;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneWriter;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.SceneParameters;
import shadowlab.storage.Preferences;
import shadowlab.text.Text;
import shadowlab.ui.Dialogs;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;

/** Saves the sandbox's scene, and sees that work on it is never dropped without asking. */
public final class SandboxFile {
    private final Lab lab;
    private final Navigator navigator;
    private final MessageBar bar;
    private final Dialogs dialogs;
    private final Preferences preferences;
    private final EffectFiles effectFiles;
    private Scene saved;
    private Optional<File> file = Optional.empty();

    /** What the file held when it was opened or saved. */
    private Optional<String> known = Optional.empty();

    SandboxFile(
            Lab lab,
            Navigator navigator,
            MessageBar bar,
            Dialogs dialogs,
            Preferences preferences,
            EffectFiles effectFiles) {
        this.effectFiles = effectFiles;
        this.lab = lab;
        this.navigator = navigator;
        this.bar = bar;
        this.dialogs = dialogs;
        this.preferences = preferences;
        saved = navigator.sandbox().scene();
        navigator.sandbox().guardWith(change -> replace(change, Optional.empty()));
    }

    void takeOver(SandboxFile former) {
        saved = former.saved;
        file = former.file;
        known = former.known;
    }

    /** Looking about and playing an animation are not work. What is typed into the editor is kept in any case. */
    boolean hasUnsavedWork() {
        Scene now = Edit.closedIn(navigator.sandbox().scene());
        Function<Scene, Optional<AssetOrigin>> effectFile =
                scene -> scene.get(EffectSettings.EFFECT).map(Effect::origin);
        boolean sameEffect =
                effectFile.apply(saved).isEmpty() || effectFile.apply(saved).equals(effectFile.apply(now));
        return !sameEffect
                || !SceneParameters.TIME
                        .set(now.withCamera(saved.camera()), saved.get(Scene.TIME))
                        .with(EffectSettings.EFFECT, saved.get(EffectSettings.EFFECT))
                        .equals(Edit.closedIn(saved));
    }

    /** Hands on the file that holds the sandbox's scene, once it does. */
    void whenSaved(Consumer<File> then) {
        if (file.isPresent() && !hasUnsavedWork()) {
            then.accept(file.get());
        } else {
            dialogs.ask(
                    Text.of("playlist.saveScene"),
                    List.of(new Dialogs.Answer("save.yes", () -> save(() -> file.ifPresent(then)))));
        }
    }

    /** For the window's title. */
    String label() {
        return file.map(it -> " – " + it.getName()).orElse("") + (hasUnsavedWork() ? " •" : "");
    }

    /** Makes a change that brings another scene, which may be from a file. */
    void replace(Runnable change, Optional<File> from) {
        Optional<String> held = from.flatMap(SandboxFile::contentOf);
        whenSafe(() -> {
            change.run();
            known = held;
            saved = navigator.sandbox().scene();
            // YAML would not be what a .json file's other readers expect.
            file = from.filter(it -> !new Source.OnDisk(it).extension().equals("json"));
        });
    }

    void whenSafe(Runnable then) {
        if (hasUnsavedWork()) {
            dialogs.ask(
                    Text.of("save.ask"),
                    List.of(new Dialogs.Answer("save.yes", () -> save(then)), new Dialogs.Answer("save.no", then)));
        } else {
            then.run();
        }
    }

    void save() {
        if (navigator.inSandbox()) {
            save(() -> {});
        } else {
            saveAs();
        }
    }

    /** In a lesson, it saves a copy of the step's scene. */
    void saveAs() {
        Runnable choose = () -> chooseFile(chosen -> saveTo(chosen, navigator.inSandbox(), () -> {}));
        if (navigator.inSandbox()) {
            effectFiles.whenInFile(choose);
        } else {
            choose.run();
        }
    }

    private void save(Runnable then) {
        Runnable save = () -> file.ifPresentOrElse(
                own -> saveUnlessChanged(own, then), () -> chooseFile(chosen -> saveTo(chosen, true, then)));
        if (navigator.inSandbox()) {
            effectFiles.whenInFile(save);
        } else {
            save.run();
        }
    }

    private void saveUnlessChanged(File own, Runnable then) {
        if (!own.exists() || contentOf(own).equals(known)) {
            saveTo(own, true, then);
            return;
        }
        dialogs.ask(
                Text.of("save.changed", own.getName()),
                List.of(
                        new Dialogs.Answer(
                                "save.changed.other", () -> chooseFile(chosen -> saveTo(chosen, true, then))),
                        new Dialogs.Answer("save.replace.yes", () -> saveTo(own, true, then))));
    }

    private static Optional<String> contentOf(File file) {
        try {
            return Optional.of(new Source.OnDisk(file)).filter(Source::exists).map(source -> source.text(1));
        } catch (BadInput unreadable) {
            return Optional.empty();
        }
    }

    private void chooseFile(Consumer<File> then) {
        dialogs.fileToSave("save.title", file.map(File::getName).orElse("scene.yaml"), then);
    }

    private void saveTo(File target, boolean ofSandbox, Runnable then) {
        Scene scene = ofSandbox ? navigator.sandbox().scene() : lab.scene();
        try {
            SceneWriter.save(scene, target);
        } catch (BadInput failed) {
            bar.complain(failed.text());
            return;
        }
        if (ofSandbox) {
            saved = scene;
            file = Optional.of(target);
            known = contentOf(target);
        }
        preferences.addRecent(target);
        bar.mention(Text.of("save.done", target.getName()));
        lab.refresh();
        then.run();
    }
}
