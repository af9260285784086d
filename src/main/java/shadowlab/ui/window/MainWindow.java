package shadowlab.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import shadowlab.figure.ConceptTag;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Progress;
import shadowlab.presentation.ViewState;
import shadowlab.registry.Techniques;
import shadowlab.storage.Preferences;
import shadowlab.storage.UserFolder;
import shadowlab.text.Text;
import shadowlab.ui.Dialogs;
import shadowlab.ui.FileRequests;
import shadowlab.ui.Layouts;
import shadowlab.ui.ModalDialog;
import shadowlab.ui.editor.Workshop;
import shadowlab.ui.lesson.LessonPane;
import shadowlab.ui.sandbox.SandboxPane;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.state.Pulses;
import shadowlab.ui.state.ViewStateListener;

/** Puts the window together, and gives it its keys. */
public final class MainWindow extends StackPane {

    /** From this size up, the type is larger. */
    private static final double LARGE_WIDTH = 1700;

    private static final double LARGE_HEIGHT = 950;

    @FXML
    private BorderPane frame;

    @FXML
    private StackPane side;

    @FXML
    private VBox middle;

    private final Stage stage;
    private final Lab lab = new Lab(Techniques.standardScene());
    private final Navigator navigator;
    private final MessageBar bar = new MessageBar();
    private final ModalDialog overlay;
    private final Dialogs dialogs;
    private final UserStores stores;
    private final LessonWatcher watcher;
    private final SandboxFile sandboxFile;
    private final FileOpener opener;
    private final Header header;
    private final Workshop workshop;
    private final WorkshopWindow workshopWindow = new WorkshopWindow(this);
    private final EffectFiles effectFiles;
    private final Workspace workspace;
    private final ZoomPane zoom = new ZoomPane(this);
    private final Appearance appearance;
    private final PresenterMode presenter;
    private final KeyBindings keys;
    private final LessonPane lessonPane;
    private final CompletableFuture<Void> textDrawn = new CompletableFuture<>();
    private final CompletableFuture<Void> panesDrawn = new CompletableFuture<>();
    private @Nullable SandboxPane sandboxPane;

    private MainWindow(Stage stage, Progress.Bookmark first, UserStores stores) {
        this.stage = stage;
        this.stores = stores;
        stage.setUserData(this);
        Layouts.load("window", this);
        overlay = new ModalDialog();
        getChildren().add(overlay);
        dialogs = new Dialogs(overlay);
        navigator = new Navigator(lab, first, stores.progress());
        Preferences preferences = stores.preferences();
        workshop = new Workshop(lab, stores.drafts());
        effectFiles = new EffectFiles(this);
        workspace = new Workspace(lab, workshop, workshopWindow, kind -> ExportForm.show(this, Optional.of(kind)));
        sandboxFile = new SandboxFile(lab, navigator, bar, dialogs, preferences, effectFiles);
        watcher = new LessonWatcher(navigator, bar);
        opener = new FileOpener(lab, navigator, bar, dialogs, sandboxFile, preferences, watcher);
        addEventHandler(FileRequests.Request.TYPE, request -> request.putTo(opener));
        opener.acceptDropsOn(this);
        header = new Header(lab, navigator);
        lessonPane = new LessonPane(lab, navigator, workshop, () -> HandInDialog.show(this));
        appearance = new Appearance(lab, preferences, zoom);
        presenter = new PresenterMode(this);
        keys = new KeyBindings(this);
        frame.setTop(header);
        VBox.setVgrow(workspace, Priority.ALWAYS);
        middle.getChildren().addAll(bar, workspace);
        header.fillMenus(this);

        stage.setOnHiding(event -> close());
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        GlossaryPage.install(this);
        List.<ViewStateListener>of(
                        workshop, this::showSide, presenter, navigator, header, workspace, watcher, effectFiles)
                .forEach(lab::watch);
        addEventFilter(KeyEvent.KEY_PRESSED, keys::press);
        addEventFilter(KeyEvent.KEY_TYPED, keys::type);
        zoom.shortfallProperty().addListener((property, was, now) -> lessonPane.enlargeText(now.doubleValue()));
        // Whatever is under the pointer then lights itself again, so nothing stays lit because it missed an exit.
        addEventFilter(MouseEvent.MOUSE_MOVED, event -> lab.highlight().pointAt(ConceptTag.NONE));
        layoutBoundsProperty()
                .addListener((property, was, now) -> pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("large"),
                        now.getWidth() >= LARGE_WIDTH && now.getHeight() >= LARGE_HEIGHT));
    }

    /** Shows the window, at a step of a lesson or with a file in the sandbox. Steps count from 0. */
    public static MainWindow open(Stage stage, OpenedFile opened, int step, UserFolder home) {
        if (!stage.isShowing()) {
            WindowStage.loadFonts();
        }
        MainWindow window = new MainWindow(
                stage,
                opened instanceof OpenedFile.OfLessons given
                        ? new Progress.Bookmark(given.lessons().get(0), step)
                        : Progress.placeToResume(home),
                UserStores.in(home, stage));
        window.opener.show(opened, step);
        window.fillStage();
        return window;
    }

    /** The one that a stage shows now. */
    public static MainWindow on(Window stage) {
        return (MainWindow) stage.getUserData();
    }

    /** A new one takes its place, in the current language. */
    MainWindow successor() {
        close();
        MainWindow next = new MainWindow(
                stage,
                new Progress.Bookmark(
                        navigator.position().lesson(), navigator.position().index()),
                stores);
        next.navigator.takeOver(navigator);
        next.sandboxFile.takeOver(sandboxFile);
        next.lab.setDisplay(lab.display());
        next.fillStage();
        return next;
    }

    private void close() {
        bar.dismiss();
        watcher.stop();
        effectFiles.stop();
        lab.close();
        stores.save();
    }

    private void fillStage() {
        WindowStage.fill(stage, zoom);
        appearance.restore();
        // The text is laid out before the window opens, and is on the screen while the panes are made.
        lab.publish();
        WindowStage.show(stage);
        requestFocus();
        Pulses.afterDrawing(() -> {
            textDrawn.complete(null);
            workspace.begin();
            Pulses.afterDrawing(() -> panesDrawn.complete(null));
        });
    }

    /** Completes once the lesson's text is on the screen. */
    public CompletableFuture<Void> textDrawn() {
        return textDrawn;
    }

    public CompletableFuture<Void> panesDrawn() {
        return panesDrawn;
    }

    public Lab lab() {
        return lab;
    }

    public Navigator navigator() {
        return navigator;
    }

    public Workspace workspace() {
        return workspace;
    }

    public MessageBar bar() {
        return bar;
    }

    public Appearance appearance() {
        return appearance;
    }

    public PresenterMode presenter() {
        return presenter;
    }

    public Workshop workshop() {
        return workshop;
    }

    WorkshopWindow workshopWindow() {
        return workshopWindow;
    }

    EffectFiles effectFiles() {
        return effectFiles;
    }

    LessonPane lessonPane() {
        return lessonPane;
    }

    KeyBindings keys() {
        return keys;
    }

    ModalDialog overlay() {
        return overlay;
    }

    Dialogs dialogs() {
        return dialogs;
    }

    SandboxFile sandboxFile() {
        return sandboxFile;
    }

    Preferences preferences() {
        return stores.preferences();
    }

    void quit() {
        sandboxFile.whenSafe(stage::hide);
    }

    public FileOpener opener() {
        return opener;
    }

    private void showSide(ViewState state) {
        stage.setTitle(Text.of("title") + " – " + header.place() + (navigator.inSandbox() ? sandboxFile.label() : ""));
        Layouts.setShown(side, !workspace.hasEnlarged() && !presenter.foldsSide());
        frame.setTop(presenter.isOn() ? presenter.bar() : header);
        presenter.bar().showTasks(!side.isVisible());
        zoom.set(appearance.size() / 100.0, presenter.isOn(), side.isVisible());
        if (navigator.inSandbox()) {
            sandboxPane = sandboxPane == null ? new SandboxPane(lab) : sandboxPane;
            showAtSide(sandboxPane, state);
        } else {
            showAtSide(lessonPane, state);
        }
    }

    private <N extends Node & ViewStateListener> void showAtSide(N pane, ViewState state) {
        if (!side.getChildren().contains(pane)) {
            side.getChildren().setAll(List.of(pane));
        }
        pane.show(state);
    }
}
