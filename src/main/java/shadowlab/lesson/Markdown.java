package shadowlab.lesson;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import shadowlab.files.Place;

/** CommonMark, with TeX between dollar signs, and with the line of every node. */
final class Markdown {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .customInlineContentParserFactory(new Dollars())
            .build();

    private Markdown() {}

    /** The TeX between two dollar signs, in which Markdown's own marks mean nothing. */
    static final class InlineTex extends CustomNode {
        final String tex;

        InlineTex(String tex) {
            this.tex = tex;
        }
    }

    static List<Node> blocks(String text, Place start) {
        try {
            return children(PARSER.parse(text));
        } catch (StackOverflowError tooDeep) {
            throw start.error("the text is nested too deeply");
        }
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    /** Where a node begins, given where its document does. */
    static Place placeOf(Node node, Place start) {
        return node.getSourceSpans().isEmpty()
                ? start
                : start.plus(node.getSourceSpans().get(0).getLineIndex());
    }

    private static final class Dollars implements InlineContentParserFactory, InlineContentParser {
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
            scanner.next();
            Position start = scanner.position();
            if (scanner.find('$') <= 0) {
                return ParsedInline.none();
            }
            String tex = scanner.getSource(start, scanner.position()).getContent();
            scanner.next();
            return ParsedInline.of(new InlineTex(tex), scanner.position());
        }
    }
}
