package shadowlab.lesson;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import shadowlab.error.ErrorCollector;
import shadowlab.figure.ConceptTag;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;
import shadowlab.lesson.Prose.Span;
import shadowlab.lesson.Prose.Words;
import shadowlab.text.Spelling;

/** Turns Markdown into prose. HTML stays text, and a link leads nowhere but to a name in the step. */
final class ProseReader {
    private static final List<String> SCHEMES = List.of("show", "term", "value", "scrub");
    private static final int DEEPEST = 12;

    private final StepNameResolver names;
    private final SourceLine start;

    /** The start is that of the document which the nodes come from. */
    ProseReader(StepNameResolver names, SourceLine start) {
        this.names = names;
        this.start = start;
    }

    /** One line of Markdown that is a YAML value. It is a sentence even if it begins like a list, as "-2" does. */
    static Prose of(Yaml value, StepNameResolver names) {
        if (value.text().chars().anyMatch(c -> c < ' ' && c != '\n' && c != '\t')) {
            throw value.error("a backslash in double quotes starts an escape; use single quotes, or write it twice");
        }
        String sentence = value.text().strip().replaceFirst("^(\\d*)([-+>#]|(?<=\\d)[.)])", "$1\\\\$2");
        return new ProseReader(names, value.place()).read(Markdown.blocks(sentence, value.place()));
    }

    /** The line under a key that may be left out. */
    static Prose under(String key, Yaml map, StepNameResolver names) {
        return map.find(key).map(value -> of(value, names)).orElse(Prose.EMPTY);
    }

    Prose read(List<Node> blocks) {
        return new Prose(ErrorCollector.each(
                        blocks, block -> paragraphs(block, "", 0).toList())
                .stream()
                .flatMap(List::stream)
                .toList());
    }

    /** The words of a node, without their formatting. */
    static String plainText(Node node) {
        return Markdown.children(node).stream()
                .map(child -> literal(child)
                        .orElseGet(() -> Markdown.children(child).stream()
                                .flatMap(inner -> literal(inner).stream())
                                .collect(Collectors.joining())))
                .collect(Collectors.joining());
    }

    private Stream<Prose.Paragraph> paragraphs(Node block, String marker, int depth) {
        refuseDepth(block, depth);
        if (block instanceof Paragraph || block instanceof Heading) {
            Prose.Emphasis emphasis = block instanceof Heading ? Prose.Emphasis.BOLD : Prose.Emphasis.NONE;
            return Stream.of(new Prose.Paragraph(
                    marker, inner(block, emphasis, ConceptTag.NONE, 0).toList()));
        }
        if (block instanceof HtmlBlock html) {
            Span text = new Words(html.getLiteral(), Prose.Emphasis.NONE, ConceptTag.NONE);
            return html.getLiteral().startsWith("<!--")
                    ? Stream.empty()
                    : Stream.of(new Prose.Paragraph(marker, List.of(text)));
        }
        List<Node> children = Markdown.children(block);
        if (children.isEmpty() && depth == 0 && !(block instanceof ThematicBreak)) {
            throw Markdown.placeOf(block, start)
                    .error("this is indented like code; remove the indent, or put it in a ```glsl block");
        }

        return IntStream.range(0, children.size())
                .boxed()
                .flatMap(i -> paragraphs(children.get(i), markerOf(block, i, marker), depth + 1));
    }

    private Stream<Span> inner(Node parent, Prose.Emphasis emphasis, ConceptTag tag, int depth) {
        refuseDepth(parent, depth);
        return ErrorCollector.each(
                        Markdown.children(parent),
                        node -> spans(node, emphasis, tag, depth + 1).toList())
                .stream()
                .flatMap(List::stream);
    }

    private Stream<Span> spans(Node node, Prose.Emphasis emphasis, ConceptTag tag, int depth) {
        if (node instanceof Markdown.InlineTex maths) {
            return Stream.of(new Prose.Maths(maths.tex, names.formula(maths.tex, Markdown.placeOf(node, start)), tag));
        }
        if (node instanceof Link link) {
            return link(link, emphasis, depth);
        }
        if (node instanceof Emphasis || node instanceof StrongEmphasis || node instanceof Image) {
            return inner(
                    node, node instanceof StrongEmphasis ? Prose.Emphasis.BOLD : Prose.Emphasis.ITALIC, tag, depth);
        }
        return Stream.of(new Words(
                literal(node).orElseGet(() -> Markdown.joinsLines(node) ? "" : " "),
                node instanceof Code ? Prose.Emphasis.CODE : emphasis,
                tag));
    }

    private Stream<Span> link(Link link, Prose.Emphasis emphasis, int depth) {
        SourceLine place = Markdown.placeOf(link, start);
        String[] target = link.getDestination().split("[:：]", 2);
        String name = target.length == 2 ? target[1] : "";
        return switch (target[0].toLowerCase(Locale.ROOT)) {
            case "show" -> inner(link, emphasis, names.mark(name, place), depth);
            case "term" -> inner(link, emphasis, names.term(name, place), depth);
            case "value" -> Stream.of(new Prose.Value(names.readout(name, place)));
            case "scrub" -> Stream.of(new Prose.Scrub(plainText(link), names.scrub(name, place)));
            case "http", "https", "mailto" -> inner(link, emphasis, ConceptTag.NONE, depth);
            default -> throw place.error(Spelling.unknown("kind of link", target[0], SCHEMES));
        };
    }

    private static Optional<String> literal(Node node) {
        if (node instanceof Text text) {
            return Optional.of(text.getLiteral());
        }
        if (node instanceof Code code) {
            return Optional.of(code.getLiteral());
        }
        if (node instanceof Markdown.InlineTex maths) {
            return Optional.of(maths.tex);
        }
        return node instanceof HtmlInline html ? Optional.of(html.getLiteral()) : Optional.empty();
    }

    private void refuseDepth(Node node, int depth) {
        if (depth > DEEPEST) {
            throw Markdown.placeOf(node, start).error("the text is nested more than " + DEEPEST + " deep");
        }
    }

    private static String markerOf(Node block, int index, String inherited) {
        if (block instanceof ListBlock) {
            return block instanceof BulletList ? "•" : (index + 1) + ".";
        }
        return index == 0 ? inherited : "";
    }
}
