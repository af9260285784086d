package shadowlab.ui.window;

import java.util.Optional;
import shadowlab.technique.PaneKind;
import shadowlab.ui.editor.DebuggerPanel;
import shadowlab.ui.editor.EditorPanel;
import shadowlab.ui.editor.Workshop;
import shadowlab.ui.editor.WorkshopCommands;
import shadowlab.ui.view.ViewPanel;

/** The window's part in the shader workshop: its dialogs, and the keys that go from pane to pane. */
final class WorkshopWindow implements WorkshopCommands {

    private final MainWindow window;

    WorkshopWindow(MainWindow window) {
        this.window = window;
    }

    @Override
    public void save() {
        window.effectFiles().save();
    }

    @Override
    public void saveAs() {
        window.effectFiles().saveAs();
    }

    @Override
    public void export() {
        EffectExportForm.show(window);
    }

    @Override
    public void showHelp() {
        ShaderHelpPage.show(window);
    }

    @Override
    public void askIfRight() {
        AwkwardScenesPage.show(window);
    }

    /** Opens the editor; or goes round from the editor to the picture's crosshair, and then to the debugger. */
    void nextPane() {
        Workspace panes = window.workspace();
        Optional<PaneKind> focused = panes.focusedKind();
        if (window.workshop().edit().isEmpty()) {
            Workshop.begin(window.lab());
        } else if (((EditorPanel) panes.panel(PaneKind.EDITOR)).hasFocusInText()) {
            ((ViewPanel) panes.panel(PaneKind.VIEW)).focusCrosshair();
        } else if (focused.equals(Optional.of(PaneKind.VIEW))) {
            ((DebuggerPanel) panes.panel(PaneKind.DEBUGGER)).focus();
        } else {
            ((EditorPanel) panes.panel(PaneKind.EDITOR)).focus();
        }
    }
}
