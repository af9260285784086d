package shadowlab.lesson;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;
import shadowlab.files.Place;
import shadowlab.text.WideText;

/** CommonMark, with TeX between dollar signs, and with the line of every node. */
final class Markdown {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .customInlineContentParserFactory(new Dollars())
            .build();

    /**
     * CommonMark sees no emphasis between punctuation and a letter, as in **注意：**分母, since it expects a space there. This
     * counts as a letter, and stands on the side of the punctuation while the text is parsed.
     */
    private static final String FILLER = "\uE000";

    private static final String WIDE = WideText.LETTER;
    private static final String MARK = "[\\p{P}\\p{S}&&[^*\\\\]]";
    private static final Pattern NEEDS_FILLER = Pattern.compile(
            "(?<=" + MARK + ")(?=\\*{1,3}" + WIDE + ")|(?<=" + WideText.PUNCTUATION + ")(?=\\*{1,3}\\w)|(?<=" + WIDE
                    + "\\*{1,3})(?=" + MARK + ")|(?<=\\w\\*{1,3})(?=" + WideText.PUNCTUATION + ")");

    /** Markdown's marks as a Chinese keyboard types them, or without the space that must follow; and what each should be. */
    private static final List<Map.Entry<Pattern, String>> LOOSE_MARKS = List.of(
            loose("^(?:##|＃＃)(?:[ \\u00a0\\u3000]++|(?=[^#＃\\s]))", "## "),
            loose("^(#{3,6})\\u3000?(?=" + WIDE + ")", "$1 "),
            loose("^(?:···|｀｀｀)(?=\\w*+\\h*+$)", "```"),
            loose("^(\\d{1,2})(?:、\\h*|[.．](?=" + WIDE + "))", "$1. "),
            loose("^[-－]\\u3000?(?=" + WIDE + ")", "- "));

    private static final Pattern LOOSE_LINK =
            Pattern.compile("[\\[【［]([^\\[\\]【】［］\\n]*+)[\\]】］][(（](show|term|value|scrub)[:：]([\\w.]++)[)）]");

    private Markdown() {}

    /** A lesson's text as it is parsed, which the nodes' places refer to. It has the same lines. */
    static String prepared(String text) {
        String mended = text;
        for (Map.Entry<Pattern, String> mark : LOOSE_MARKS) {
            mended = mark.getKey().matcher(mended).replaceAll(mark.getValue());
        }
        return NEEDS_FILLER.matcher(mended).replaceAll(FILLER);
    }

    private static Map.Entry<Pattern, String> loose(String typed, String meant) {
        return Map.entry(Pattern.compile(typed, Pattern.MULTILINE), meant);
    }

    /** It keeps the length of the text, and so the places of the nodes. */
    private static String withPlainLinks(String text) {
        return LOOSE_LINK.matcher(text).replaceAll("[$1]($2:$3)");
    }

    /** Whether this is the end of a line that the next goes on from with no space, as in Chinese. */
    static boolean joinsLines(Node node) {
        return node instanceof SoftLineBreak
                && WideText.joins(edge(node.getPrevious(), true), edge(node.getNext(), false));
    }

    private static int edge(@Nullable Node node, boolean last) {
        if (node instanceof org.commonmark.node.Text text && !text.getLiteral().isEmpty()) {
            return last
                    ? text.getLiteral().codePointBefore(text.getLiteral().length())
                    : text.getLiteral().codePointAt(0);
        }
        return node == null ? ' ' : edge(last ? node.getLastChild() : node.getFirstChild(), last);
    }

    private static Node withoutFiller(Node node) {
        if (node instanceof org.commonmark.node.Text text) {
            text.setLiteral(text.getLiteral().replace(FILLER, ""));
            if (text.getLiteral().isEmpty()) {
                text.unlink();
            }
        } else if (node instanceof Code code) {
            code.setLiteral(code.getLiteral().replace(FILLER, ""));
        } else if (node instanceof FencedCodeBlock block) {
            block.setLiteral(block.getLiteral().replace(FILLER, ""));
        } else if (node instanceof HtmlBlock html) {
            html.setLiteral(html.getLiteral().replace(FILLER, ""));
        }
        children(node).forEach(Markdown::withoutFiller);
        return node;
    }

    /** The TeX between two dollar signs, in which Markdown's own marks mean nothing. */
    static final class InlineTex extends CustomNode {
        final String tex;

        InlineTex(String tex) {
            this.tex = tex;
        }
    }

    static List<Node> blocks(String text, Place start) {
        try {
            return children(withoutFiller(
                    PARSER.parse(NEEDS_FILLER.matcher(withPlainLinks(text)).replaceAll(FILLER))));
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
            boolean afterNumber = Character.isDigit(scanner.peekPreviousCodePoint());
            String fence = scanner.next("$$") ? "$$" : scanner.next("$") ? "$" : "";
            Position start = scanner.position();
            if (scanner.find('$') <= 0) {
                return ParsedInline.none();
            }
            String tex =
                    scanner.getSource(start, scanner.position()).getContent().replace(FILLER, "");
            if (!scanner.next(fence) || (fence.equals("$") && arePrices(afterNumber, tex, scanner.peek()))) {
                return ParsedInline.none();
            }
            return ParsedInline.of(new InlineTex(tex), scanner.position());
        }

        /** As in "$5 or $10", "$5, and $x$" or "5$ or 10$". */
        private static boolean arePrices(boolean afterNumber, String between, char next) {
            boolean looksLikeTex = between.matches("(?s).*[\\\\^_=].*");
            return !looksLikeTex
                    && (afterNumber
                            ? between.matches("(?s)[^\\p{Alnum}].*")
                            : between.matches("(?s)\\d.*")
                                    && (Character.isDigit(next) || between.matches("(?s).*(\\s|" + WIDE + ".*)")));
        }
    }
}
