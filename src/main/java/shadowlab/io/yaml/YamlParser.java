package shadowlab.io.yaml;

import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import shadowlab.error.BadInput;
import shadowlab.io.SourceLine;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** Parses YAML and JSON within limits, and turns the library's complaints into ours. */
final class YamlParser {
    private static final int DEEPEST_NESTING = 20;
    private static final int MOST_ALIASES = 50;
    private static final LoadSettings SETTINGS =
            LoadSettings.builder().setMaxAliasesForCollections(MOST_ALIASES).build();

    private YamlParser() {}

    static Optional<Node> parse(String text, SourceLine start) {
        // JSON may be indented with tabs, and YAML may not. No-break spaces come with text pasted from a page.
        String spaced = (text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text).replace('\u00a0', ' ');
        String yaml = YamlNormaliser.mended(spaced.replaceAll("(?m)\t[ \t]*+$", ""), start);
        try {
            refuseDeepNesting(yaml, start);
            return new Compose(SETTINGS).composeString(yaml);
        } catch (MarkedYamlEngineException malformed) {
            throw explained(malformed, start);
        } catch (ReaderException unprintable) {
            long line = yaml.codePoints()
                    .takeWhile(c -> c != unprintable.getCodePoint())
                    .filter(c -> c == '\n')
                    .count();
            throw start.plus((int) line).error(Text.of("yaml.control"));
        } catch (YamlEngineException refused) {
            throw start.error(Text.of("yaml.unreadable", String.valueOf(refused.getMessage())));
        }
    }

    /** The library builds its tree by recursion, which deep nesting would overflow. */
    private static void refuseDeepNesting(String yaml, SourceLine start) {
        int depth = 0;
        for (Event event : new Parse(SETTINGS).parseString(yaml)) {
            depth += event instanceof CollectionStartEvent ? 1 : 0;
            depth -= event instanceof CollectionEndEvent ? 1 : 0;
            if (depth > DEEPEST_NESTING) {
                throw start.plus(lineOf(event.getStartMark())).error(Text.of("yaml.tooDeep", DEEPEST_NESTING));
            }
        }
    }

    private static BadInput explained(MarkedYamlEngineException malformed, SourceLine start) {
        SourceLine found = start.plus(lineOf(malformed.getProblemMark()));
        String problem = malformed.getProblem();
        if (problem.contains("TAB")) {
            return found.error(Text.of("yaml.tab"));
        }
        if (problem.contains("escape")) {
            return found.error(Text.of("yaml.backslash"));
        }
        if (problem.contains("mapping values")) {
            return found.error(Text.of("yaml.colon", problem));
        }
        SourceLine opened = start.plus(lineOf(malformed.getContextMark()));
        boolean unclosed = malformed.getContextMark().isPresent()
                && opened.line() < found.line()
                && String.valueOf(malformed.getContext()).matches(".*(flow (sequence|mapping)|quoted scalar).*");
        String hint = unclosed ? Text.of("yaml.unclosed", opened.line()) : "";
        return found.error(Text.of("yaml.invalid", problem + hint + oddCharacter(malformed)));
    }

    private static String oddCharacter(MarkedYamlEngineException malformed) {
        return malformed
                .getProblemMark()
                .filter(mark -> mark.getPointer() < mark.getBuffer().length)
                .map(mark -> Spelling.oddCharacter(Character.toString(mark.getBuffer()[mark.getPointer()])))
                .orElse("");
    }

    static int lineOf(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0);
    }
}
