package shadowlab.ui.window;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import shadowlab.error.BadInput;
import shadowlab.io.HeapBudget;
import shadowlab.io.Source;
import shadowlab.presentation.ViewState;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.view.ViewPanel;

/** Dialogs of text that may have to be passed on: what this program is, and what went wrong in it. */
public final class ReportDialogs {
    private static final List<String> LICENCES = List.of("NOTICE", "Apache-2.0", "GPL-2.0", "LGPL-2.1", "OFL-1.1");

    private ReportDialogs() {}

    static void about(MainWindow window) {
        String notices = LICENCES.stream()
                .map(name -> new Source.BuiltIn("licences/" + name + ".txt").text(1))
                .collect(Collectors.joining("\n" + "-".repeat(78) + "\n\n"));
        show(window, "about.title", setting(window), notices, setting(window) + "\n\n" + notices);
    }

    /** From any thread. The scene is a value that no failure can leave half changed, so the user can go on. */
    public static void failure(MainWindow window, Throwable failure) {
        // A user's shader can fail while it draws.
        if (failure instanceof BadInput || HeapBudget.ranOut(failure)) {
            Platform.runLater(() -> {
                window.bar().complain(failure instanceof BadInput bad ? bad.text() : Text.of("machine.noMemory"));
                window.lab().animator().stop();
            });
            return;
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        Platform.runLater(() -> {
            if (window.lookup("#failure-title") == null) {
                String details = setting(window) + "\n" + window.navigator().source() + "\n\n" + trace;
                show(window, "failure.title", Text.of("failure.text"), details, details);
                // Whatever is moving might fail again in every frame.
                window.lab().animator().stop();
            }
        });
    }

    private static String setting(MainWindow window) {
        ViewState state = window.lab().state();

        return Text.of(
                "about.setting",
                new Source.BuiltIn("shadowlab/version.txt").text(1).strip(),
                ViewPanel.rendererName(ViewPanel.usesSubScene(state, state.scene())),
                System.getProperty("java.version"),
                System.getProperty("javafx.version"),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    }

    private static void show(MainWindow window, String titleKey, String summary, String details, String copied) {
        TextArea text = Layouts.styled(new TextArea(details), "source");
        text.setEditable(false);
        text.setPrefSize(720, 400);
        text.setId(titleKey.replace('.', '-'));
        text.setAccessibleText(Text.of(titleKey));
        Label words = Layouts.wrapped(summary);
        words.setPrefWidth(720);
        Button copy = Layouts.button(
                Text.of("code.copy"),
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, copied)));
        window.overlay().show(Text.of(titleKey), new VBox(10, words, text), copy, copy);
    }
}
