package shadowlab.lesson;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import shadowlab.io.ReadLog;
import shadowlab.io.SourceLine;

/** Warns of Markdown that other programs understand, and that would be dropped or garbled here. */
final class ProseWarnings {
    private static final List<Map.Entry<Pattern, String>> UNKNOWN_MARKS = List.of(
            mark("~~\\S", "struck-through text is not supported, and its ~~ is shown"),
            mark("\\[\\^\\w+]", "footnotes are not supported, and are shown as they are typed"),
            mark(
                    "\\\\[a-z]{2,}\\b|\\$\\$",
                    "this looks like TeX, but is shown as text; put it between $ and $, with no empty line"),
            mark(
                    "^\\|.*\\|$",
                    "this looks like a table, but is shown as text; its second row must be like |---|---|, with as many cells as the first"));

    private static final Pattern LATEX_BRACKETS = Pattern.compile("\\\\\\(|^\\\\\\[(\\s|$)");

    private static final Pattern TASK_KEY = Pattern.compile("(?m)^ask:|\\bright: *true");

    private ProseWarnings() {}

    static void ofWords(Text text, SourceLine place) {
        UNKNOWN_MARKS.stream()
                .filter(mark -> mark.getKey().matcher(text.getLiteral()).find())
                .forEach(mark -> ReadLog.warn(place.error(mark.getValue())));
        if (LATEX_BRACKETS.matcher(Markdown.written(text)).find()) {
            ReadLog.warn(place.error("\\( and \\[ do not start maths here; use $ or $$"));
        }
    }

    static void ofHtml(String html, SourceLine place) {
        if (!Markdown.isComment(html)) {
            ReadLog.warn(place.error("HTML is shown as text; use Markdown, or put it between backticks"));
        } else if (!html.strip().endsWith("-->")) {
            ReadLog.warn(place.error(
                    "what follows this comment is left out; end the comment with -->, at the end of a line"));
        }
    }

    static void ofListing(FencedCodeBlock code, SourceLine place) {
        if (BlockKinds.isKnown(code) && !BlockKinds.of(code).equals("glsl")) {
            ReadLog.warn(place.error("this " + BlockKinds.of(code)
                    + " block is inside other text, so it is only shown as code; remove its indent"));
        } else if (TASK_KEY.matcher(code.getLiteral()).find()
                || BlockKinds.of(code).matches(".*(note|solution|answer|hint).*")) {
            ReadLog.warn(place.error("'" + BlockKinds.of(code)
                    + "' is no kind of task, so students see this block as code; the kinds are "
                    + String.join(", ", BlockKinds.TASKS) + " and notes"));
        }
    }

    static void ofRow(Node row, SourceLine place) {
        String inner = Markdown.written(row).strip().replaceAll("^\\||(?<!\\\\)\\|$", "");
        if (inner.split("(?<!\\\\)\\|", -1).length > Markdown.children(row).size()) {
            ReadLog.warn(
                    place.error(
                            "this row has more cells than the table's heading, and the last are left out; in a cell, write | as \\|"));
        }
    }

    static void ofTitle(Node heading, SourceLine place) {
        if (Markdown.children(heading).stream()
                .anyMatch(it -> it instanceof Markdown.InlineTex maths && maths.tex.matches("(?s).*[\\\\^_].*"))) {
            ReadLog.warn(place.error("a step's title is plain text, so its TeX is shown as it is typed"));
        }
    }

    /** Of a heading or HTML that stands before the first step. */
    static void ofPreface(Node block, String title, SourceLine place) {
        boolean losesNothing = block instanceof HtmlBlock html
                ? Markdown.isComment(html.getLiteral())
                : SpanReader.plainText(block).equalsIgnoreCase(title);
        if (!losesNothing) {
            ReadLog.warn(place.error("this belongs to no step, and is left out; a step starts with a '## ' heading"));
        }
    }

    private static Map.Entry<Pattern, String> mark(String pattern, String warning) {
        return Map.entry(Pattern.compile(pattern), warning);
    }
}
