package shadowlab.ui.window;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;
import shadowlab.asset.AssetOrigin;
import shadowlab.effect.Edit;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectSettings;
import shadowlab.error.BadInput;
import shadowlab.io.AtomicFile;
import shadowlab.io.Source;
import shadowlab.io.scene.Edits;
import shadowlab.io.scene.EffectReader;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.text.Text;
import shadowlab.ui.editor.Workshop;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** Saves the editor's text, and takes up an effect file when another program saves it. */
final class EffectFiles implements ViewStateListener {

    private final MainWindow window;
    private final Lab lab;
    private final Workshop workshop;

    /** Looking twice a second works on network drives, and with editors that replace the file, where a watch would not. */
    private final Timeline timer = new Timeline(new KeyFrame(Duration.millis(400), event -> look()));

    private long seen;
    private long taken;

    EffectFiles(MainWindow window) {
        this.window = window;
        lab = window.lab();
        workshop = window.workshop();
        timer.setCycleCount(Animation.INDEFINITE);
    }

    @Override
    public void show(ViewState state) {
        if (file().isPresent()) {
            timer.play();
        } else {
            stop();
        }
    }

    void stop() {
        timer.stop();
    }

    /** That of the editor's document, or else of the scene's effect. */
    private Optional<File> file() {
        Scene scene = lab.scene();
        return Edit.in(scene)
                .map(edit -> edit.document().origin())
                .or(() -> Techniques.of(scene).usersEffect(scene).map(Effect::origin))
                .flatMap(AssetOrigin::file);
    }

    /** A file is read once it has looked the same twice, so that a save is not caught half done. */
    private void look() {
        file().map(Source.OnDisk::new).filter(Source::exists).ifPresent(source -> {
            long now = source.stamp();
            if (now == seen && now != taken) {
                taken = now;
                reporting(() -> takeUp(source));
            }
            seen = now;
        });
    }

    private void takeUp(Source source) {
        Edit.Document stored = Edits.documentOf(source);
        if (workshop.edit().isPresent()) {
            workshop.edit().filter(edit -> !edit.document().equals(stored)).ifPresent(edit -> workshop.savedAs(stored));
        } else if (!Edits.of(lab.scene()).document().equals(stored)) {
            window.bar()
                    .run(
                            Text.of("open.reading", source.fileName()),
                            () -> EffectReader.read(source),
                            effect -> lab.rewrite(scene -> scene.get(EffectSettings.EFFECT)
                                    .filter(old -> old.origin().equals(effect.origin()))
                                    .map(old ->
                                            EffectSettings.with(effect, EffectSettings.afterTyping(old, effect, scene)))
                                    .orElse(scene)));
        }
    }

    void save() {
        file().ifPresentOrElse(
                        file -> {
                            // What another program has saved since the last look is set aside too.

                            reporting(() -> Optional.of(new Source.OnDisk(file))
                                    .filter(Source::exists)
                                    .map(Edits::documentOf)
                                    .ifPresent(workshop::setAsideIfNew));
                            write(file, workshop.text());
                        },
                        this::saveAs);
    }

    void saveAs() {
        saveAs(() -> {});
    }

    /** A scene file can only name an effect file, so this comes before the scene is saved. */
    void whenInFile(Runnable then) {
        if (workshop.edit().isEmpty()) {
            then.run();
        } else if (!workshop.errors().isEmpty()) {
            window.bar().complain(Text.of("editor.saveErrors"));
        } else if (file().isEmpty()) {
            saveAs(then);
        } else {
            save();
            then.run();
        }
    }

    private void saveAs(Runnable then) {
        workshop.edit()
                .ifPresent(edit -> window.dialogs()
                        .fileToSave("editor.file", edit.document().origin().name(), file -> {
                            if (write(file, workshop.text())) {
                                then.run();
                            }
                        }));
    }

    /** In the sandbox, the file is the scene's effect from now on. A lesson keeps its own text, and the file is a copy. */
    private boolean write(File file, String text) {
        Source source = new Source.OnDisk(file);
        return reporting(() -> {
            boolean hasReturns =
                    source.exists() && new String(source.head(4096), StandardCharsets.ISO_8859_1).contains("\r\n");
            AtomicFile.write(file, hasReturns ? text.replace("\n", "\r\n") : text);
            Edit.Document saved = Edits.documentOf(source);
            if (file().equals(source.file())) {
                workshop.savedAs(saved);
            } else if (window.navigator().inSandbox()) {
                Edit edit = Edits.of(saved, Techniques.CUSTOM);
                Effect effect = edit.effect().get();
                lab.rewrite(scene -> edit.applyTo((Edits.isBlank(effect) ? scene : EffectSettings.with(effect, scene))
                        .withTechnique(Techniques.CUSTOM)));
            }
            window.preferences().addRecent(file);
            window.bar().mention(Text.of("save.done", file.getName()));
        });
    }

    private boolean reporting(Runnable work) {
        try {
            work.run();
            return true;
        } catch (BadInput bad) {
            window.bar().complain(bad.text());
            return false;
        }
    }
}
