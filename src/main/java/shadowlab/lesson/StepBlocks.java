package shadowlab.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;
import shadowlab.error.ErrorCollector;
import shadowlab.io.SourceLine;
import shadowlab.io.yaml.Yaml;
import shadowlab.text.Text;

/** The blocks between one heading and the next, by their kinds, and their words in the current language. */
final class StepBlocks {

    private final List<Node> blocks;
    private final Node heading;
    private final int number;
    private final SourceLine start;
    private final Translations translations;
    private @Nullable Yaml settings;

    /** The section has its heading first, and its number counts from 1. The start is that of the document which it comes from. */
    StepBlocks(List<Node> section, int number, SourceLine start, Translations translations) {
        heading = section.get(0);
        blocks = section.subList(1, section.size());
        this.number = number;
        this.start = start;
        this.translations = translations;
    }

    StepWords words() {
        return new StepWords(translations, unplacedSettings().idOr(String.valueOf(number)), start);
    }

    String title() {
        return words().title(heading);
    }

    String originalTitle() {
        return SpanReader.plainText(heading);
    }

    Node heading() {
        return heading;
    }

    /** All its blocks, as they are written. */
    String written() {
        return Stream.concat(Stream.of(heading), blocks.stream())
                .map(Markdown::written)
                .collect(Collectors.joining("\n"));
    }

    /** The blocks of its text, and where their document starts. */
    ProseReader.Blocks text() {
        List<Node> own =
                blocks.stream().filter(block -> !BlockKinds.isKnown(block)).toList();
        return words().text(own)
                .map(words -> new ProseReader.Blocks(Markdown.blocks(words.text(), words.place()), words.place()))
                .orElse(new ProseReader.Blocks(own, start));
    }

    /** Its formulas and its code. */
    List<FencedCodeBlock> exhibits() {
        return fenced("formula", "derivation", "glsl").toList();
    }

    /** The step block, which is empty if it is left out. */
    Yaml settings() {
        return unplacedSettings().at(words().key());
    }

    private Yaml unplacedSettings() {
        if (settings == null) {
            settings = single("step").map(this::yaml).orElseGet(() -> Yaml.parse("", "step", start));
        }
        return settings;
    }

    /** The blocks of its tasks, in order. Each one's key is its kind. */
    List<Yaml> taskBlocks() {
        return ErrorCollector.each(tasks(), this::task);
    }

    List<FencedCodeBlock> tasks() {
        return fenced(BlockKinds.TASKS.toArray(String[]::new)).toList();
    }

    /** A translation knows one that has no id by its kind and its number, as goal-2. */
    Yaml task(FencedCodeBlock fenced) {
        Yaml block = yaml(fenced);
        return block.at(words().key() + "/" + block.idOr(block.key() + "-" + (tasks().indexOf(fenced) + 1)));
    }

    Stream<FencedCodeBlock> fenced() {
        return blocks.stream().filter(FencedCodeBlock.class::isInstance).map(FencedCodeBlock.class::cast);
    }

    /** What an unclosed block holds would only give more faults. */
    private Stream<FencedCodeBlock> fenced(String... kinds) {
        return fenced().filter(block -> List.of(kinds).contains(BlockKinds.of(block)) && BlockKinds.isClosed(block));
    }

    Optional<FencedCodeBlock> single(String... kinds) {
        List<FencedCodeBlock> found = fenced(kinds).toList();
        if (found.size() > 1) {
            throw Markdown.placeOf(found.get(1), start)
                    .error(Text.of("lessonFile.secondBlock", String.join(Text.of("lessonFile.or"), kinds)));
        }
        return found.stream().findFirst();
    }

    Yaml yaml(FencedCodeBlock block) {
        return Yaml.parse(block.getLiteral(), BlockKinds.of(block), firstLineOf(block));
    }

    SourceLine firstLineOf(FencedCodeBlock block) {
        return Markdown.placeOf(block, start).plus(1);
    }
}
