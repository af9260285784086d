package shadowlab.ui.lesson;

import javafx.application.Application;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import shadowlab.lesson.Prose;
import shadowlab.ui.Layouts;

/** Links in prose. The program fetches nothing itself: a click hands the address to the user's browser. */
final class WebLinks {
    private WebLinks() {}

    /** Its tooltip says where it leads. */
    static Node of(Prose.Link link) {
        javafx.scene.text.Text words = Layouts.styled(new javafx.scene.text.Text(link.plainText()), "link");
        words.setAccessibleRole(AccessibleRole.HYPERLINK);
        words.setFocusTraversable(true);
        words.setPickOnBounds(true);
        Tooltip.install(words, new Tooltip(link.address()));
        words.setOnMouseClicked(event -> browse(link.address()));
        words.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                browse(link.address());
            }
        });
        return words;
    }

    /** Only an Application can reach the browser, but it need not be a running one. */
    private static void browse(String address) {
        new Application() {
            @Override
            public void start(Stage unused) {}
        }.getHostServices().showDocument(address);
    }
}
