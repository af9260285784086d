package shadowlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import shadowlab.io.SourceLine;

/**
 * The words of a step that are not in YAML, in the current language.
 *
 * @param key the step's id, or else its number
 * @param start that of the document which the step's blocks come from
 */
record StepWords(Translations translations, String key, SourceLine start) {
    /** The words in a formula's text, and the reason at the end of a line. */
    private static final Pattern IN_FORMULA = Pattern.compile(
            "(\\\\(?:text|textbf|textit|textrm|textsf|mbox)\\{ *+)([^{}\n]*?\\p{L}{2}[^{}\n]*?)(?= *})|((?<!\\\\)% *+)(\\S.*)");

    String title(Node heading) {
        return translations
                .of(key + "/title", new Passage(SpanReader.plainText(heading), Markdown.placeOf(heading, start)))
                .inOneLine();
    }

    /** The translation of the step's text, if there is one. */
    Optional<Passage> text(List<Node> blocks) {
        if (blocks.isEmpty()) {
            return Optional.empty();
        }
        String written = blocks.stream().map(Markdown::wholeLines).collect(Collectors.joining("\n\n"));
        Passage original =
                new Passage(MarkdownNormaliser.withoutFiller(written), Markdown.placeOf(blocks.get(0), start));
        return Optional.of(translations.of(key + "/text", original))
                .filter(words -> !words.equals(original))
                .map(words -> new Passage(MarkdownNormaliser.withPlainBlocks(words.text()), words.place()));
    }

    /** What a block of notes, of code or of formulas holds. */
    Passage within(FencedCodeBlock block) {
        SourceLine place = Markdown.placeOf(block, start).plus(1);
        return switch (BlockKinds.of(block)) {
            case "notes" -> translations.of(key + "/notes", new Passage(block.getLiteral(), place));
            case "glsl" -> new Passage(translations.code(block.getLiteral(), place), place);
            default -> new Passage(formula(block.getLiteral(), place), place);
        };
    }

    /** The mathematics exists once. Only its words are replaced, and they stay words. */
    private String formula(String tex, SourceLine place) {
        List<String> found = new ArrayList<>();
        return IN_FORMULA.matcher(tex).replaceAll(part -> {
            boolean isReason = part.group(3) != null;
            String words = part.group(isReason ? 4 : 2);
            if (!found.contains(words)) {
                found.add(words);
            }
            String said = translations
                    .of(key + "/formula/" + (found.indexOf(words) + 1), new Passage(words, place))
                    .inOneLine();
            String safe = isReason || said.equals(words)
                    ? said
                    : said.replace("\\", "").replaceAll("[{}%&$#_]", "\\\\$0");
            return Matcher.quoteReplacement(
                    said.equals(words.strip()) ? part.group() : part.group(isReason ? 3 : 1) + safe);
        });
    }
}
