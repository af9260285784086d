package shadowlab.ui.window;

import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.asset.SpriteSheet;
import shadowlab.collections.Lists;
import shadowlab.io.Source;
import shadowlab.io.image.PictureReader;
import shadowlab.io.model.ModelReader;
import shadowlab.io.scene.AssetCache;
import shadowlab.io.scene.EffectReader;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Playlist;
import shadowlab.presentation.Presentation;
import shadowlab.registry.Techniques;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.SpiralPlacement;
import shadowlab.storage.Preferences;
import shadowlab.text.Text;
import shadowlab.ui.Dialogs;
import shadowlab.ui.FileRequests;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;

/** Opens whatever the user chooses or drops. If that fails, the open scene stays. */
public final class FileOpener implements FileRequests {
    private final Navigator navigator;
    private final Lab lab;
    private final MessageBar bar;
    private final Dialogs dialogs;
    private final SandboxFile sandboxFile;
    private final Preferences preferences;
    private final LessonWatcher watcher;

    FileOpener(
            Lab lab,
            Navigator navigator,
            MessageBar bar,
            Dialogs dialogs,
            SandboxFile sandboxFile,
            Preferences preferences,
            LessonWatcher watcher) {
        this.watcher = watcher;
        this.lab = lab;
        this.navigator = navigator;
        this.bar = bar;
        this.dialogs = dialogs;
        this.sandboxFile = sandboxFile;
        this.preferences = preferences;
    }

    void choose() {
        dialogs.fileToOpen(
                        "open.title",
                        Lists.concat(
                                List.of("yaml", "yml", "json", "md", Playlist.EXTENSION, EffectReader.EXTENSION),
                                ModelReader.EXTENSIONS,
                                PictureReader.EXTENSIONS))
                .ifPresent(this::open);
    }

    void chooseFolder() {
        dialogs.folderToOpen("open.folder").ifPresent(this::open);
    }

    @Override
    public void choosePicture(Consumer<Picture> then) {
        dialogs.fileToOpen("open.picture", PictureReader.EXTENSIONS)
                .ifPresent(file -> read(file, AssetCache::picture, then));
    }

    @Override
    public void chooseModel(Consumer<Model> then) {
        dialogs.fileToOpen("open.model", Lists.concat(ModelReader.EXTENSIONS, PictureReader.EXTENSIONS))
                .ifPresent(file -> read(file, AssetCache::freshModel, then));
    }

    /** A model is often dropped together with its materials and textures, so of several files, a model comes first. */
    void acceptDropsOn(Node node) {
        node.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        node.setOnDragDropped(event -> {
            Optional<File> first = event.getDragboard().getFiles().stream()
                    .min(Comparator.comparing(file -> !ModelReader.isModel(new Source.OnDisk(file))));
            first.ifPresent(this::open);
            event.setDropCompleted(first.isPresent());
        });
    }

    public void open(File file) {
        Source source = new Source.OnDisk(file);
        // A first draft often has a fault, and should open as soon as that is mended.
        watcher.untilOpened(Optional.of(source).filter(it -> OpenedFile.isLesson(it) || Playlist.isPlaylist(it)));
        read(dialogs.remembered(file), same -> OpenedFile.file(file), opened -> {
            watcher.untilOpened(Optional.empty());
            preferences.addRecent(file);
            show(opened, 0);
        });
    }

    void show(OpenedFile opened, int step) {
        if (opened instanceof OpenedFile.OfLessons own) {
            navigator.open(own.lessons(), step);
        } else if (opened instanceof OpenedFile.OfScene scene) {
            sandboxFile.replace(() -> navigator.sandbox().open(scene.scene()), scene.file());
        } else if (opened instanceof OpenedFile.OfModel model) {
            sandboxFile.replace(() -> enter(navigator.sandbox().scene().showing(model.model())), Optional.empty());
        } else if (opened instanceof OpenedFile.OfPicture picture) {
            navigator.sandbox().resume();
            // Later, since the window may not be up yet.
            Platform.runLater(() -> askWhereToPut(picture.picture()));
        }
    }

    private void enter(Scene scene) {
        navigator.sandbox().enter(scene, Presentation.showcase(scene));
    }

    private void askWhereToPut(Picture picture) {
        Scene scene = lab.scene();
        Scene projecting = Techniques.projecting(scene);
        Projector first = projecting.projectors().get(0);
        Projector shown = first.withImage(first.image().withPicture(picture))
                .withOptics(first.optics()
                        .withAspect((double) picture.pixels().getWidth()
                                / picture.pixels().getHeight()));
        dialogs.ask(
                Text.of("open.picture.ask", picture.name()),
                List.of(
                        new Dialogs.Answer(
                                "open.picture.projector", () -> lab.jumpTo(projecting.withProjector(0, shown))),
                        new Dialogs.Answer(
                                "open.picture.ground",
                                () -> lab.jumpTo(scene.withFloor(scene.floor().withPicture(picture)))),
                        new Dialogs.Answer(
                                "open.picture.sprite",
                                () -> lab.jumpTo(
                                        SpiralPlacement.adding(new SpriteSheet(picture, 1, 1).model(), scene)))));
    }

    private <T> void read(File file, Function<Source, T> reader, Consumer<T> then) {
        bar.run(Text.of("open.reading", file.getName()), () -> reader.apply(new Source.OnDisk(file)), then);
    }
}
