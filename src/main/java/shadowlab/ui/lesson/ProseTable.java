package shadowlab.ui.lesson;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;
import shadowlab.lesson.Prose;
import shadowlab.ui.Layouts;

/** A table in prose. Its columns share the width that there is, and their text wraps. */
final class ProseTable extends GridPane {
    ProseTable(Prose.Table table, Function<List<Prose.Span>, Region> content) {
        Layouts.styled(this, "prose-table").setMaxWidth(USE_PREF_SIZE);
        for (List<Prose.Cell> row : table.rows()) {
            String kind = getChildren().isEmpty() ? "head" : "data";
            addRow(
                    getRowCount(),
                    row.stream()
                            .map(cell -> cell(cell, kind, content.apply(cell.spans())))
                            .toArray(Node[]::new));
        }
    }

    private static Node cell(Prose.Cell cell, String kind, Region content) {
        if (content instanceof TextFlow flow) {
            flow.setTextAlignment(TextAlignment.valueOf(cell.alignment().name()));
        }
        return Layouts.styled(content, "box", kind);
    }
}
