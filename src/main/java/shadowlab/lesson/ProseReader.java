package shadowlab.lesson;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import shadowlab.error.ErrorCollector;
import shadowlab.io.Limits;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;
import shadowlab.text.Text;

/** Turns Markdown's blocks into prose. HTML stays text. */
final class ProseReader {
    private static final int MOST_CELLS = 1000;

    private final SpanReader spans;
    private final SourceLine start;

    /** The start is that of the document which the nodes come from. */
    record Blocks(List<Node> nodes, SourceLine start) {
        Prose read(StepNameResolver names) {
            return new ProseReader(names, start).read(nodes);
        }
    }

    private ProseReader(StepNameResolver names, SourceLine start) {
        spans = new SpanReader(names, start);
        this.start = start;
    }

    /** One line of Markdown that is a YAML value. It is a sentence even if it begins like a list, as "-2" does. */
    static Prose of(Yaml value, StepNameResolver names) {
        Passage words = names.words().of(value);
        if (value.text().chars().anyMatch(c -> c < ' ' && c != '\n' && c != '\t')) {
            throw value.error(Text.of("yaml.backslash"));
        }
        String sentence = words.text().strip().replaceFirst("^(\\d*)([-+>#]|(?<=\\d)[.)])", "$1\\\\$2");
        return of(sentence, words.place(), names);
    }

    /** Its words as the author wrote them, which is what progress knows a task by if that has no id. */
    static String original(Yaml value, StepNameResolver names) {
        return of(value, new StepNameResolver(names.scene(), Translations.none()))
                .plainText();
    }

    static Prose of(String markdown, SourceLine start, StepNameResolver names) {
        return new Blocks(Markdown.blocks(markdown, start), start).read(names);
    }

    /** The line under a key that may be left out. */
    static Prose under(String key, Yaml map, StepNameResolver names) {
        return map.find(key).map(value -> of(value, names)).orElse(Prose.EMPTY);
    }

    private Prose read(List<Node> nodes) {
        return new Prose(ErrorCollector.each(nodes, node -> blocks(node, "", 0).toList()).stream()
                .flatMap(List::stream)
                .toList());
    }

    private Stream<Prose.Block> blocks(Node node, String marker, int depth) {
        spans.refuseDepth(node, depth);
        if (node instanceof Paragraph || node instanceof Heading) {
            Prose.Emphasis emphasis = node instanceof Heading ? Prose.Emphasis.BOLD : Prose.Emphasis.NONE;
            return Stream.of(new Prose.Paragraph(marker, indentOf(node, marker), spans.read(node, emphasis)));
        }
        if (node instanceof HtmlBlock html) {
            ProseWarnings.ofHtml(html.getLiteral(), Markdown.placeOf(node, start));
            return Markdown.isComment(html.getLiteral())
                    ? Stream.empty()
                    : Prose.plain(html.getLiteral()).blocks().stream();
        }
        if (node instanceof FencedCodeBlock code) {
            ProseWarnings.ofListing(code, Markdown.placeOf(node, start));
            return Stream.of(listing(code.getLiteral()));
        }
        if (node instanceof IndentedCodeBlock code) {
            if (depth == 0) {
                throw Markdown.placeOf(node, start).error(Text.of("markdown.indented"));
            }
            return Stream.of(listing(code.getLiteral()));
        }
        if (node instanceof TableBlock) {
            return Stream.of(table(node));
        }
        List<Node> children = Markdown.children(node);
        return IntStream.range(0, children.size())
                .boxed()
                .flatMap(i -> blocks(children.get(i), markerOf(node, i, marker), depth + 1));
    }

    private static Prose.Listing listing(String code) {
        return new Prose.Listing(code.stripTrailing().replace("\t", "    "));
    }

    private Prose.Table table(Node table) {
        List<Node> rows = Markdown.children(table).stream()
                .flatMap(part -> Markdown.children(part).stream())
                .toList();
        if (rows.size() * Markdown.children(rows.get(0)).size() > MOST_CELLS) {
            throw Markdown.placeOf(table, start)
                    .error(Text.of("markdown.largeTable", Limits.exceeded(MOST_CELLS, "cells")));
        }
        rows.forEach(row -> ProseWarnings.ofRow(row, Markdown.placeOf(row, start)));
        return new Prose.Table(ErrorCollector.each(
                rows, row -> ErrorCollector.each(Markdown.children(row), cell -> cell((TableCell) cell))));
    }

    private Prose.Cell cell(TableCell cell) {
        return new Prose.Cell(
                cell.getAlignment() == null
                        ? Prose.Alignment.LEFT
                        : Prose.Alignment.valueOf(cell.getAlignment().name()),
                spans.read(cell, cell.isHeader() ? Prose.Emphasis.BOLD : Prose.Emphasis.NONE));
    }

    private static int indentOf(Node paragraph, String marker) {
        long levels = Stream.iterate(paragraph, Objects::nonNull, Node::getParent)
                .filter(node -> node instanceof ListItem || node instanceof BlockQuote)
                .count();
        return (int) levels - (marker.isEmpty() ? 0 : 1);
    }

    private static String markerOf(Node parent, int index, String inherited) {
        if (parent instanceof OrderedList list) {
            return (Objects.requireNonNullElse(list.getMarkerStartNumber(), 1) + index) + ".";
        }
        if (parent instanceof BulletList) {
            return "•";
        }
        return index == 0 ? inherited : "";
    }
}
