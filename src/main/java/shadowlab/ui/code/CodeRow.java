package shadowlab.ui.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import shadowlab.analysis.Readouts;
import shadowlab.effect.variant.ShaderLine;
import shadowlab.figure.ConceptTag;
import shadowlab.presentation.CodeListing;
import shadowlab.presentation.ViewState;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.Readout;
import shadowlab.text.Keyword;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** A line of code, with its variables in their concepts' colours and its remark at the right. */
final class CodeRow extends HBox implements ViewStateListener {
    private static final Pattern PIECE = Pattern.compile("//.*|#pragma [^/]*|\"[^\"]*\"|\\w+|[^\\w/\"]+|.");

    private final Label remark = Layouts.styled(new Label(), "remark");
    private final List<ViewStateListener> variables = new ArrayList<>();

    CodeRow(Lab lab, CodeListing.Line line, boolean lit) {
        Layouts.styled(
                        this,
                        "line",
                        Keyword.of(
                                line.status() == ShaderLine.Status.WRONG_VALUE
                                        ? ShaderLine.Status.WRONG
                                        : line.status()))
                .pseudoClassStateChanged(Layouts.LIT, lit);
        // Errors and the trace refer to it.
        if (line.number() > 0) {
            getChildren()
                    .add(Layouts.styled(
                            new javafx.scene.text.Text(String.format(Locale.ROOT, "%3d ", line.number())), "comment"));
        }
        PIECE.matcher(line.text()).results().forEach(piece -> getChildren().add(piece(lab, piece.group())));
        Region gap = new Region();
        gap.setMinWidth(8);
        HBox.setHgrow(gap, Priority.ALWAYS);
        remark.setMinWidth(USE_PREF_SIZE);
        ConceptTag tag = Readouts.tag(line.readout()).orElse(ConceptTag.NONE);
        getChildren().addAll(gap, Layouts.coloured(remark, tag.concept()));
    }

    void setRemark(String text) {
        remark.setText(text);
    }

    @Override
    public void show(ViewState state) {
        variables.forEach(variable -> variable.show(state));
    }

    private Node piece(Lab lab, String text) {
        Optional<ConceptTag> tag = Readouts.find(text).map(Readout::tag).filter(it -> it.concept() != Concept.PLAIN);
        if (tag.isEmpty()) {
            return Layouts.styled(new javafx.scene.text.Text(text), text.startsWith("//") ? "comment" : "statement");
        }
        Label label = Layouts.coloured(Layouts.label(text, "concept"), tag.get().concept());
        label.setMinWidth(USE_PREF_SIZE);
        lab.highlight().attach(label, tag.get());
        variables.add(
                state -> label.pseudoClassStateChanged(Layouts.LIT, tag.get().isLitBy(state.pointed())));
        return label;
    }
}
