package shadowlab.lesson;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import shadowlab.error.BadInput;
import shadowlab.error.ErrorCollector;
import shadowlab.figure.ConceptTag;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.scene.AssetCache;
import shadowlab.lesson.Prose.Span;
import shadowlab.lesson.Prose.Words;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** Reads what a paragraph or a table's cell holds. Nothing is ever fetched: a picture on the web becomes a link. */
record SpanReader(StepNameResolver names, SourceLine start) {
    private static final List<String> SCHEMES = List.of("show", "term", "value", "scrub", "https");
    private static final int DEEPEST = 12;

    List<Span> read(Node parent, Prose.Emphasis emphasis) {
        return inner(parent, emphasis, ConceptTag.NONE, 0).toList();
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

    void refuseDepth(Node node, int depth) {
        if (depth > DEEPEST) {
            throw Markdown.placeOf(node, start).error(Text.of("markdown.deeperThan", DEEPEST));
        }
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
        SourceLine place = Markdown.placeOf(node, start);
        if (node instanceof Markdown.InlineTex maths) {
            return Stream.of(new Prose.Maths(maths.tex, names.formula(maths.tex, place), tag, maths.isDisplayed));
        }
        if (node instanceof Link link) {
            return link(link, emphasis, depth);
        }
        if (node instanceof Image image) {
            return Stream.of(picture(image, place));
        }
        if (node instanceof Emphasis || node instanceof StrongEmphasis) {
            return inner(
                    node, node instanceof StrongEmphasis ? Prose.Emphasis.BOLD : Prose.Emphasis.ITALIC, tag, depth);
        }
        if (node instanceof HtmlInline html) {
            ProseWarnings.ofHtml(html.getLiteral(), place);
            if (Markdown.isComment(html.getLiteral())) {
                return Stream.empty();
            }
        }
        if (node instanceof org.commonmark.node.Text text) {
            ProseWarnings.ofWords(text, place);
        }
        return Stream.of(new Words(
                literal(node).orElseGet(() -> lineBreak(node)),
                node instanceof Code ? Prose.Emphasis.CODE : emphasis,
                tag));
    }

    private static String lineBreak(Node node) {
        if (node instanceof HardLineBreak) {
            return "\n";
        }
        return Markdown.joinsLines(node) ? "" : " ";
    }

    private Stream<Span> link(Link link, Prose.Emphasis emphasis, int depth) {
        SourceLine place = Markdown.placeOf(link, start);
        String[] target = link.getDestination().split("[:：]", 2);
        String name = target.length == 2 ? target[1] : "";
        String scheme = target[0].toLowerCase(Locale.ROOT);
        return switch (scheme) {
            case "show" -> inner(link, emphasis, names.mark(name, place), depth);
            case "term" -> inner(link, emphasis, names.term(name, place), depth);
            case "value" -> Stream.of(new Prose.Value(names.readout(name, place)));
            case "scrub" -> Stream.of(new Prose.Scrub(plainText(link), names.scrub(name, place)));
            case "http", "https", "mailto" ->
                link.getFirstChild() == null
                        ? Stream.of(new Prose.Link(link.getDestination(), scheme + ":" + name))
                        : inner(link, emphasis, ConceptTag.NONE, depth)
                                .map(span -> span instanceof Words words
                                        ? new Prose.Link(words.text(), scheme + ":" + name)
                                        : span);
            default -> throw place.error(Spelling.unknown("kind-of-link", target[0], SCHEMES));
        };
    }

    /** One that cannot be shown leaves its words, so that the lesson still opens. */
    private Span picture(Image image, SourceLine place) {
        String path = image.getDestination();
        String words = plainText(image);
        if (path.matches("(?is)https?://.*")) {
            ReadLog.warn(place.error(Text.of("markdown.webPicture")));
            return new Prose.Link(words.isEmpty() ? path : words, path);
        }
        Source file = names.words().originalOf(place.source()).neighbour(path.replace("%20", " "));
        try {
            if (file.exists()) {
                return new Prose.Illustration(words, AssetCache.picture(file));
            }
            ReadLog.warn(file.missing(place.error(Text.of("markdown.noPicture", file.name()))));
        } catch (BadInput unreadable) {
            ReadLog.warn(place.error(Text.of("markdown.badPicture", unreadable.text())));
        }
        return new Words(words, Prose.Emphasis.ITALIC, ConceptTag.NONE);
    }

    private static Optional<String> literal(Node node) {
        if (node instanceof org.commonmark.node.Text text) {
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
}
