package shadowlab.lesson;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.asset.Picture;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.formula.Formula;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.Readout;

/** Text from a lesson, with its maths, its pictures and its live parts. */
public record Prose(List<Block> blocks) {
    public static final Prose EMPTY = new Prose(List.of());

    public sealed interface Block {
        /** All of them, in the order of reading. */
        List<Span> spans();
    }

    /**
     * Running text.
     *
     * @param marker such as a bullet, for a list's item; otherwise empty
     * @param indent how many levels it stands in from the margin, besides its marker
     */
    public record Paragraph(String marker, int indent, List<Span> spans) implements Block {}

    /** The first row is the heading. */
    public record Table(List<List<Cell>> rows) implements Block {
        @Override
        public List<Span> spans() {
            return rows.stream()
                    .flatMap(List::stream)
                    .flatMap(cell -> cell.spans().stream())
                    .toList();
        }
    }

    public record Cell(Alignment alignment, List<Span> spans) {}

    public enum Alignment {
        LEFT,
        CENTER,
        RIGHT
    }

    /** Lines of code, in any language. */
    public record Listing(String text) implements Block {
        @Override
        public List<Span> spans() {
            return List.of(new Words(text, Emphasis.CODE, ConceptTag.NONE));
        }
    }

    public enum Emphasis {
        NONE,
        ITALIC,
        BOLD,
        CODE
    }

    public sealed interface Span {
        /** For screen readers. */
        String plainText();

        /** Whether it has a line to itself. */
        default boolean isDisplayed() {
            return false;
        }
    }

    public record Words(String text, Emphasis emphasis, ConceptTag tag) implements Span {
        @Override
        public String plainText() {
            return text;
        }
    }

    /** Words that lead to a web page or to a mail address. */
    public record Link(String plainText, String address) implements Span {}

    public record Maths(String source, Formula formula, ConceptTag tag, boolean isDisplayed) implements Span {
        @Override
        public String plainText() {
            return source;
        }
    }

    /** A picture, and the words that stand for it. */
    public record Illustration(String plainText, Picture picture) implements Span {
        @Override
        public boolean isDisplayed() {
            return true;
        }
    }

    public record Value(Readout readout) implements Span {
        @Override
        public String plainText() {
            return readout.name();
        }
    }

    /** A number to drag, after some words that may be empty. */
    public record Scrub(String words, NumberParameter parameter) implements Span {
        @Override
        public String plainText() {
            return words;
        }
    }

    /** Words that are only themselves. */
    public static Prose plain(String text) {
        return new Prose(List.of(new Paragraph("", 0, List.of(new Words(text, Emphasis.NONE, ConceptTag.NONE)))));
    }

    public boolean isEmpty() {
        return blocks.isEmpty();
    }

    /** Whether it has something to look at: a picture, a table, code or displayed maths. */
    public boolean hasExhibits() {
        return blocks.stream()
                .anyMatch(block ->
                        !(block instanceof Paragraph) || block.spans().stream().anyMatch(Span::isDisplayed));
    }

    /** For screen readers. */
    public String plainText() {
        return blocks.stream()
                .map(block -> block.spans().stream().map(Span::plainText).collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }

    /** The readouts whose values it shows. */
    Stream<String> values() {
        return blocks.stream().flatMap(block -> block.spans().stream()).flatMap(span -> {
            if (span instanceof Maths maths) {
                return maths.formula().values().stream();
            }
            return span instanceof Value value ? Stream.of(value.readout().name()) : Stream.empty();
        });
    }
}
