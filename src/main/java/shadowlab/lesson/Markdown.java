package shadowlab.lesson;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;
import shadowlab.io.SourceLine;
import shadowlab.text.CjkText;
import shadowlab.text.Text;

/** CommonMark, with TeX between dollar signs, and with the line of every node. */
final class Markdown {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .extensions(List.of(TablesExtension.create()))
            .customInlineContentParserFactory(new InlineTexParser())
            .build();

    private Markdown() {}

    /** Whether this is the end of a line that the next goes on from with no space, as in Chinese. */
    static boolean joinsLines(Node node) {
        return node instanceof SoftLineBreak
                && CjkText.joins(edge(node.getPrevious(), true), edge(node.getNext(), false));
    }

    private static int edge(@Nullable Node node, boolean last) {
        if (node instanceof org.commonmark.node.Text text && !text.getLiteral().isEmpty()) {
            return last
                    ? text.getLiteral().codePointBefore(text.getLiteral().length())
                    : text.getLiteral().codePointAt(0);
        }
        return node == null ? ' ' : edge(last ? node.getLastChild() : node.getFirstChild(), last);
    }

    /** The TeX between two dollar signs, in which Markdown's own marks mean nothing. */
    static final class InlineTex extends CustomNode {
        final String tex;
        final boolean isDisplayed;

        InlineTex(String tex, boolean isDisplayed) {
            this.tex = tex;
            this.isDisplayed = isDisplayed;
        }
    }

    /** The first child of a document, which lets any of its nodes find how it was written. */
    private static final class WholeText extends CustomBlock {
        final String text;

        WholeText(String text) {
            this.text = text;
        }
    }

    static List<Node> blocks(String text, SourceLine start) {
        try {
            String parsed = MarkdownNormaliser.withPlainSpans(text);
            Node document = MarkdownNormaliser.withoutFiller(PARSER.parse(parsed));
            List<Node> blocks = children(document);
            document.prependChild(new WholeText(parsed));
            return blocks;
        } catch (StackOverflowError tooDeep) {
            throw start.error(Text.of("markdown.tooDeep"));
        }
    }

    /** A node's own lines, or its part of a line. */
    static String written(Node node) {
        String text = wholeText(node);
        return node.getSourceSpans().stream()
                .map(span -> text.substring(span.getInputIndex(), span.getInputIndex() + span.getLength()))
                .collect(Collectors.joining("\n"));
    }

    /** A block as it is written, with its empty lines too. */
    static String wholeLines(Node block) {
        SourceSpan first = block.getSourceSpans().get(0);
        SourceSpan last = block.getSourceSpans().get(block.getSourceSpans().size() - 1);
        return wholeText(block)
                .substring(first.getInputIndex() - first.getColumnIndex(), last.getInputIndex() + last.getLength());
    }

    private static String wholeText(Node node) {
        Node document = node;
        while (document.getParent() != null) {
            document = document.getParent();
        }
        return ((WholeText) document.getFirstChild()).text;
    }

    static boolean isComment(String html) {
        return html.stripLeading().startsWith("<!--");
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    /** Where a node begins, given where its document does. */
    static SourceLine placeOf(Node node, SourceLine start) {
        return node.getSourceSpans().isEmpty()
                ? start
                : start.plus(node.getSourceSpans().get(0).getLineIndex());
    }

    private static final class InlineTexParser implements InlineContentParserFactory, InlineContentParser {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return this;
        }

        @Override
        public ParsedInline tryParse(InlineParserState state) {
            Scanner scanner = state.scanner();
            boolean afterNumber = Character.isDigit(scanner.peekPreviousCodePoint());
            String fence =
                    Stream.of("$$", "$").filter(scanner::next).findFirst().orElse("");
            Position start = scanner.position();
            if (scanner.find('$') <= 0) {
                return ParsedInline.none();
            }
            String tex = MarkdownNormaliser.withoutFiller(
                    scanner.getSource(start, scanner.position()).getContent());
            if (!scanner.next(fence) || (fence.equals("$") && arePrices(afterNumber, tex, scanner.peek()))) {
                return ParsedInline.none();
            }
            return ParsedInline.of(new InlineTex(tex, fence.equals("$$")), scanner.position());
        }

        /** As in "$5 or $10", "$5, and $x$" or "5$ or 10$". */
        private static boolean arePrices(boolean afterNumber, String between, char next) {
            boolean looksLikeTex = between.matches("(?s).*[\\\\^_=].*");
            return !looksLikeTex
                    && (afterNumber
                            ? between.matches("(?s)[^\\p{Alnum}].*")
                            : between.matches("(?s)\\d.*")
                                    && (Character.isDigit(next)
                                            || between.matches("(?s).*(\\s|" + CjkText.LETTER + ".*)")));
        }
    }
}
