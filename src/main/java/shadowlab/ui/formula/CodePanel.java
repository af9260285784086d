package shadowlab.ui.formula;

import java.util.Map;
import java.util.regex.Pattern;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.text.TextFlow;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.Card;
import shadowlab.ui.Layouts;
import shadowlab.ui.Moment;
import shadowlab.ui.Panel;

/** The few lines of shader code that a lesson amounts to. */
public final class CodePanel implements Panel {
    private final TextFlow lines = Layouts.styled(new TextFlow(), "code");
    private final Card card;
    private String code = "";

    public CodePanel() {
        ScrollPane scroller = new ScrollPane(lines);
        scroller.setFitToWidth(true);
        card = new Card(PaneKind.CODE, scroller);
        Button copy = new Button(Text.of("code.copy"));
        copy.setOnAction(event -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, code)));
        card.addTool(copy);
    }

    @Override
    public Card card() {
        return card;
    }

    @Override
    public void show(Moment moment) {
        if (code.equals(moment.presentation().code())) {
            return;
        }
        code = moment.presentation().code();
        lines.getChildren()
                .setAll(Pattern.compile("//.*|[^/]+|/")
                        .matcher(code)
                        .results()
                        .map(piece -> Layouts.styled(
                                new javafx.scene.text.Text(piece.group()),
                                piece.group().startsWith("//") ? "comment" : "statement"))
                        .toList());
    }
}
