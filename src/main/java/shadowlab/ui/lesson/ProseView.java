package shadowlab.ui.lesson;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import shadowlab.figure.ConceptTag;
import shadowlab.lesson.Glossary;
import shadowlab.lesson.Prose;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;
import shadowlab.technique.Readout;
import shadowlab.text.CjkText;
import shadowlab.text.Keyword;
import shadowlab.text.Language;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** Shows prose, and keeps its values and its lit words up to date. */
final class ProseView extends VBox implements ViewStateListener {
    /** In characters. Longer code may not fit a card, and is broken at its spaces. */
    private static final int LONGEST_UNBROKEN_CODE = 24;

    /** A word or a space at a time, so that the words beside a formula can be tied to it. */
    private static final Pattern PIECE = Pattern.compile("[^ ]+| +");

    private static final double INDENT = 15;

    private final Lab lab;
    private final List<ViewStateListener> liveParts = new ArrayList<>();

    /** The glossary's entries that have not been underlined yet. Each is underlined once. */
    private final Set<Glossary.Entry> unmarked;

    ProseView(Lab lab, Prose prose) {
        this(lab, prose, false);
    }

    ProseView(Lab lab, Prose prose, boolean marksTerms) {
        this.lab = lab;
        unmarked = new HashSet<>(marksTerms ? Glossary.all() : List.of());
        Layouts.styled(this, "prose");
        prose.blocks().forEach(block -> getChildren().add(block(block)));
        show(lab.state());
    }

    @Override
    public void show(ViewState state) {
        liveParts.forEach(part -> part.show(state));
    }

    private Node block(Prose.Block block) {
        if (block instanceof Prose.Listing listing) {
            return Layouts.styled(Layouts.wrapped(listing.text()), "code", "code-block");
        }
        return block instanceof Prose.Table table
                ? new ProseTable(table, this::lines)
                : paragraph((Prose.Paragraph) block);
    }

    private Node paragraph(Prose.Paragraph paragraph) {
        Region whole = lines(paragraph.spans());
        if (!paragraph.marker().isEmpty()) {
            HBox.setHgrow(whole, Priority.ALWAYS);
            whole = Layouts.styled(new HBox(plainWord(paragraph.marker(), Prose.Emphasis.NONE), whole), "item");
        }
        VBox.setMargin(whole, new Insets(0, 0, 0, INDENT * paragraph.indent()));
        return whole;
    }

    /** Running text, broken by whatever has a line to itself. */
    private Region lines(List<Prose.Span> spans) {
        if (spans.stream().noneMatch(Prose.Span::isDisplayed)) {
            return flow(spans);
        }
        VBox lines = Layouts.styled(new VBox(), "displayed");
        int from = 0;
        for (int i = 0; i <= spans.size(); i++) {
            if (i == spans.size() || spans.get(i).isDisplayed()) {
                List<Prose.Span> words = spans.subList(from, i).stream()
                        .dropWhile(it ->
                                it instanceof Prose.Words && it.plainText().isBlank())
                        .toList();
                if (!words.isEmpty()) {
                    lines.getChildren().add(flow(words));
                }
                spans.stream().skip(i).limit(1).flatMap(this::nodes).forEach(lines.getChildren()::add);
                from = i + 1;
            }
        }
        return lines;
    }

    private TextFlow flow(List<Prose.Span> spans) {
        TextFlow flow = new TextFlow();
        List<Node> word = new ArrayList<>();
        for (Node node : spans.stream().flatMap(this::nodes).toList()) {
            if (node instanceof javafx.scene.text.Text text && text.getText().isBlank()) {
                addWord(word, flow);
                flow.getChildren().add(node);
            } else {
                if (!word.isEmpty() && mayBreak(word.get(word.size() - 1), node)) {
                    boolean needsGap = !(word.get(word.size() - 1) instanceof javafx.scene.text.Text
                            && CjkText.isWide(textOf(node).codePointAt(0)));
                    addWord(word, flow);
                    if (needsGap || node instanceof Region) {
                        // A TextFlow sees no place to break between two nodes, or between a Chinese comma and a Latin
                        // word.
                        flow.getChildren().add(Layouts.styled(new javafx.scene.text.Text(" "), "gap"));
                    }
                }
                word.add(node);
            }
        }
        addWord(word, flow);
        return flow;
    }

    private static boolean mayBreak(Node before, Node after) {
        return CjkText.mayBreak(
                textOf(before).codePointBefore(textOf(before).length()),
                textOf(after).codePointAt(0));
    }

    /** A formula or a number counts as a Latin word. */
    private static String textOf(Node node) {
        String labelled = node instanceof Label label ? label.getText() : "";
        String text = node instanceof javafx.scene.text.Text words ? words.getText() : labelled;
        return text.isEmpty() ? "x" : text;
    }

    /** A TextFlow may break beside any node, which would strand a comma after a formula. It breaks before an ellipsis too. */
    private static void addWord(List<Node> parts, TextFlow flow) {
        boolean trailsOff =
                !parts.isEmpty() && textOf(parts.get(parts.size() - 1)).endsWith("……");
        if (trailsOff || (parts.size() > 1 && parts.stream().anyMatch(Region.class::isInstance))) {
            parts.stream()
                    .filter(javafx.scene.text.Text.class::isInstance)
                    .forEach(text -> ((javafx.scene.text.Text) text).setTextOrigin(VPos.TOP));
            HBox tied = new HBox(parts.toArray(Node[]::new));
            tied.setAlignment(Pos.BASELINE_LEFT);
            flow.getChildren().add(tied);
        } else {
            flow.getChildren().addAll(parts);
        }
        parts.clear();
    }

    private Stream<Node> nodes(Prose.Span span) {
        if (span instanceof Prose.Words code
                && code.emphasis() == Prose.Emphasis.CODE
                && code.tag().equals(ConceptTag.NONE)
                && code.text().length() <= LONGEST_UNBROKEN_CODE) {
            Label label = Layouts.label(code.text(), "code");
            label.setMinWidth(USE_PREF_SIZE);
            return Stream.of(label);
        }
        if (span instanceof Prose.Words words) {
            return Glossary.termsIn(words.text()).stream().flatMap(stretch -> {
                Optional<Glossary.Entry> term =
                        stretch.entry().filter(entry -> words.tag().equals(ConceptTag.NONE) && unmarked.remove(entry));
                return term.isPresent()
                        ? Stream.of(term(stretch.text(), words, term.get()))
                        : PIECE.matcher(stretch.text())
                                .results()
                                .flatMap(piece -> CjkText.pieces(piece.group()).stream())
                                .map(piece -> word(piece, words));
            });
        }
        if (span instanceof Prose.Link link) {
            return Stream.of(WebLinks.of(link));
        }
        if (span instanceof Prose.Illustration illustration) {
            return Stream.of(new IllustrationView(illustration));
        }
        if (span instanceof Prose.Maths maths) {
            return Stream.of(live(new InlineMaths(lab, maths)));
        }
        if (span instanceof Prose.Scrub scrub) {
            return Stream.of(tagged(
                    live(new NumberScrubber(lab, scrub)),
                    new ConceptTag(scrub.parameter().name(), scrub.parameter().concept())));
        }
        Readout readout = ((Prose.Value) span).readout();
        Label value = new Label();
        liveParts.add(state -> value.setText(ValueFormatter.plain(state.read(readout.name()))));
        return Stream.of(tagged(value, readout.tag()));
    }

    private Node word(String text, Prose.Words words) {
        return words.tag().equals(ConceptTag.NONE) || text.isBlank()
                ? plainWord(text, words.emphasis())
                : tagged(new Label(text), words.tag());
    }

    /** Chinese has no italics, and JavaFX falls back to a regular face for it. Without a bold face, both are shown by thicker strokes. */
    private static Node plainWord(String text, Prose.Emphasis emphasis) {
        javafx.scene.text.Text word = Layouts.styled(new javafx.scene.text.Text(text), "words", Keyword.of(emphasis));
        if ((emphasis == Prose.Emphasis.BOLD || emphasis == Prose.Emphasis.ITALIC)
                && text.codePoints().anyMatch(CjkText::isWide)) {
            word.strokeProperty().bind(word.fillProperty());
            word.strokeWidthProperty()
                    .bind(word.fontProperty()
                            .map(font -> font.getStyle().contains("Bold")
                                            && Language.current().fonts().contains(font.getFamily())
                                    ? 0
                                    : 0.5));
        }
        return word;
    }

    /** The window opens the glossary at the entry of whatever is clicked. */
    private static Node term(String text, Prose.Words words, Glossary.Entry entry) {
        Label label = Layouts.label(text, "term", Keyword.of(words.emphasis()));
        Tooltip meaning = new Tooltip(entry.meaning());
        meaning.setWrapText(true);
        meaning.setMaxWidth(340);
        label.setTooltip(meaning);
        label.setMinWidth(USE_PREF_SIZE);
        label.setUserData(entry);
        return label;
    }

    private <N extends Node & ViewStateListener> N live(N node) {
        liveParts.add(node);
        return node;
    }

    private Node tagged(Label label, ConceptTag tag) {
        label.setMinWidth(USE_PREF_SIZE);
        lab.highlight().attach(label, tag);
        liveParts.add(state -> label.pseudoClassStateChanged(Layouts.LIT, tag.isLitBy(state.pointed())));
        return Layouts.coloured(Layouts.styled(label, "concept"), tag.concept());
    }
}
