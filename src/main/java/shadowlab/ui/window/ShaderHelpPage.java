package shadowlab.ui.window;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import shadowlab.debugger.Vocabulary;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;
import shadowlab.ui.ModalDialog;

/** Lists the pragmas, the commonest GLSL, and all that a shader can declare. */
final class ShaderHelpPage {

    private static final double WIDTH = 1060;

    private final GridPane table = Layouts.styled(new GridPane(), "reference");

    private ShaderHelpPage() {}

    static void show(MainWindow window) {
        ShaderHelpPage page = new ShaderHelpPage();
        TextField search = new TextField();
        search.setId("help-search");

        search.setAccessibleText(Text.of("editor.find"));
        search.textProperty()
                .addListener((property, was, now) -> page.fill(now.strip().toLowerCase(Locale.ROOT)));
        page.fill("");
        ScrollPane scroller = ModalDialog.scrolling(Text.of("help.title"), page.table);
        scroller.setPrefSize(WIDTH, WIDTH);
        window.overlay()
                .show(
                        Text.of("help.title"),
                        scroller,
                        search,
                        Layouts.styled(new HBox(new Label(Text.of("editor.find")), search), "tools"));
    }

    private void fill(String wanted) {
        table.getChildren().clear();
        add("help.outline", entries("version own varying output include"), wanted);
        add("help.pragmas", Vocabulary.pragmas(), wanted);
        add("help.language", entries("types vectors parts matrices conversions if for function discard"), wanted);
        add("help.functions", entries("dot cross length range mix powers texture fetch transpose outer"), wanted);
        add("help.declarations", Vocabulary.declarations(), wanted);
        if (table.getChildren().isEmpty()) {
            table.add(new Label(Text.of("help.nothing")), 0, 0);
        }
    }

    private static List<Vocabulary.Entry> entries(String names) {
        return Stream.of(names.split(" "))
                .map(name -> new Vocabulary.Entry(Text.of("help." + name + ".example"), Text.of("help." + name)))
                .toList();
    }

    private void add(String headingKey, List<Vocabulary.Entry> entries, String wanted) {
        List<Vocabulary.Entry> found = entries.stream()
                .filter(it ->
                        (it.written() + it.meaning()).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        if (!found.isEmpty()) {
            table.add(Layouts.label(Text.of(headingKey), "caption"), 0, table.getRowCount(), 2, 1);
        }
        for (Vocabulary.Entry entry : found) {
            Label written = Layouts.label(entry.written(), "source");
            written.setMinWidth(Region.USE_PREF_SIZE);
            table.addRow(table.getRowCount(), written, Layouts.wrapped(entry.meaning()));
        }
    }
}
