package shadowlab.lesson;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import shadowlab.text.CjkText;

/** Rewrites Markdown as people type it, above all in Chinese, into Markdown as the parser needs it, line for line. */
final class MarkdownNormaliser {
    /**
     * CommonMark sees no emphasis between punctuation and a letter, as in **注意：**分母, since it expects a space there. This
     * counts as a letter, and stands on the side of the punctuation while the text is parsed.
     */
    private static final String FILLER = "\uE000";

    private static final String WIDE = CjkText.LETTER;
    private static final String MARK = "[\\p{P}\\p{S}&&[^*\\\\]]";
    private static final Pattern NEEDS_FILLER = Pattern.compile(
            "(?<=" + MARK + ")(?=\\*{1,3}" + WIDE + ")|(?<=" + CjkText.PUNCTUATION + ")(?=\\*{1,3}\\w)|(?<=" + WIDE
                    + "\\*{1,3})(?=" + MARK + ")|(?<=\\w\\*{1,3})(?=" + CjkText.PUNCTUATION + ")");

    /** Markdown's marks as a Chinese keyboard types them, or without the space that must follow; and what each should be. */
    private static final List<Map.Entry<Pattern, String>> LOOSE_MARKS = List.of(
            loose("^(?:##|＃＃)(?:[ \\u00a0\\u3000]++|(?=[^#＃\\s]))", "## "),
            loose("^(#{3,6})\\u3000?(?=" + WIDE + ")", "$1 "),
            loose("^(?:···|｀｀｀)(?=\\w*+\\h*+$)", "```"),
            loose("^(\\d{1,2})(?:、\\h*|[.．](?=" + WIDE + "))", "$1. "),
            loose("^[-－]\\u3000?(?=" + WIDE + ")", "- "));

    private static final Pattern LOOSE_LINK =
            Pattern.compile("[\\[【［]([^\\[\\]【】［］\\n]*+)[\\]】］][(（](show|term|value|scrub)[:：]([\\w.]++)[)）]");

    private static final Pattern DISPLAYED_MATHS =
            Pattern.compile("^\\$\\$(?:[^$\\n]++|\\n(?!\\n|```))++\\$\\$", Pattern.MULTILINE);

    /** In maths, these start no list, quotation or heading. */
    private static final Pattern LEADING_SIGN = Pattern.compile("\\n(?= {0,3}[-+*=>])");

    private MarkdownNormaliser() {}

    /** A lesson's text as it is parsed, which the nodes' places refer to. */
    static String withPlainBlocks(String text) {
        String mended = text;
        for (Map.Entry<Pattern, String> mark : LOOSE_MARKS) {
            mended = mark.getKey().matcher(mended).replaceAll(mark.getValue());
        }
        return withPlainSpans(DISPLAYED_MATHS
                .matcher(mended)
                .replaceAll(maths -> Matcher.quoteReplacement(
                        LEADING_SIGN.matcher(maths.group()).replaceAll("\n" + FILLER))));
    }

    /** Links and emphasis. Doing it twice changes nothing more. */
    static String withPlainSpans(String text) {
        return text.codePoints().anyMatch(CjkText::isWide)
                ? NEEDS_FILLER
                        .matcher(LOOSE_LINK.matcher(text).replaceAll("[$1]($2:$3)"))
                        .replaceAll(FILLER)
                : text;
    }

    static String withoutFiller(String text) {
        return text.replace(FILLER, "");
    }

    static Node withoutFiller(Node node) {
        if (node instanceof org.commonmark.node.Text text) {
            text.setLiteral(withoutFiller(text.getLiteral()));
            if (text.getLiteral().isEmpty()) {
                text.unlink();
            }
        } else if (node instanceof Code code) {
            code.setLiteral(withoutFiller(code.getLiteral()));
        } else if (node instanceof FencedCodeBlock block) {
            block.setLiteral(withoutFiller(block.getLiteral()));
        } else if (node instanceof HtmlBlock html) {
            html.setLiteral(withoutFiller(html.getLiteral()));
        }
        Markdown.children(node).forEach(MarkdownNormaliser::withoutFiller);
        return node;
    }

    private static Map.Entry<Pattern, String> loose(String typed, String meant) {
        return Map.entry(Pattern.compile(typed, Pattern.MULTILINE), meant);
    }
}
