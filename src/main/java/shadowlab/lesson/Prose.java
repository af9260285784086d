package shadowlab.lesson;

import java.util.List;
import java.util.stream.Collectors;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.formula.Formula;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.Readout;

/** Text from a lesson, with its maths and its live parts. */
public record Prose(List<Paragraph> paragraphs) {
    public static final Prose EMPTY = new Prose(List.of());

    /** A list's items have a marker, such as a bullet; other paragraphs have an empty one. */
    public record Paragraph(String marker, List<Span> spans) {}

    public enum Emphasis {
        NONE,
        ITALIC,
        BOLD,
        CODE
    }

    public sealed interface Span {}

    public record Words(String text, Emphasis emphasis, ConceptTag tag) implements Span {}

    public record Maths(String source, Formula formula, ConceptTag tag) implements Span {}

    public record Value(Readout readout) implements Span {}

    /** A number to drag, after some words that may be empty. */
    public record Scrub(String words, NumberParameter parameter) implements Span {}

    /** Words that are only themselves. */
    public static Prose plain(String text) {
        return new Prose(List.of(new Paragraph("", List.of(new Words(text, Emphasis.NONE, ConceptTag.NONE)))));
    }

    public boolean isEmpty() {
        return paragraphs.isEmpty();
    }

    /** For screen readers. */
    public String plainText() {
        return paragraphs.stream()
                .map(paragraph ->
                        paragraph.spans().stream().map(Prose::plainText).collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }

    private static String plainText(Span span) {
        if (span instanceof Words words) {
            return words.text();
        }
        if (span instanceof Maths maths) {
            return maths.source();
        }
        return span instanceof Value value ? value.readout().name() : ((Scrub) span).words();
    }
}
