package shadowlab.ui.lesson;

import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import shadowlab.lesson.AnswerSheet;
import shadowlab.lesson.StudentId;
import shadowlab.text.Text;
import shadowlab.ui.Layouts;

/** Asks who is doing a homework, and then stays as one line with the button to hand it in. */
final class StudentCard extends VBox {
    private static final int LONGEST = 60;

    private final AnswerSheet sheet;
    private final Runnable signed;
    private final TextField name = field("name");
    private final TextField student = field("student");
    private final Label complaint =
            Layouts.styled(Layouts.wrapped(Text.of("homework.sign.missing", LONGEST)), "complaint");

    StudentCard(AnswerSheet sheet, Runnable signed, Runnable handIn) {
        this.sheet = sheet;
        this.signed = signed;
        if (sheet.student().isEmpty()) {
            ask();
            return;
        }
        Label who = Layouts.label(sheet.name() + " · " + sheet.student(), "reading");
        who.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(who, Priority.ALWAYS);
        getChildren()
                .add(Layouts.styled(new HBox(who, button("change", this::ask), button("handIn", handIn)), "tools"));
    }

    private void ask() {
        name.setText(sheet.name());
        student.setText(sheet.student());
        name.setOnAction(event -> student.requestFocus());
        student.setOnAction(event -> sign());
        Layouts.setShown(complaint, false);
        Layouts.styled(this, "task")
                .getChildren()
                .setAll(
                        Layouts.wrapped(Text.of(sheet.student().isEmpty() ? "homework.sign" : "homework.sign.again")),
                        Layouts.label(Text.of("homework.name"), "caption"),
                        name,
                        Layouts.label(Text.of("homework.student"), "caption"),
                        student,
                        complaint,
                        Layouts.styled(new HBox(Layouts.styled(button("start", this::sign), "accent")), "tools"));
    }

    private void sign() {
        boolean isSound = Stream.of(name.getText(), new StudentId(student.getText()).text())
                .allMatch(it -> !it.isBlank() && it.length() <= LONGEST);
        Layouts.setShown(complaint, !isSound);
        if (isSound) {
            sheet.sign(name.getText(), student.getText());
            signed.run();
        }
    }

    private static TextField field(String name) {
        TextField field = new TextField();
        field.setId("sign-" + name);
        field.setAccessibleText(Text.of("homework." + name));
        return field;
    }

    private static Button button(String name, Runnable action) {
        return Layouts.button("homework-" + name, "homework.button." + name, action);
    }
}
