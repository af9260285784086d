package shadowlab.lesson;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import shadowlab.io.ReadLog;
import shadowlab.io.SourceLine;
import shadowlab.text.Text;

/** Warns of Markdown that other programs understand, and that would be dropped or garbled here. */
final class ProseWarnings {
    private static final List<Map.Entry<Pattern, String>> UNKNOWN_MARKS = List.of(
            mark("~~\\S", "markdown.struck"),
            mark("\\[\\^\\w+]", "markdown.footnote"),
            mark("\\\\[a-z]{2,}\\b|\\$\\$", "markdown.likeTex"),
            mark("^\\|.*\\|$", "markdown.likeTable"));

    private static final Pattern LATEX_BRACKETS = Pattern.compile("\\\\\\(|^\\\\\\[(\\s|$)");

    private static final Pattern TASK_KEY = Pattern.compile("(?m)^ask:|\\bright: *true");

    private ProseWarnings() {}

    static void ofWords(org.commonmark.node.Text text, SourceLine place) {
        UNKNOWN_MARKS.stream()
                .filter(mark -> mark.getKey().matcher(text.getLiteral()).find())
                .forEach(mark -> ReadLog.warn(place.error(Text.of(mark.getValue()))));
        if (LATEX_BRACKETS.matcher(Markdown.written(text)).find()) {
            ReadLog.warn(place.error(Text.of("markdown.latexBrackets")));
        }
    }

    static void ofHtml(String html, SourceLine place) {
        if (!Markdown.isComment(html)) {
            ReadLog.warn(place.error(Text.of("markdown.html")));
        } else if (!html.strip().endsWith("-->")) {
            ReadLog.warn(place.error(Text.of("markdown.afterComment")));
        }
    }

    static void ofListing(FencedCodeBlock code, SourceLine place) {
        if (BlockKinds.isKnown(code) && !BlockKinds.of(code).equals("glsl")) {
            ReadLog.warn(place.error(Text.of("markdown.innerBlock", BlockKinds.of(code))));
        } else if (TASK_KEY.matcher(code.getLiteral()).find()
                || BlockKinds.of(code).matches(".*(note|solution|answer|hint).*")) {
            ReadLog.warn(place.error(Text.of("markdown.notTask", BlockKinds.of(code), Text.list(BlockKinds.TASKS))));
        }
    }

    static void ofRow(Node row, SourceLine place) {
        String inner = Markdown.written(row).strip().replaceAll("^\\||(?<!\\\\)\\|$", "");
        if (inner.split("(?<!\\\\)\\|", -1).length > Markdown.children(row).size()) {
            ReadLog.warn(place.error(Text.of("markdown.longRow")));
        }
    }

    static void ofTitle(Node heading, SourceLine place) {
        if (Markdown.children(heading).stream()
                .anyMatch(it -> it instanceof Markdown.InlineTex maths && maths.tex.matches("(?s).*[\\\\^_].*"))) {
            ReadLog.warn(place.error(Text.of("markdown.texInTitle")));
        }
    }

    /** Of a heading or HTML that stands before the first step. */
    static void ofPreface(Node block, String title, SourceLine place) {
        boolean losesNothing = block instanceof HtmlBlock html
                ? Markdown.isComment(html.getLiteral())
                : SpanReader.plainText(block).equalsIgnoreCase(title);
        if (!losesNothing) {
            ReadLog.warn(place.error(Text.of("lessonFile.preface")));
        }
    }

    private static Map.Entry<Pattern, String> mark(String pattern, String key) {
        return Map.entry(Pattern.compile(pattern), key);
    }
}
