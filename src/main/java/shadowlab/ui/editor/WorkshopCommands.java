package shadowlab.ui.editor;

/** What the editor's buttons need of the window. */
public interface WorkshopCommands {

    void save();

    void saveAs();

    void export();

    void showHelp();

    void askIfRight();
}
