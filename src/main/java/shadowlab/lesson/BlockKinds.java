package shadowlab.lesson;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import shadowlab.collections.Lists;
import shadowlab.io.SourceLine;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** Tells the fenced blocks that make up a step from code in its text. */
final class BlockKinds {
    static final List<String> TASKS = List.of("question", "numeric", "goal", "exercise", "shader", "hunt");

    private static final List<String> ALL =
            Lists.concat(TASKS, List.of("step", "formula", "derivation", "notes", "glsl"));

    /** Languages whose names could be taken for slips. */
    private static final Set<String> LANGUAGES =
            Set.of("glsl", "hlsl", "wgsl", "msl", "osl", "sed", "toml", "node", "shaderlab");

    private BlockKinds() {}

    static String of(FencedCodeBlock block) {
        return block.getInfo().strip().toLowerCase(Locale.ROOT);
    }

    static boolean isKnown(Node node) {
        return node instanceof FencedCodeBlock block && ALL.contains(of(block));
    }

    static boolean isClosed(FencedCodeBlock block) {
        return block.getClosingFenceLength() != null
                && !block.getLiteral().contains("`".repeat(block.getClosingFenceLength()));
    }

    /** A misspelt task must not pass for code, which would show its answer. */
    static FencedCodeBlock requireSound(FencedCodeBlock block, SourceLine place) {
        String word = of(block).replaceFirst("\\s.*", "");
        Optional<String> meant =
                Spelling.nearest(word, ALL).filter(kind -> !isKnown(block) && !LANGUAGES.contains(word));
        if (meant.isPresent()) {
            throw place.error(Spelling.mistaken("kind-of-block", of(block), meant.get()));
        }
        if (!isClosed(block)) {
            throw place.error(Text.of("markdown.unclosed"));
        }
        return block;
    }
}
