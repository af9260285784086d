package shadowlab.ui.controls;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.collections.FXCollections;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Makes drop-down lists that fill the rest of a row. */
public final class ChoiceBoxes {
    private ChoiceBoxes() {}

    public static ChoiceBox<String> of(List<String> options, UnaryOperator<String> label, String accessibleName) {
        ChoiceBox<String> box = new ChoiceBox<>(FXCollections.observableArrayList(options));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable String option) {
                return option == null ? "" : label.apply(option);
            }

            @Override
            public String fromString(String text) {
                return text;
            }
        });
        box.setAccessibleText(accessibleName);
        box.setMinWidth(60);
        box.setPrefWidth(60);
        box.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }

    /** Setting an equal value again would close the list under the pointer. */
    public static void follow(ChoiceBox<String> box, String value) {
        if (!value.equals(box.getValue())) {
            box.setValue(value);
        }
    }
}
